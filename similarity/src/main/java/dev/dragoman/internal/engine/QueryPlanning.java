package dev.dragoman.internal.engine;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.examples.LikeQuery;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.planning.Planner;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.search.IndexSearcher;

/**
 * The entry point of the query path, for Solr, plain Lucene and the trial of a lesson: it works out
 * what translation adds to one request. It may be run again when more facts are known.
 */
public final class QueryPlanning {
  private final Engine engine;
  private final Options options;
  private final Languages languages;
  private final ParsedText parsed;

  /** The plan, and what the response says of it. */
  public record Result(
      TranslatedClauses addition, TranslationReport report, List<String> completions) {}

  public QueryPlanning(Engine engine, Options options, Packs packs) throws IOException {
    this.engine = engine;
    this.options = options;
    this.languages = new Languages(engine, options, packs);
    this.parsed = engine.parsed();
  }

  /** What was concluded of the languages so far, and the warnings. */
  public Languages languages() {
    return languages;
  }

  /**
   * Plans a search for documents like some texts, from so many of their words, within so many
   * terms.
   */
  public PlannedText like(
      Map<Language, List<String>> texts, Relevance model, int words, int maxTerms)
      throws IOException {
    return LikeQuery.byWords(texts, model, words, maxTerms, languages::forExamples, engine.facts());
  }

  /** Plans the typed text. */
  public Result plan() throws IOException {
    languages.detect(QuerySyntax.wordsOf(parsed.clauses()));
    List<Settings> readings = readings(true);
    Set<String> foreign = new TreeSet<>();
    Set<String> own = new TreeSet<>();
    boolean translates = false;
    for (Settings reading : readings) {
      reading
          .schema()
          .languages()
          .forEach(
              (field, language) -> (language.equals(reading.from()) ? own : foreign).add(field));
      translates |= reading.translates();
    }
    foreign.removeAll(own);
    boolean alone = !readings.isEmpty() && engine.exceedsParserLimits(translates);
    List<Settings> used = alone ? readings(false) : readings;
    PlannedText text = plan(used, translates || alone, options.leftOut);
    Set<String> leftOut =
        (translates || alone) && options.relax
            ? engine.relax(text.dispensable(), words -> plan(used, true, words).hits())
            : Set.of();
    text = leftOut.isEmpty() ? text : plan(used, true, leftOut);
    languages.warnings.addAll(text.warnings());
    return new Result(
        new TranslatedClauses(
            parsed.fields(),
            foreign,
            alone,
            text.hits(),
            text.exclusions(),
            alone ? Plan.Fixed.NONE : text.nearness(),
            Plan.Fixed.NONE,
            false,
            text.translated()),
        text.report(),
        text.completions());
  }

  private PlannedText plan(List<Settings> readings, boolean translates, Set<String> leftOut)
      throws IOException {
    List<PlannedText> planned = new ArrayList<>();
    for (Settings reading : readings) {
      PlannedText text =
          translates
              ? Planner.plan(reading, leftOut, engine.facts())
              : untranslated(parsed.clauses(), reading.from());
      if (planned.isEmpty() || !isAsMistyped(text.report(), planned.get(0).report())) {
        planned.add(text);
      }
    }
    return PlannedText.join(planned);
  }

  /**
   * Whether a second language does no better with the words that the likelier one has corrected.
   */
  private static boolean isAsMistyped(TranslationReport report, TranslationReport likelier) {
    return !likelier.corrected().isEmpty()
        && likelier.corrected().keySet().stream()
            .allMatch(
                word ->
                    report.corrected().containsKey(word) || report.untranslated().contains(word));
  }

  private List<Settings> readings(boolean supplements) throws IOException {
    int count = languages.ofQuery.size();
    // The readings share the budget, and the limit on clauses.
    int budget =
        count <= 1
            ? options.maxTerms
            : Math.max(
                1, Math.min(options.maxTerms, IndexSearcher.getMaxClauseCount() / 2) / count);
    List<Settings> readings = new ArrayList<>();
    for (Language language : languages.ofQuery) {
      readings.add(languages.forTyped(language, budget, supplements));
    }
    return readings;
  }

  private static PlannedText untranslated(List<QuerySyntax.Clause> clauses, Language from) {
    List<TranslationReport.Entry> words =
        WordSplitter.of(from).contentWords(QuerySyntax.wordsOf(clauses)).stream()
            .map(
                word ->
                    new TranslationReport.Entry(
                        word.text(), from, TranslatedSpan.Kind.WORD, Map.of()))
            .distinct()
            .toList();
    return new PlannedText(
        Plan.Fixed.NONE, new TranslationReport(words, List.of(), 0, Map.of(), List.of()));
  }
}
