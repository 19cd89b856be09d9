package dev.dragoman.internal.planning;

import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/**
 * Plans one query in two steps: first all words are translated, so that the term budget can weigh
 * them against each other; then the clauses are put together.
 */
public final class Planner {
  private static final float HIGHEST_BOOST = 1e9f;

  private final Settings settings;
  private final IndexFacts facts;
  private final Map<Map<String, Float>, ConceptFinder> finders = new LinkedHashMap<>();

  /** The exclusions that hold for every hit. */
  private final List<Deferred> bars = new ArrayList<>();

  /** Clauses that the budget cannot shrink, or that it must leave room for. */
  private int reservedClauses;

  private boolean hasQuotation;

  /** The words that share the term budget; 0 if they are one run, which counts its own. */
  private final int wordCount;

  /** The clause whose last word is still being typed. */
  private QuerySyntax.@Nullable Clause unfinished;

  private interface Deferred {
    /** Null if there is nothing in it to search for. */
    @Nullable Plan render(PlanRenderer rendering) throws IOException;
  }

  /** Without an operator, a part only adds to the score. */
  private record Part(Deferred plan, @Nullable Occur occur, float boost, @Nullable Concept word) {
    Part(Concept word, @Nullable Occur occur) {
      this(word::score, occur, 1, word);
    }
  }

  /** Where a clause stands: whether among what is excluded, under a + or -, and in every hit. */
  private record Place(boolean excluded, boolean binding, boolean required, float boost) {}

  private Planner(List<QuerySyntax.Clause> clauses, Settings settings, IndexFacts facts) {
    this.wordCount =
        clauses.size() == 1 && clauses.get(0).node() instanceof QuerySyntax.Text
            ? 0
            : WordSplitter.of(settings.from()).contentWords(QuerySyntax.wordsOf(clauses)).size();
    this.settings = settings;
    this.facts = facts;
  }

  /**
   * Plans a query.
   *
   * @param phrases quotations that raise the hits which have their translations near each other
   */
  public static PlannedText plan(
      List<QuerySyntax.Clause> clauses,
      List<QuerySyntax.Clause> phrases,
      Settings settings,
      IndexFacts facts)
      throws IOException {
    Planner planner = new Planner(clauses, settings, facts);
    planner.unfinished =
        settings.prefix() && !clauses.isEmpty() ? clauses.get(clauses.size() - 1) : null;
    List<Part> parts = planner.plan(clauses, new Place(false, false, true, 1));
    if (parts.isEmpty()
        && !settings.besideAnother()
        && clauses.size() == 1
        && clauses.get(0).node() instanceof QuerySyntax.Text text) {
      parts =
          planner.partsOf(
              planner.finder(clauses.get(0)).findFunctionWords(text.text()),
              planner.defaultOccur());
    }
    int dropped = planner.weigh();
    float scale =
        settings.besideAnother() ? SharedRanking.scaleOfOwn(planner.found(), settings.from()) : 1;
    PlanRenderer rendering =
        new PlanRenderer(settings.tie(), null, scale, true, settings.leftOut());
    TaughtQuery taught = new TaughtQuery(clauses, planner.found(), settings, facts);
    List<Part> typed = parts;
    Plan hits =
        taught.joinTo(
            own ->
                Objects.requireNonNullElse(
                    combine(typed, settings.minShouldMatch(), own), Plan.Fixed.NONE),
            rendering);
    List<Plan> barred = new ArrayList<>();
    for (Deferred bar : planner.bars) {
      Plan translations = bar.render(new PlanRenderer(settings.tie(), null, 1, false, Set.of()));
      barred.add(translations == null ? Plan.Fixed.NONE : translations.throughTranslations());
    }
    return new PlannedText(
        // The other parser requires all words, so it cannot find what a relaxed query does.
        settings.besideAnother() && settings.leftOut().isEmpty()
            ? hits.throughTranslations()
            : hits,
        Plan.sum(barred),
        new Planner(phrases, settings, facts).nearness(phrases, rendering),
        taught.addTo(Reports.of(planner.found(), settings, dropped)),
        planner.dispensable(),
        planner.found().stream()
            .flatMap(
                concept ->
                    concept.completions.stream().filter(word -> !concept.concealed.contains(word)))
            .distinct()
            .toList(),
        planner.found().stream()
            .filter(Concept::findsTranslations)
            .map(concept -> concept.word.text())
            .distinct()
            .toList());
  }

