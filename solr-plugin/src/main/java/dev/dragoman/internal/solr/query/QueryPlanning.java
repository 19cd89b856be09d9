package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.Settings;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.planning.Planner;
import dev.dragoman.internal.planning.Relaxation;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.edismax.Outline;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.solr.request.SolrQueryRequest;

/** Works out what translation adds to one query. It may be run again when more facts are known. */
final class QueryPlanning {

  /** The local parameter that tells a trial of {@code clir.relax} which words to leave out. */
  private static final String LEFT_OUT = "_leftOut";

  /** Marks such a trial, in which no query, not even a filter, starts another. */
  private static final String TRIAL = "_clir_trial_";

  private final SolrQueryRequest request;
  private final TypedText typed;
  private final ClirParams settings;
  private final IndexFacts facts;
  private final Languages languages;
  private final Examples examples;
  private final Edismax edismax;
  private final Outline outline;

  /** The plan, and what the response says of it. */
  record Result(
      TranslatedClauses addition,
      TranslationReport report,
      Languages languages,
      List<String> feedback) {}

  QueryPlanning(
      SolrQueryRequest request,
      TypedText typed,
      ClirParams settings,
      PackFolder packs,
      PackFolder.Lease lease)
      throws IOException {
    this.request = request;
    this.typed = typed;
    this.settings = settings;
    this.facts = Exchange.of(request).facts(lease);
    QueryFields schema = new QueryFields(request, settings.standard(), facts);
    Map<String, Float> all = new TreeMap<>();
    if (!typed.namesFields()) {
      schema.all().forEach(field -> all.put(field.name(), 1f));
      schema.defaultField().ifPresent(name -> all.put(name, 1f));
    }
    edismax = typed.on(all);
    outline = typed.outline(all);

    languages =
        new Languages(
            request, settings, edismax, outline, schema, typed.namesFields(), packs, lease);
    examples = new Examples(request, settings, facts, schema, languages);
  }

  Result plan() throws IOException {
    if (Examples.areAskedFor(settings)) {
      PlannedText like = examples.like();
      return new Result(
          new TranslatedClauses(
              outline.fields(),
              Set.of(),
              true,
              like.hits(),
              Plan.Fixed.NONE,
              Plan.Fixed.NONE,
              Plan.Fixed.NONE,
              false),
          like.report(),
          languages,
          List.of());
    }
    List<QuerySyntax.Clause> clauses =
        typed.hasSyntax() ? outline.clauses() : QuerySyntax.plain(typed.text());
    languages.detect(QuerySyntax.wordsOf(clauses));
    List<Settings> readings = readings(true);
    Set<String> foreign = new TreeSet<>();
    Set<String> own = new TreeSet<>();
    boolean translates = false;
    for (Settings reading : readings) {
      reading
          .languages()
          .forEach(
              (field, language) -> (language.equals(reading.from()) ? own : foreign).add(field));
      translates |=
          reading.languages().values().stream().anyMatch(reading.translators()::containsKey);
    }
    foreign.removeAll(own);
    boolean alone = !readings.isEmpty() && isBeyondEdismax(translates);
    List<Settings> used = alone ? readings(false) : readings;
    PlannedText reading =
        plan(clauses, used, translates || alone, Set.copyOf(settings.getAll(LEFT_OUT)));
    boolean relax = settings.getBool(ClirParams.RELAX, false);
    Set<String> leftOut = translates && relax ? leftOut(reading.dispensable()) : Set.of();
    reading = leftOut.isEmpty() ? reading : plan(clauses, used, true, leftOut);
    List<String> added = new ArrayList<>();
    Plan feedback = examples.feedback(typed.text(), added);
    return new Result(
        new TranslatedClauses(
            outline.fields(),
            foreign,
            alone,
            reading.hits(),
            reading.barred(),
            alone ? Plan.Fixed.NONE : reading.nearness(),
            feedback,
            !feedback.equals(Plan.Fixed.NONE) && isOpen(clauses)),
        reading.report(),
        languages,
        added);
  }

  private PlannedText plan(
      List<QuerySyntax.Clause> clauses,
      List<Settings> readings,
      boolean translates,
      Set<String> leftOut)
      throws IOException {
    List<PlannedText> planned = new ArrayList<>();
    for (Settings reading : readings) {
      PlannedText text =
          translates
              ? Planner.plan(clauses, outline.phrases(), reading.leavingOut(leftOut), facts)
              : untranslated(clauses, reading.from());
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

  /** Each trial is a search of its own, so that filters, shards and edismax's hits all count. */
  private Set<String> leftOut(List<String> dispensable) throws IOException {
    Exchange exchange = Exchange.of(request);
    if (exchange.response() == null
        || exchange.isDraft()
        || request.getParams().get(TRIAL) != null) {
      return Set.of();
    }
    return Set.copyOf(
        exchange.settled(
            "relax " + typed.text(),
            () ->
                List.copyOf(
                    Relaxation.choose(
                        dispensable,
                        words -> {
                          InnerSearch.Result trial =
                              settings
                                  .search(
                                      request,
                                      typed.text(),
                                      Map.of(
                                          ClirParams.REPORT,
                                          List.of("false"),
                                          ClirParams.RELAX,
                                          List.of(),
                                          LEFT_OUT,
                                          List.copyOf(words)))
                                  .set(TRIAL, "true")
                                  .run(InnerSearch.idField(request), 0);
                          return trial.partial() || trial.response().getResults().getNumFound() > 0;
                        }))));
  }

  private List<Settings> readings(boolean besideEdismax) throws IOException {
    int count = languages.ofQuery.size();
    // The readings share the budget, and Solr's limit on clauses.
    int budget =
        count <= 1
            ? settings.maxTerms()
            : Math.max(
                1, Math.min(settings.maxTerms(), IndexSearcher.getMaxClauseCount() / 2) / count);
    List<Settings> readings = new ArrayList<>();
    for (Language language : languages.ofQuery) {
      readings.add(languages.forTyped(language, budget, besideEdismax));
    }
    return readings;
  }

  /** A pasted page has more clauses than Solr allows edismax, but can be cut to the term budget. */
  private boolean isBeyondEdismax(boolean translates) throws IOException {
    boolean small =
        outline.isParsed()
            && (long) typed.text().length() * outline.searched().size()
                < IndexSearcher.getMaxClauseCount();
    return !small && !edismax.canSearch(typed.forEdismax(), !translates && typed.hasSyntax());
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
    return new PlannedText(Plan.Fixed.NONE, new TranslationReport(words, List.of(), 0));
  }

  /** New words may bring new documents only where the searcher has set no condition. */
  private boolean isOpen(List<QuerySyntax.Clause> clauses) {
    return Settings.requiresOneWordAtMost(edismax.minShouldMatch())
        && clauses.stream()
            .allMatch(
                clause ->
                    clause.occur() == null
                        ? !edismax.requiresAll()
                        : clause.occur() == Occur.SHOULD);
  }
}
