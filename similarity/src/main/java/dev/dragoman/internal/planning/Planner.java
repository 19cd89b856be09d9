package dev.dragoman.internal.planning;

import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.planning.Clauses.Clause;
import dev.dragoman.internal.planning.Clauses.Deferred;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;

/**
 * Plans one query in three steps. First all words are looked up. Then they choose among each
 * other's candidates, and share the term budget. Last the clauses are put together.
 */
public final class Planner {
  private static final float HIGHEST_BOOST = 1e9f;

  private final Settings settings;
  private final ParsedText text;
  private final Set<String> leftOut;
  private final IndexFacts facts;
  private final Map<Map<String, Float>, SourceWordFinder> finders = new LinkedHashMap<>();

  /** The exclusions that hold for every hit. */
  private final List<Deferred> globalExclusions = new ArrayList<>();

  /** The words that share the term budget; 0 if they are one run, which counts its own. */
  private final int wordCount;

  /** Clauses that the budget cannot shrink, or that it must leave room for. */
  private int reservedClauses;

  private boolean hasQuotation;

  /** Where a clause stands: whether among what is excluded, under a + or -, and in every hit. */
  private record Place(boolean excluded, boolean hasOperator, boolean required, float boost) {}

  private Planner(
      List<QuerySyntax.Clause> clauses, Settings settings, Set<String> leftOut, IndexFacts facts) {
    this.wordCount =
        clauses.isEmpty()
                || (clauses.size() == 1 && clauses.get(0).node() instanceof QuerySyntax.Text)
            ? 0
            : WordSplitter.of(settings.from()).contentWords(QuerySyntax.wordsOf(clauses)).size();
    this.settings = settings;
    this.text = settings.text();
    this.leftOut = leftOut;
    this.facts = facts;
  }

  /** Plans the text of the settings, of which some words and parts may not be required. */
  public static PlannedText plan(Settings settings, Set<String> leftOut, IndexFacts facts)
      throws IOException {
    return new Planner(settings.text().clauses(), settings, leftOut, facts).plan();
  }

  private PlannedText plan() throws IOException {
    List<Clause> clauses = typedClauses();
    int dropped = choose();
    List<SourceWord> words = found();
    List<String> warnings =
        words.stream()
            .flatMap(word -> Negations.giveUpUnstored(word, settings.schema().isStored()).stream())
            .distinct()
            .toList();
    boolean supplements = settings.supplementsEngineQuery();
    double scale = supplements ? SharedRanking.scaleOfOwn(words, settings.from()) : 1;
    SourceWordPlans plans =
        SourceWordPlans.of(text.tie(), null, leftOut)
            .times(
                field ->
                    settings.from().equals(field.language()) || field.language() == null
                        ? scale
                        : scale / settings.options().prefer)
            .among(words);
    TaughtQuery taught = new TaughtQuery(text.clauses(), words, settings, facts);
    Plan hits =
        taught.joinTo(
            own ->
                Objects.requireNonNullElse(
                    Clauses.combine(clauses, text.minShouldMatch(), own), Plan.Fixed.NONE),
            plans);
    List<Plan> exclusions = new ArrayList<>();
    for (Deferred exclusion : globalExclusions) {
      Plan translations = exclusion.render(plans.withoutTyped());
      exclusions.add(translations == null ? Plan.Fixed.NONE : translations.throughTranslations());
    }
    return new PlannedText(
        // The engine's own query requires all words, so it cannot find what a relaxed one does.
        supplements && leftOut.isEmpty() ? hits.throughTranslations() : hits,
        Plan.sum(exclusions),
        new Planner(text.phrases(), settings, leftOut, facts).nearness(plans),
        taught.addTo(Reports.of(words, settings, leftOut, dropped)),
        settings.options().relax
            ? Relaxation.dispensable(words, QuerySyntax.wordsOf(text.clauses()), settings.from())
            : List.of(),
        words.stream()
            .flatMap(
                word -> word.completions.stream().filter(each -> !word.concealed.contains(each)))
            .distinct()
            .toList(),
        words.stream()
            .filter(SourceWord::findsTranslations)
            .map(word -> word.word.text())
            .distinct()
            .toList(),
        warnings);
  }

  private List<Clause> typedClauses() throws IOException {
    List<Clause> clauses = plan(text.clauses(), new Place(false, false, true, 1));
    return clauses.isEmpty()
            && !settings.supplementsEngineQuery()
            && text.clauses().size() == 1
            && text.clauses().get(0).node() instanceof QuerySyntax.Text only
        ? Clauses.of(
            finder(text.clauses().get(0)).findFunctionWords(only.text()),
            text.defaultOccur(),
            leftOut)
        : clauses;
  }

  private Plan nearness(SourceWordPlans plans) throws IOException {
    List<QuotedPhrase> planned = new ArrayList<>();
    for (QuerySyntax.Clause clause : text.phrases()) {
      SourceWordFinder finder = finder(clause);
      if (clause.node() instanceof QuerySyntax.Quoted quoted
          && finder.fields().stream().anyMatch(FieldTranslator::isForeign)) {
        planned.add(
            new QuotedPhrase(
                quoted,
                finder.find(quoted.text(), new SourceWord.Use(true, false, false, false), false),
                finder));
      }
    }
    choose();
    return Plan.sum(planned.stream().map(phrase -> phrase.asBonus(plans)).toList());
  }

