package dev.dragoman.internal.plan;

import dev.dragoman.similarity.TranslationReport;
import java.util.List;

/**
 * The plans for a text as read in one language, and what became of its words.
 *
 * @param hits what is found
 * @param exclusions the documents with a translation of an excluded word, for another parser's hits
 * @param nearness what the nearness of translations adds to a hit
 * @param dispensable the words and parts that may be left out, the least surely translated first
 * @param completions the words that an unfinished one was taken for
 * @param translated the words that have found documents through a translation
 */
public record PlannedText(
    Plan hits,
    Plan exclusions,
    Plan nearness,
    TranslationReport report,
    List<String> dispensable,
    List<String> completions,
    List<String> translated,
    List<String> warnings) {
  public PlannedText(Plan hits, TranslationReport report) {
    this(
        hits, Plan.Fixed.NONE, Plan.Fixed.NONE, report, List.of(), List.of(), List.of(), List.of());
  }

  /** A document counts under the reading that suits it best. */
  public static PlannedText join(List<PlannedText> readings) {
    return new PlannedText(
        Plan.best(readings.stream().map(PlannedText::hits).toList(), 0),
        Plan.sum(readings.stream().map(PlannedText::exclusions).toList()),
        Plan.best(readings.stream().map(PlannedText::nearness).toList(), 0),
        TranslationReport.join(readings.stream().map(PlannedText::report).toList()),
        readings.stream().flatMap(reading -> reading.dispensable.stream()).distinct().toList(),
        readings.stream().flatMap(reading -> reading.completions.stream()).distinct().toList(),
        readings.stream().flatMap(reading -> reading.translated.stream()).distinct().toList(),
        readings.stream().flatMap(reading -> reading.warnings.stream()).distinct().toList());
  }
}
