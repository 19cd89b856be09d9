package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.FURTHER_WORD;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LIKELY;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_FRAGMENT;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.Match;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One source word and its readings: the word whole, all of its parts, or a phrase that it is in. It
 * is one clause, so it counts once for {@code mm}, and a document must match all of one reading.
 */
public final class Concept {
  final Word word;

  private final List<Share> shares = new ArrayList<>();

  /** How often the query has the word, or its share of the words of examples. */
  public float count = 1;

  /** Whether the term budget left none of it, so that it cannot be asked of a document. */
  boolean dropped;

  /** Whether it was typed with + or -, so that the budget must spare it. */
  boolean binding;

  /** Whether it may be a function word after all, so that it only ever adds to a score. */
  boolean doubtful;

  /** Whether documents with it are to be left out. */
  boolean excluded;

  /** Whether it stands outside quotation marks, and has no operator or boost of its own. */
  boolean loose;

  /** Whether it is a number or a code, which is never left out. */
  boolean literal;

  /** The word in the fields that another parser searches. */
  Plan typed = Plan.Fixed.NONE;

  /** The word that was searched for in its place, if it was taken for a typing error. */
  @Nullable String correction;

  /** The words that it was taken to be the beginning of. */
  final List<String> completions = new ArrayList<>();

  /** Those of its correction and completions that are searched, but not shown. */
  final Set<String> concealed = new HashSet<>();

  /** Whether one of its parts is enough, as any one word is in a query that requires no more. */
  boolean anyPart;

  /**
   * A group's part in the word.
   *
   * @param listed whether it is an entry for a phrase as that was typed
   * @param frames if there are any, the group counts only where it stands in one
   */
  private record Share(Group group, float share, boolean listed, List<Frame> frames) {
    boolean isPart() {
      return group.arc().kind() == Kind.PART;
    }
  }

  Concept(Word word) {
    this.word = word;
  }

  void add(Group group, double share) {
    add(group, share, List.of());
  }

  void add(Group group, double share, List<Frame> frames) {
    shares.add(new Share(group, (float) share, false, frames));
  }

  void addPhrase(Group group, boolean listed) {
    shares.add(new Share(group, 1f / group.arc().wordCount(), listed, List.of()));
  }

  /**
   * A word that only a lesson has may be from a hidden document. So it is named only if a visible
   * one has it too.
   *
   * @param own the groups that are searched for it
   */
  void concealIfLearned(Phrase other, List<Group> own, List<FieldTranslator> fields) {
    boolean known =
        fields.stream()
            .filter(FieldTranslator::isForeign)
            .map(field -> Objects.requireNonNull(field.translator()).table())
            .anyMatch(table -> table.evidence(other.key()) > 0 && !table.isLearned(other.key()));
    if (!known
        && own.stream()
            .flatMap(group -> group.disclosed().stream())
            .noneMatch(each -> each.origin == Origin.SOURCE && each.isVisible())) {
      concealed.add(other.form());
      own.forEach(group -> group.concealAs(word.text()));
    }
  }

  /** Forgets the readings that were only guesses at an unknown word. */
  void removeGroups(Predicate<Group> guess) {
    shares.removeIf(share -> guess.test(share.group));
  }

  public Stream<Group> groups() {
    return shares.stream().map(Share::group);
  }

  /** Gives the candidates their weights, and decides which match. */
  public void decide(Match wanted) {
    anyPart |= wanted == Match.LOOSE;
    Map<List<Object>, List<Group>> readings = new LinkedHashMap<>();
    groups()
        .distinct()
        .forEach(
            group ->
                readings
                    .computeIfAbsent(
                        List.of(
                            languageOf(group),
                            group.arc().within(),
                            group.arc().kind() == Kind.PARAPHRASE ? Kind.WORD : group.arc().kind(),
                            group.arc().text()),
                        unused -> new ArrayList<>())
                    .add(group));
    for (List<Group> reading : readings.values()) {
      Arc arc = reading.get(0).arc();
      boolean mistyped = correction != null && arc.text().equals(word.text());
      Likelihoods.decide(
          reading, wanted, arc.wordCount() == 1 && arc.kind() != Kind.NAME && !mistyped);
    }
    // A pack's entries for a number are mostly what stood beside it in some sentence.
    if (wanted != Match.LOOSE && word.text().chars().noneMatch(Character::isLetter)) {
      groups()
          .filter(group -> !group.isPhrase() && !group.arc().isFixed())
          .flatMap(group -> group.candidates().stream())
          .forEach(candidate -> candidate.matches &= candidate.origin == Origin.SOURCE);
    }
    // A doubtful cut is a reading only in a language that holds nothing for the whole word.
    dismissWordsOfTaughtPhrases();
    for (Share share : anyPart ? List.<Share>of() : shares) {
      if (share.group.arc().basis() == Arc.Basis.DOUBTFUL_CUT
          && shares.stream()
              .anyMatch(
                  other ->
                      (share.group.arc().within().isEmpty()
                              ? !other.isPart()
                              : other.group.arc().text().equals(share.group.arc().within()))
                          && languageOf(other.group).equals(languageOf(share.group))
                          && other.group.candidates().stream()
                              .anyMatch(each -> each.isHeld() && each.probability >= LIKELY))) {
        share.group.candidates().forEach(candidate -> candidate.matches = false);
      }
    }
  }