  /**
   * Lets the words choose among each other's candidates, and returns how many terms did not fit.
   */
  private int choose() throws IOException {
    for (SourceWordFinder finder : finders.values()) {
      for (FieldTranslator field : finder.fields()) {
        if (settings.usesContext()
            && field.isForeign()
            && settings.options().match != Match.LOOSE) {
          ContextSelection.choose(finder.found(), field.field(), facts);
        }
      }
      SharedCompounds.choose(finder.found());
    }
    if (settings.options().match != Match.LOOSE) {
      found().forEach(Rivals::choose);
    }
    // A query lists its terms to match them, to score them, and in a quotation to place them.
    int room =
        Math.max(0, IndexSearcher.getMaxClauseCount() - reservedClauses) / (hasQuotation ? 3 : 2);
    int dropped = TermBudget.enforce(found(), Math.min(settings.maxTerms(), room));
    finders.values().forEach(finder -> SharedRanking.pool(finder.found(), finder.fields()));
    return dropped;
  }

  private List<SourceWord> found() {
    return finders.values().stream().flatMap(finder -> finder.found().stream()).toList();
  }

  private SourceWordFinder finder(QuerySyntax.Clause clause) throws IOException {
    Map<String, Float> fields = Objects.requireNonNullElse(clause.fields(), text.fields());
    SourceWordFinder finder = finders.get(fields);
    if (finder == null) {
      finder = new SourceWordFinder(settings, fields, facts);
      finder.expect(wordCount);
      finders.put(fields, finder);
    }
    return finder;
  }

  private List<Clause> plan(List<QuerySyntax.Clause> typed, Place outer) throws IOException {
    List<Clause> clauses = new ArrayList<>();
    for (QuerySyntax.Clause clause : typed) {
      Occur occur = Objects.requireNonNullElse(clause.occur(), text.defaultOccur());
      // Nested boosts multiply, and must stay finite.
      float boost = Math.min(clause.boost(), HIGHEST_BOOST / Math.max(1, outer.boost));
      Place place =
          new Place(
              outer.excluded != (occur == Occur.MUST_NOT),
              outer.hasOperator || clause.occur() == Occur.MUST || clause.occur() == Occur.MUST_NOT,
              outer.required
                  && (occur == Occur.MUST || (occur == Occur.SHOULD && typed.size() == 1)),
              outer.boost * boost);
      if (clause.isPlainText()) {
        clauses.addAll(
            Clauses.of(
                sourceWords(clause, ((QuerySyntax.Text) clause.node()).text(), place),
                occur,
                leftOut));
      } else {
        Deferred plan = plan(clause, place);
        clauses.add(new Clause(plan, occur, boost, null));
        if (outer.required && occur == Occur.MUST_NOT && settings.supplementsEngineQuery()) {
          globalExclusions.add(plan);
        }
      }
    }
    return clauses;
  }

  private Deferred plan(QuerySyntax.Clause clause, Place place) throws IOException {
    if (clause.node() instanceof QuerySyntax.Text token) {
      return plan(clause, token.text(), place);
    } else if (clause.node() instanceof QuerySyntax.Prefix prefix) {
      return plan(clause, prefix.text(), place);
    } else if (clause.node() instanceof QuerySyntax.Quoted quoted) {
      hasQuotation = true;
      reservedClauses +=
          (int) finder(clause).fields().stream().filter(field -> !field.isForeign()).count();
      return new QuotedPhrase(quoted, sourceWords(clause, quoted.text(), place), finder(clause))
          ::toPlan;
    } else if (clause.node() instanceof QuerySyntax.Nested nested) {
      List<Clause> inner = plan(nested.clauses(), place);
      return plans -> {
        Plan plan = Clauses.combine(inner, count -> 0, plans);
        return plan != null && nested.constant() ? new Plan.Boosted(plan, 1, true) : plan;
      };
    }
    reservedClauses += 2;
    return plans -> ((QuerySyntax.Untranslated) clause.node()).plan();
  }

  /** One typed token may be several words, as in +wi-fi, or any Chinese. */
  private Deferred plan(QuerySyntax.Clause clause, String token, Place place) throws IOException {
    List<Clause> words =
        sourceWords(clause, token, place).stream()
            .filter(word -> !word.doubtful || word.groups().anyMatch(CandidateGroup::isSearched))
            .map(word -> new Clause(word, Occur.MUST))
            .toList();
    Map<String, Float> engines = finder(clause).engineQueryFields();
    return words.isEmpty() && place.excluded && !engines.isEmpty()
        ? plans -> new Plan.Typed(engines, token, Plan.Typed.UNQUOTED, false)
        : plans -> Clauses.combine(words, count -> 0, plans);
  }

  private List<SourceWord> sourceWords(QuerySyntax.Clause clause, String words, Place place)
      throws IOException {
    boolean plainText = clause.isPlainText();
    boolean anyPart =
        !place.excluded
            && (settings.options().match == Match.LOOSE || (plainText && !text.requiresSeveral()));
    boolean unfinished =
        clause.node() instanceof QuerySyntax.Prefix
            || (settings.options().prefix
                && !place.excluded
                && clause.node() instanceof QuerySyntax.Text
                && clause.equals(text.clauses().get(text.clauses().size() - 1)));
    return finder(clause)
        .find(
            words,
            new SourceWord.Use(plainText, place.excluded, place.hasOperator, anyPart),
            unfinished);
  }
}
