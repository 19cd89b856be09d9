package dev.dragoman.internal.engine;

import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.request.ParsedText;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.planning.Planner;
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
 * Works out what translation adds to one typed query. It may be run again when more facts are
 * known.
 */
public final class QueryPlanning {
  private final Engine engine;
  private final Options options;
  private final Languages languages;
  private final ParsedText parsed;

  /** The plan, and what the response says of it. */
  public record Result(
      TranslatedClauses addition, TranslationReport report, List<String> completions) {}

  public QueryPlanning(Engine engine, Options options, Languages languages) {
    this.engine = engine;
    this.options = options;
    this.languages = languages;
    this.parsed = engine.parsed();
  }

  public Result plan() throws IOException {
    languages.detect(QuerySyntax.wordsOf(parsed.clauses()));
    List<Settings> readings = readings(true);
    Set<String> foreign = new TreeSet<>();
    Set<String> own = new TreeSet<>();
    boolean translates = false;
    for (Settings reading : readings) {
      reading
          .languages()
          .forEach(
              (field, language) -> (language.equals(reading.from()) ? own : foreign).add(field));
      translates |= reading.translates();
    }
    foreign.removeAll(own);
    boolean alone = !readings.isEmpty() && engine.isBeyondParser(translates);
    List<Settings> used = alone ? readings(false) : readings;
    PlannedText text = plan(used, translates || alone, options.leftOut());
    Set<String> leftOut =
        translates && options.relax() ? engine.relax(text.dispensable()) : Set.of();
    text = leftOut.isEmpty() ? text : plan(used, true, leftOut);
    return new Result(
        new TranslatedClauses(
            parsed.fields(),
            foreign,
            alone,
            text.hits(),
            text.barred(),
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
              ? Planner.plan(
                  parsed.clauses(), parsed.phrases(), reading.leavingOut(leftOut), engine.facts())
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

  private List<Settings> readings(boolean besideParser) throws IOException {
    int count = languages.ofQuery.size();
    // The readings share the budget, and the limit on clauses.
    int budget =
        count <= 1
            ? options.maxTerms()
            : Math.max(
                1, Math.min(options.maxTerms(), IndexSearcher.getMaxClauseCount() / 2) / count);
    List<Settings> readings = new ArrayList<>();
    for (Language language : languages.ofQuery) {
      readings.add(languages.forTyped(language, budget, besideParser));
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
