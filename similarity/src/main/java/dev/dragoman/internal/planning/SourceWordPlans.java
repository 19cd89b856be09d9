package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.FURTHER_WORD;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PHRASE_BESIDE_WORDS;

import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.planning.SourceWord.Sense;
import dev.dragoman.internal.planning.SourceWord.Share;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.SearchField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes plans of source words. Not thread-safe.
 *
 * @param scale what the scores of translations in each field are multiplied by; with 0 it is not
 *     searched
 * @param withTyped false for translations alone, without the words as they were typed
 * @param leftOut the words and parts that are not required
 * @param company the documents whose stored text is worth reading for a negation
 * @param made the terms of the groups so far, as each is needed several times
 */
public record SourceWordPlans(
    float tie,
    @Nullable Relevance model,
    ToDoubleFunction<SearchField> scale,
    boolean withTyped,
    Set<String> leftOut,
    Plan company,
    Map<CandidateGroup, Optional<WeightedTerms>> made) {

  /** For all fields alike, with the words as typed. */
  public static SourceWordPlans of(float tie, @Nullable Relevance model, Set<String> leftOut) {
    return new SourceWordPlans(
        tie, model, field -> 1, true, leftOut, Plan.Fixed.ALL, new HashMap<>());
  }

  SourceWordPlans times(ToDoubleFunction<SearchField> factor) {
    return new SourceWordPlans(
        tie,
        model,
        field -> scale.applyAsDouble(field) * factor.applyAsDouble(field),
        withTyped,
        leftOut,
        company,
        made);
  }

  SourceWordPlans withoutTyped() {
    return new SourceWordPlans(tie, model, scale, false, Set.of(), company, new HashMap<>());
  }

  /**
   * Stored text is slow to read, so it is read only for documents that have another of the words.
   */
  SourceWordPlans among(List<SourceWord> words) {
    List<SourceWord> others =
        words.stream()
            .filter(word -> word.negation == null && !word.use.excluded() && !word.doubtful)
            .toList();
    return others.isEmpty()
            || words.stream()
                .allMatch(word -> word.shares.stream().allMatch(share -> share.frames().isEmpty()))
        ? this
        : new SourceWordPlans(
            tie,
            model,
            scale,
            withTyped,
            leftOut,
            Plan.sum(others.stream().map(word -> matches(word, null)).toList()),
            made);
  }

  /** Whether every document that a word scores is one that it matches. */
  boolean scoresOnlyMatches(SourceWord word) {
    for (Share share : word.shares) {
      CandidateGroup group = share.group();
      if (group.isPlanned()
          && group.isSearched()
          && (!group.scoresOnlyMatches()
              || (!word.use.anyPart() && (share.isPart() || share.sense() == Sense.BARE)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The documents that match a word in one field, or with null in any. Their scores mean nothing.
   */
  Plan matches(SourceWord word, @Nullable SearchField field) {
    List<Share> own =
        field == null
            ? word.shares
            : word.shares.stream().filter(share -> share.group().field().equals(field)).toList();
    List<Plan> readings = new ArrayList<>();
    for (Share share : own) {
      if (word.use.anyPart() || (!share.isPart() && share.sense() != Sense.BARE)) {
        readings.add(planOf(share, true));
      }
    }
    if (!word.use.anyPart()) {
      readings.addAll(allParts(own, ""));
    }
    readings.add(field == null && withTyped ? word.typed : Plan.Fixed.NONE);
    return Plan.sum(readings);
  }

  /** The documents that have what a word negates, and do not negate it themselves. */
  Plan contradicting(SourceWord word) {
    return Plan.sum(plansOf(word, Sense.BARE)).without(Plan.sum(plansOf(word, Sense.ABSENT)));
  }

  private List<Plan> plansOf(SourceWord word, Sense sense) {
    return word.shares.stream()
        .filter(share -> share.sense() == sense)
        .map(share -> planOf(share, true))
        .toList();
  }

  /** For each language, the documents that have every part, each whole or in its own parts. */
  private List<Plan> allParts(List<Share> some, String within) {
    List<Plan> readings = new ArrayList<>();
    for (Map<String, List<Share>> cut : SourceWord.cuts(some, within)) {
      cut.keySet().removeAll(leftOut);
      List<Plan> parts = new ArrayList<>();
      cut.forEach(
          (text, own) -> {
            List<Plan> ways =
                new ArrayList<>(own.stream().map(share -> planOf(share, true)).toList());
            if (within.isEmpty()) {
              ways.addAll(
                  allParts(
                      some.stream()
                          .filter(
                              share ->
                                  share.group().language().equals(own.get(0).group().language()))
                          .toList(),
                      text));
            }
            parts.add(Plan.sum(ways));
          });
      readings.add(Plan.all(parts));
    }
    return readings;
  }

  /** A group as one term, with its field's boost. */
  Plan score(CandidateGroup group) {
    return planOf(new Share(group, 1, Sense.SAME, List.of()), false).times(boostOf(group.field()));
  }

  Plan matches(CandidateGroup group) {
    return planOf(new Share(group, 1, Sense.SAME, List.of()), true);
  }

  private float boostOf(SearchField field) {
    return field.boost() * (float) scale.applyAsDouble(field);
  }

  private Plan planOf(Share share, boolean likelyOnly) {
    CandidateGroup group = share.group();
    WeightedTerms all =
        scale.applyAsDouble(group.field()) == 0 || !group.isPlanned()
            ? null
            : made.computeIfAbsent(
                    group, unused -> Optional.ofNullable(group.terms(withTyped, model)))
                .orElse(null);
    WeightedTerms terms = all == null || !likelyOnly ? all : all.onlyLikely();
    if (terms == null || terms.lists().isEmpty()) {
      return Plan.Fixed.NONE;
    }
    Plan plan = new Plan.Terms(terms);
    return share.frames().isEmpty()
        ? plan
        : (company.equals(Plan.Fixed.ALL) ? plan : plan.where(company))
            .where(
                new Plan.Framed(
                    terms.field(),
                    terms.likely().alternatives().stream()
                        .filter(form -> !form.isPhrase())
                        .map(form -> form.terms().get(0))
                        .toList(),
                    share.frames()));
  }

  /** What some of a word's readings add to the score of a document in one field. */
  Plan score(SourceWord word, SearchField field, Predicate<CandidateGroup> counted) {
    List<Plan> sum = new ArrayList<>();
    List<Plan> ways = new ArrayList<>();
    for (Share share : word.shares) {
      if (share.group().field().equals(field) && counted.test(share.group())) {
        Plan plan = planOf(share, false).times(share.share() * boostOf(field));
        if (share.sense() == Sense.LISTED_PHRASE) {
          ways.add(plan.times(1 + (float) FURTHER_WORD * (share.group().arc().wordCount() - 1)));
        }
        sum.add(share.group().isPhrase() ? plan.times(PHRASE_BESIDE_WORDS) : plan);
      }
    }
    if (ways.isEmpty() || sum.size() > ways.size() || ways.size() > 1) {
      ways.add(Plan.sum(sum));
    }
    return Plan.best(ways, 0);
  }

  /** What a word adds in its best field, or null if it was dropped. */
  public @Nullable Plan score(SourceWord word) {
    return word.dropped ? null : score(word, withTyped ? word.typed : Plan.Fixed.NONE);
  }

  /** The sum for some words, without the fields that the engine's own query searches. */
  Plan scoreOfTranslations(List<SourceWord> words) {
    return Plan.sum(
        words.stream()
            .filter(word -> !word.use.excluded())
            .map(word -> score(word, Plan.Fixed.NONE))
            .toList());
  }

  private Plan score(SourceWord word, Plan asTyped) {
    List<SearchField> seen = new ArrayList<>();
    List<Plan> fields = new ArrayList<>();
    for (Share share : word.shares) {
      if (!seen.contains(share.group().field())) {
        seen.add(share.group().field());
        fields.add(score(word, share.group().field(), group -> true));
      }
    }
    fields.add(asTyped);
    return Plan.best(fields, tie).times(word.count);
  }
}
