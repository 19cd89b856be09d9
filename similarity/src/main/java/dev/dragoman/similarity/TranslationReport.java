package dev.dragoman.similarity;

import dev.dragoman.analysis.Language;
import dev.dragoman.translation.TranslatedSpan;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What became of a query's words.
 *
 * @param entries each word, phrase and part of a word, in the order typed
 * @param untranslated the words that no pack could translate, which are searched as they are
 * @param droppedTerms how many terms were left out to stay within the budget
 * @param corrected the words that were taken for typing errors, each with the word that was tried
 * @param leftOut the words that were not required, since all words together found nothing
 */
public record TranslationReport(
    List<Entry> entries,
    List<String> untranslated,
    int droppedTerms,
    Map<String, String> corrected,
    List<String> leftOut) {
  public TranslationReport {
    leftOut = List.copyOf(leftOut);
    entries = List.copyOf(entries);
    untranslated = List.copyOf(untranslated);
    corrected = Collections.unmodifiableMap(new LinkedHashMap<>(corrected));
  }

  /**
   * One report for queries that are searched together. A word that any translates is translated.
   */
  public static TranslationReport join(List<TranslationReport> reports) {
    if (reports.size() == 1) {
      return reports.get(0);
    }
    List<String> untranslated =
        reports.stream()
            .flatMap(report -> report.untranslated.stream())
            .distinct()
            .filter(
                word ->
                    reports.stream()
                        .allMatch(
                            report ->
                                report.untranslated.contains(word)
                                    || report.entries.stream()
                                        .noneMatch(entry -> entry.source.equals(word))))
            .toList();
    Map<String, String> corrected = new LinkedHashMap<>();
    reports.forEach(report -> report.corrected.forEach(corrected::putIfAbsent));
    return new TranslationReport(
        reports.stream().flatMap(report -> report.entries.stream()).toList(),
        untranslated,
        reports.stream().mapToInt(TranslationReport::droppedTerms).sum(),
        corrected,
        reports.stream().flatMap(report -> report.leftOut.stream()).distinct().toList());
  }

  /** A source word, phrase or part, with its translations by language, the likeliest first. */
  public record Entry(
      String source,
      Language from,
      TranslatedSpan.Kind kind,
      Map<Language, List<Item>> translations) {}

  /**
   * One translation.
   *
   * @param text how it is written. A term that neither the pack nor any stored text has is given as
   *     it is
   * @param weight how much one occurrence counts, against 1 for the word in its own language
   * @param origin where it came from
   * @param searched false if the fields do not hold it, or the budget left it out
   * @param probability that a document which holds it is about the source word
   * @param matches whether it makes a document a hit; if not, it only adds to the scores of hits
   */
  public record Item(
      String text,
      float weight,
      Origin origin,
      boolean searched,
      float probability,
      boolean matches) {}

  /** Where a translation came from. */
  public enum Origin {
    PACK,
    /** The source word itself, which carries names, numbers and codes. */
    SOURCE,
    /** A term of the index that is spelled like the source word. */
    SPELLING,
    /** A term of the index that has a translation as one of its parts. */
    COMPOUND,
    /** The searcher's own {@link Choice}. */
    PINNED,
    /** A teacher's translation of the whole query, or the one that the request gave. */
    TAUGHT
  }
}