  /**
   * Takes the match from an unlikely translation of a compound or phrase that translates only one
   * of its words, such as "chair" for Bürostuhl. All words must have been decided.
   */
  void dismissFragments() {
    // Many a Chinese or Japanese word means what one of its characters does.
    for (Share whole :
        anyPart || Scripts.isUnspaced(word.key().charAt(0)) ? List.<Share>of() : shares) {
      Set<Alternative> ofPieces = new HashSet<>();
      for (Share piece : whole.isPart() ? List.<Share>of() : shares) {
        if (piece.group.field().equals(whole.group.field())
            && (whole.group.isPhrase() ? !piece.group.isPhrase() : piece.isPart())) {
          ofPieces.addAll(piece.group.forms());
        }
      }
      for (Proposal candidate : whole.group.candidates()) {
        candidate.matches &=
            candidate.probability >= MIN_FRAGMENT
                || candidate.origin == Origin.SOURCE
                || Collections.disjoint(candidate.forms.keySet(), ofPieces);
      }
    }
  }

  /** A teacher's phrase gives way if the index lacks it. A glossary's has no other translations. */
  private void dismissWordsOfTaughtPhrases() {
    for (Group phrase : groups().filter(Group::isPhrase).toList()) {
      if (phrase.candidates().stream()
          .anyMatch(
              each ->
                  each.trust == TableRow.Trust.TAUGHT
                      && (each.isHeld() || phrase.arc().isFixed()))) {
        groups()
            .filter(
                other ->
                    other.arc().wordCount() < phrase.arc().wordCount()
                        && languageOf(other).equals(languageOf(phrase)))
            .forEach(other -> other.candidates().forEach(each -> each.matches = false));
      }
    }
  }

  private static Language languageOf(Group group) {
    return Objects.requireNonNullElse(group.field().language(), Language.UNDETERMINED);
  }

  /**
   * For each language, the shares of each part of the word, or with its text of each part of a
   * part.
   */
  private static Collection<Map<String, List<Share>>> cuts(List<Share> some, String within) {
    Map<Language, Map<String, List<Share>>> cuts = new LinkedHashMap<>();
    for (Share share : some) {
      if (share.isPart() && share.group.arc().within().equals(within)) {
        cuts.computeIfAbsent(languageOf(share.group), unused -> new LinkedHashMap<>())
            .computeIfAbsent(share.group.arc().text(), unused -> new ArrayList<>())
            .add(share);
      }
    }
    return cuts.values();
  }

  /** For each language, the documents that have every part, each whole or in its own parts. */
  private static List<Plan> allParts(List<Share> some, String within, PlanRenderer rendering) {
    List<Plan> readings = new ArrayList<>();
    for (Map<String, List<Share>> cut : cuts(some, within)) {
      cut.keySet().removeAll(rendering.leftOut());
      List<Plan> parts = new ArrayList<>();
      cut.forEach(
          (text, own) -> {
            List<Plan> ways =
                new ArrayList<>(own.stream().map(share -> planOf(share, rendering, true)).toList());
            if (within.isEmpty()) {
              ways.addAll(
                  allParts(
                      some.stream()
                          .filter(
                              share -> languageOf(share.group).equals(languageOf(own.get(0).group)))
                          .toList(),
                      text,
                      rendering));
            }
            parts.add(Plan.sum(ways));
          });
      readings.add(Plan.all(parts));
    }
    return readings;
  }

