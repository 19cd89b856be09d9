package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.syntax.QuerySyntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A quotation. In its own language it is an ordinary phrase. In another, word order and function
 * words differ, so it asks that translations of all its words stand close together.
 */
record QuotedPhrase(QuerySyntax.Quoted quoted, List<Concept> concepts, ConceptFinder finder) {
  /** How many other words may stand among the translations, for each word after the first. */
  private static final int GAP = 2;

  private static final int MAX_SLOP = 1 << 20;

  /** The plan, or null if nothing in the quotation can be searched for. */
  @Nullable Plan toPlan(PlanRenderer rendering) throws IOException {
    List<Concept> kept = kept();
    Map<String, Float> others = finder.othersFields();
    List<Plan> plans = new ArrayList<>();
    for (FieldTranslator field : finder.fields()) {
      if (field.isForeign()) {
        plans.add(translated(field, kept, rendering));
      } else if (others.isEmpty() && field.hasTermsFor(quoted.text())) {
        plans.add(
            new Plan.Typed(
                Map.of(field.field().name(), field.field().boost()),
                quoted.text(),
                field.hasPositions() ? quoted.slop() : Plan.Typed.UNQUOTED,
                true));
      }
    }
    if (!others.isEmpty() && rendering.withTyped() && !kept.isEmpty()) {
      plans.add(new Plan.Typed(others, quoted.text(), quoted.slop(), true));
    }
    Plan best = Plan.best(plans, rendering.tie());
    return kept.isEmpty() && best.equals(Plan.Fixed.NONE) ? null : best;
  }

  private List<Concept> kept() {
    return concepts.stream().filter(concept -> !concept.dropped && !concept.doubtful).toList();
  }

  /** What the phrase adds to a hit that has its translations near each other. */
  Plan asBonus(PlanRenderer rendering) {
    // One word is near nothing, and a phrase that the budget has cut is another phrase.
    if (kept().size() < 2 || concepts.stream().anyMatch(concept -> concept.dropped)) {
      return Plan.Fixed.NONE;
    }
    return Plan.best(
        finder.fields().stream()
            .filter(FieldTranslator::isForeign)
            .map(field -> translated(field, kept(), rendering))
            .toList(),
        rendering.tie());
  }

  private Plan translated(FieldTranslator field, List<Concept> kept, PlanRenderer rendering) {
    List<Plan.Part> all = new ArrayList<>();
    Set<List<BytesRef>> places = new LinkedHashSet<>();
    int width =
        Math.min(MAX_SLOP, quoted.slop())
            + GAP * (concepts.stream().mapToInt(concept -> (int) concept.count).sum() - 1);
    for (Concept concept : concepts) {
      List<Alternative> forms =
          concept
              .groups()
              .filter(group -> group.field().equals(field.field()))
              .flatMap(group -> group.forms().stream())
              .toList();
      // A phrase, or a Chinese word, takes several positions and is placed by its first.
      width +=
          1
              + forms.stream()
                  .mapToInt(form -> form.positions().get(form.terms().size() - 1))
                  .max()
                  .orElse(0);
      if (kept.contains(concept)) {
        Plan score = concept.score(field.field(), rendering);
        Plan plan =
            concept.scoresOnlyMatches()
                ? score
                : score.where(concept.matches(field.field(), rendering));
        if (plan.equals(Plan.Fixed.NONE)) {
          return plan;
        }
        all.add(new Plan.Part(plan, Occur.MUST));
        places.add(forms.stream().map(form -> form.terms().get(0)).distinct().sorted().toList());
      }
    }
    if (field.hasPositions() && places.size() > 1) {
      all.add(
          new Plan.Part(
              new Plan.Near(field.field().name(), List.copyOf(places), width), Occur.FILTER));
    }
    return kept.isEmpty() ? Plan.Fixed.NONE : new Plan.Bool(all, 0);
  }
}