  /** The plan for some plain words that are decided already. */
  static Plan ofWords(List<Concept> words, Settings settings, PlanRenderer rendering)
      throws IOException {
    List<Part> parts =
        words.stream()
            .map(
                word ->
                    new Part(
                        word,
                        word.doubtful ? null : settings.requireAll() ? Occur.MUST : Occur.SHOULD))
            .toList();
    return Objects.requireNonNullElse(
        combine(parts, settings.minShouldMatch(), rendering), Plan.Fixed.NONE);
  }

  private static boolean isDispensable(Concept concept) {
    return concept.loose && !concept.binding && !concept.literal && !concept.doubtful;
  }

  private List<String> dispensable() {
    Map<String, Double> sureness = new LinkedHashMap<>();
    found().stream()
        .filter(Planner::isDispensable)
        .forEach(concept -> concept.sureness().forEach(sureness::putIfAbsent));
    return sureness.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Plan nearness(List<QuerySyntax.Clause> phrases, PlanRenderer rendering)
      throws IOException {
    List<QuotedPhrase> planned = new ArrayList<>();
    for (QuerySyntax.Clause clause : phrases) {
      ConceptFinder finder = finder(clause);
      if (clause.node() instanceof QuerySyntax.Quoted quoted
          && finder.fields().stream().anyMatch(FieldTranslator::isForeign)) {
        planned.add(new QuotedPhrase(quoted, finder.find(quoted.text(), true, false), finder));
      }
    }
    weigh();
    return Plan.sum(planned.stream().map(phrase -> phrase.asBonus(rendering)).toList());
  }

  /** Weighs the words against each other, and returns how many terms did not fit. */
  private int weigh() throws IOException {
    for (ConceptFinder finder : finders.values()) {
      SharedCompounds.apply(finder.found());
      for (FieldTranslator field : finder.fields()) {
        if (settings.usesContext() && field.isForeign()) {
          ContextSelection.apply(finder.found(), field.field(), facts);
        }
      }
    }
    for (Concept concept : found()) {
      // Whatever matches for an excluded word would bar a document.
      concept.decide(
          concept.excluded && settings.match() == Match.LOOSE ? Match.NORMAL : settings.match());
    }
    if (settings.match() != Match.LOOSE) {
      found().forEach(Concept::dismissFragments);
    }
    // A query lists its terms to match them, to score them, and in a quotation to place them.
    int room =
        Math.max(0, IndexSearcher.getMaxClauseCount() - reservedClauses) / (hasQuotation ? 3 : 2);
    int dropped = TermBudget.enforce(found(), Math.min(settings.maxTerms(), room));
    finders.values().forEach(finder -> SharedRanking.pool(finder.found(), finder.fields()));
    return dropped;
  }

  private List<Concept> found() {
    return finders.values().stream().flatMap(finder -> finder.found().stream()).toList();
  }

  private ConceptFinder finder(QuerySyntax.Clause clause) throws IOException {
    Map<String, Float> fields = Objects.requireNonNullElse(clause.fields(), settings.fields());
    ConceptFinder finder = finders.get(fields);
    if (finder == null) {
      finder = new ConceptFinder(settings, fields, facts);
      finder.expect(wordCount);
      finders.put(fields, finder);
    }
    return finder;
  }

  private Occur defaultOccur() {
    return settings.requireAll() ? Occur.MUST : Occur.SHOULD;
  }

  private List<Part> plan(List<QuerySyntax.Clause> clauses, Place outer) throws IOException {
    List<Part> parts = new ArrayList<>();
    for (QuerySyntax.Clause clause : clauses) {
      Occur occur = Objects.requireNonNullElse(clause.occur(), defaultOccur());
      // Nested boosts multiply, and must stay finite.
      float boost = Math.min(clause.boost(), HIGHEST_BOOST / Math.max(1, outer.boost));
      Place place =
          new Place(
              outer.excluded != (occur == Occur.MUST_NOT),
              outer.binding || clause.occur() == Occur.MUST || clause.occur() == Occur.MUST_NOT,
              outer.required
                  && (occur == Occur.MUST || (occur == Occur.SHOULD && clauses.size() == 1)),
              outer.boost * boost);
      if (clause.isPlainText()) {
        parts.addAll(
            partsOf(concepts(clause, ((QuerySyntax.Text) clause.node()).text(), place), occur));
      } else {
        Deferred plan = plan(clause, place);
        parts.add(new Part(plan, occur, boost, null));
        if (outer.required && occur == Occur.MUST_NOT && settings.besideAnother()) {
          bars.add(plan);
        }
      }
    }
    return parts;
  }

  private Deferred plan(QuerySyntax.Clause clause, Place place) throws IOException {
    if (clause.node() instanceof QuerySyntax.Text text) {
      // One typed token may be several words, as in +wi-fi, or any Chinese.
      List<Part> words =
          concepts(clause, text.text(), place).stream()
              .filter(
                  concept ->
                      !concept.doubtful
                          || concept
                              .groups()
                              .flatMap(group -> group.candidates().stream())
                              .anyMatch(Proposal::isHeld))
              .map(concept -> new Part(concept, Occur.MUST))
              .toList();
      Map<String, Float> others = finder(clause).othersFields();
      return words.isEmpty() && place.excluded && !others.isEmpty()
          ? rendering -> new Plan.Typed(others, text.text(), Plan.Typed.UNQUOTED, false)
          : rendering -> combine(words, count -> 0, rendering);
    } else if (clause.node() instanceof QuerySyntax.Quoted quoted) {
      hasQuotation = true;
      reservedClauses +=
          (int) finder(clause).fields().stream().filter(field -> !field.isForeign()).count();
      return new QuotedPhrase(quoted, concepts(clause, quoted.text(), place), finder(clause))
          ::toPlan;
    } else if (clause.node() instanceof QuerySyntax.Nested nested) {
      List<Part> inner = plan(nested.clauses(), place);
      return rendering -> {
        Plan plan = combine(inner, count -> 0, rendering);
        return plan != null && nested.constant() ? new Plan.Boosted(plan, 1, true) : plan;
      };
    }
    reservedClauses += 2;
    return rendering -> ((QuerySyntax.Untranslated) clause.node()).plan();
  }

  private List<Concept> concepts(QuerySyntax.Clause clause, String text, Place place)
      throws IOException {
    boolean optional =
        Objects.requireNonNullElse(clause.occur(), defaultOccur()) == Occur.SHOULD
            && settings.requiresOneWordAtMost();
    List<Concept> concepts =
        finder(clause)
            .find(
                text,
                clause.isPlainText(),
                place.excluded,
                clause.equals(unfinished) && clause.node() instanceof QuerySyntax.Text);
    for (Concept concept : concepts) {
      concept.binding = place.binding;
      concept.excluded = place.excluded;
      concept.loose = clause.isPlainText();
      concept.anyPart = concept.loose && optional && !place.excluded;
    }
    return concepts;
  }

  private List<Part> partsOf(List<Concept> concepts, Occur occur) {
    return concepts.stream()
        .map(
            concept ->
                new Part(
                    concept,
                    concept.doubtful
                            || (isDispensable(concept)
                                && settings.leftOut().contains(concept.word.text()))
                        ? null
                        : occur))
        .toList();
  }

  /** Joins the parts that are left, or returns null if none is. */
  private static @Nullable Plan combine(
      List<Part> parts, IntUnaryOperator minShouldMatch, PlanRenderer rendering)
      throws IOException {
    List<Plan.Part> all = new ArrayList<>();
    List<Plan> bonus = new ArrayList<>();
    Map<Occur, Integer> counts = new EnumMap<>(Occur.class);
    for (Part part : parts) {
      Plan plan = part.plan.render(rendering);
      if (plan != null && part.occur == null) {
        bonus.add(plan);
      } else if (plan != null && part.occur != null) {
        // A word that no document has still counts for mm, but needs no clause.
        counts.merge(part.occur, 1, Integer::sum);
        if (part.word != null && !part.word.scoresOnlyMatches()) {
          bonus.add(part.occur == Occur.MUST_NOT ? Plan.Fixed.NONE : plan);
          plan = part.word.matches(null, rendering).times(0);
        }
        if (!plan.equals(Plan.Fixed.NONE)) {
          all.add(new Plan.Part(plan.times(part.boost), part.occur));
        } else if (part.occur == Occur.MUST) {
          return Plan.Fixed.NONE;
        }
      }
    }
    if (counts.isEmpty()) {
      return null;
    }
    if (counts.keySet().equals(Set.of(Occur.MUST_NOT))) {
      all.add(new Plan.Part(Plan.Fixed.ALL, Occur.MUST));
    }
    int optional = counts.getOrDefault(Occur.SHOULD, 0);
    return all.isEmpty()
        ? Plan.Fixed.NONE
        : new Plan.Bool(all, optional == 0 ? 0 : minShouldMatch.applyAsInt(optional))
            .plus(Plan.sum(bonus));
  }
}