  /** How sure the translation of the word is, and that of each of its parts. */
  Map<String, Double> sureness() {
    Map<String, Double> all = new LinkedHashMap<>();
    double whole =
        Likelihoods.sureness(
            shares.stream()
                .filter(share -> !share.isPart() && share.group.isPlanned())
                .map(Share::group));
    for (Map<String, List<Share>> cut : cuts(shares, "")) {
      Map<String, Double> parts = new LinkedHashMap<>();
      cut.forEach(
          (part, own) -> parts.put(part, Likelihoods.sureness(own.stream().map(Share::group))));
      if (Collections.max(parts.values()) > 0) {
        parts.forEach((part, sure) -> all.merge(part, sure, Math::max));
        whole = Math.max(whole, Collections.min(parts.values()));
      }
    }
    all.put(word.text(), whole);
    return all;
  }

  /** Whether, as typed, it has a translation that makes a visible document a hit. */
  boolean findsTranslations() {
    return correction == null
        && groups()
            .filter(group -> group.arc().isKnown() && group.arc().basis() != Arc.Basis.STEM)
            .flatMap(group -> group.disclosed().stream())
            .anyMatch(
                candidate ->
                    candidate.matches
                        && candidate.isVisible()
                        && candidate.origin != Origin.SPELLING);
  }

  /** Whether every document that it scores is one that it matches. */
  boolean scoresOnlyMatches() {
    return shares.stream()
        .allMatch(
            share ->
                !share.group.isPlanned()
                    || share.group.candidates().stream()
                        .allMatch(
                            candidate ->
                                !candidate.isHeld()
                                    || (candidate.matches && (anyPart || !share.isPart()))));
  }

  /** The documents that match it in one field, or with null in any. Their scores mean nothing. */
  Plan matches(@Nullable SearchField field, PlanRenderer rendering) {
    List<Share> own =
        shares.stream()
            .filter(share -> field == null || share.group.field().equals(field))
            .toList();
    List<Plan> readings = new ArrayList<>();
    own.stream()
        .filter(share -> !share.isPart() || anyPart)
        .forEach(share -> readings.add(planOf(share, rendering, true)));
    readings.addAll(anyPart ? List.of() : allParts(own, "", rendering));
    readings.add(field == null && rendering.withTyped() ? typed : Plan.Fixed.NONE);
    return Plan.sum(readings);
  }

  private static Plan planOf(Share share, PlanRenderer rendering, boolean likelyOnly) {
    WeightedTerms all = rendering.termsOf(share.group);
    WeightedTerms terms = all == null || !likelyOnly ? all : all.likely();
    if (terms == null || terms.alternatives().isEmpty()) {
      return Plan.Fixed.NONE;
    }
    Plan plan = new Plan.Terms(terms);
    return share.frames.isEmpty()
        ? plan
        : plan.where(
            new Plan.Framed(
                terms.field(),
                terms.alternatives().stream()
                    .filter(form -> !form.isPhrase())
                    .map(form -> form.terms().get(0))
                    .toList(),
                share.frames));
  }

  /** What it adds to the score of a document in one field. */
  Plan score(SearchField field, PlanRenderer rendering) {
    List<Plan> sum = new ArrayList<>();
    List<Plan> ways = new ArrayList<>();
    for (Share share : shares) {
      if (share.group.field().equals(field)) {
        Plan plan =
            planOf(share, rendering, false)
                .times(
                    share.share
                        * field.boost()
                        * (float) rendering.scale().applyAsDouble(share.group.field()));
        if (share.listed) {
          ways.add(plan.times(1 + FURTHER_WORD * (share.group.arc().wordCount() - 1)));
        }
        sum.add(plan);
      }
    }
    ways.add(Plan.sum(sum));
    return Plan.best(ways, 0);
  }

  /** The same in its best field, or null if the word was dropped. */
  public @Nullable Plan score(PlanRenderer rendering) {
    return dropped ? null : score(rendering, rendering.withTyped() ? typed : Plan.Fixed.NONE);
  }

  /** The same without the fields that another parser searches. */
  Plan scoreOfTranslations(PlanRenderer rendering) {
    return score(rendering, Plan.Fixed.NONE);
  }

  private Plan score(PlanRenderer rendering, Plan asTyped) {
    List<Plan> fields = new ArrayList<>();
    groups().map(Group::field).distinct().forEach(field -> fields.add(score(field, rendering)));
    fields.add(asTyped);
    return Plan.best(fields, rendering.tie()).times(count);
  }
}
