package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.translation.TranslatedSpan;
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
record QuotedPhrase(
    QuerySyntax.Quoted quoted, List<SourceWord> sourceWords, SourceWordFinder finder) {
  /** How many other words may stand among the translations, for each word after the first. */
  private static final int GAP = 2;

  private static final int MAX_SLOP = 1 << 20;

  /** The plan, or null if nothing in the quotation can be searched for. */
  @Nullable Plan toPlan(SourceWordPlans plans) throws IOException {
    List<SourceWord> kept = kept();
    Map<String, Float> others = finder.engineQueryFields();
    List<Plan> ways = new ArrayList<>();
    for (FieldTranslator field : finder.fields()) {
      if (field.isForeign()) {
        ways.add(translated(field, kept, plans));
        ways.add(asEntry(field, kept, plans));
      } else if (others.isEmpty() && field.hasTermsFor(quoted.text())) {
        ways.add(
            new Plan.Typed(
                Map.of(field.field().name(), field.field().boost()),
                quoted.text(),
                field.hasPositions() ? quoted.slop() : Plan.Typed.UNQUOTED,
                true));
      }
    }
    if (!others.isEmpty() && plans.withTyped() && !kept.isEmpty()) {
      ways.add(new Plan.Typed(others, quoted.text(), quoted.slop(), true));
    }
    Plan best = Plan.best(ways, plans.tie());
    return kept.isEmpty() && best.equals(Plan.Fixed.NONE) ? null : best;
  }

  private List<SourceWord> kept() {
    return sourceWords.stream()
        .filter(sourceWord -> !sourceWord.dropped && !sourceWord.doubtful)
        .toList();
  }

  /** What the phrase adds to a hit that has its translations near each other. */
  Plan asBonus(SourceWordPlans plans) {
    // One word is near nothing, and a phrase that the budget has cut is another phrase.
    if (kept().size() < 2 || sourceWords.stream().anyMatch(sourceWord -> sourceWord.dropped)) {
      return Plan.Fixed.NONE;
    }
    return Plan.best(
        finder.fields().stream()
            .filter(FieldTranslator::isForeign)
            .map(field -> translated(field, kept(), plans))
            .toList(),
        plans.tie());
  }

  /** A quotation scores by its words alone, as one in its own language does. */
  private static boolean hasWordsAlone(SourceWord sourceWord, FieldTranslator field) {
    return sourceWord
        .groups()
        .anyMatch(
            group ->
                group.field().equals(field.field())
                    && !group.isPhrase()
                    && !group.forms().isEmpty());
  }

  /**
   * The pack's entry for all of the quotation. As a phrase does in Lucene, it is as rare as its
   * words together.
   */
  private static Plan asEntry(FieldTranslator field, List<SourceWord> kept, SourceWordPlans plans) {
    CandidateGroup entry =
        kept.stream()
            .limit(1)
            .flatMap(SourceWord::groups)
            .filter(
                group ->
                    group.field().equals(field.field())
                        && group.isPhrase()
                        && group.arc().wordCount() == kept.size()
                        && !group.forms().isEmpty())
            .findFirst()
            .orElse(null);
    if (entry == null) {
      return Plan.Fixed.NONE;
    }
    double rarity =
        kept.stream()
            .mapToDouble(
                sourceWord ->
                    sourceWord
                        .groups()
                        .filter(
                            group ->
                                group.field().equals(field.field())
                                    && group.arc().kind() == TranslatedSpan.Kind.WORD
                                    && group.isSearched())
                        .mapToDouble(CandidateGroup::rarity)
                        .min()
                        .orElse(entry.rarity() / kept.size()))
            .sum();
    return plans.score(entry).times((float) (rarity / entry.rarity())).where(plans.matches(entry));
  }

  private Plan translated(FieldTranslator field, List<SourceWord> kept, SourceWordPlans plans) {
    List<Plan.Part> all = new ArrayList<>();
    Set<List<BytesRef>> places = new LinkedHashSet<>();
    int width =
        Math.min(MAX_SLOP, quoted.slop())
            + GAP * (sourceWords.stream().mapToInt(sourceWord -> (int) sourceWord.count).sum() - 1);
    for (SourceWord sourceWord : sourceWords) {
      List<Alternative> forms =
          sourceWord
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
      if (kept.contains(sourceWord)) {
        Plan score =
            plans.score(
                sourceWord,
                field.field(),
                group -> !group.isPhrase() || !hasWordsAlone(sourceWord, field));
        Plan plan =
            plans.scoresOnlyMatches(sourceWord)
                    && sourceWord.groups().noneMatch(CandidateGroup::isPhrase)
                ? score
                : score.where(plans.matches(sourceWord, field.field()));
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
