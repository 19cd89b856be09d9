package dev.dragoman.internal.entries;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.DOCUMENTS_POWER;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.FALSE_FRIEND;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.FULL_WEIGHT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LIKELY;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.LIKELY_FOR_PHRASES;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MAX_CHEAP_POSTINGS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MAX_CHEAP_TERMS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_MATCHING;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_RESERVE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_SHARE_FOR_USAGE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_SPELLING;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_WEIGHT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_WEIGHT_IF_COSTLY;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.POWER_BY_LOG_LENGTH;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.POWER_IN_SHORT_FIELDS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SHARE_OF_USUAL;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SHORT_FIELD_TOKENS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.STRICT_SHARE_OF_USUAL;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SURE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.TAUGHT_LIFT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.TYPED_BESIDE_TRANSLATION;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.USAGE_OF_GUESSES;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.USAGE_POWER;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.VERY_LIKELY;

import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.entries.Candidate.Role;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.store.TableRow.Trust;
import dev.dragoman.similarity.Match;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides an entry: which proposals for a word in the fields of one language match, which only add
 * to scores, and what each weighs. No other class does.
 *
 * <p>All are measured against the <em>usual</em> translation, through which most right documents
 * are expected to be found. So a rare one, or the word as typed, never lowers it.
 */
final class EntryDecider {
  /** Weights are rounded, so that merged postings stay good after a commit. */
  private static final int WEIGHT_STEPS = 32;

  /** A proposal with its probability and its number of documents. */
  private record Scored(Proposal proposal, double probability, double documents) {
    boolean isTranslation() {
      return documents > 0
          && proposal.origin != Origin.SOURCE
          && proposal.origin != Origin.SPELLING
          && !proposal.falseFriend;
    }
  }

  private final Arc arc;
  private final Match match;
  private final boolean typedIsHit;
  private final double mostUsed;
  private final double bestTaught;
  private final double bestMerit;
  private final boolean translated;
  private final @Nullable Scored usual;

  /** A weight is this power of the probability. */
  private final double power;

  private EntryDecider(
      Arc arc, List<Scored> all, Match match, boolean typedIsHit, double meanLength) {
    this.arc = arc;
    this.match = match;
    this.typedIsHit = typedIsHit;
    List<Scored> translations = all.stream().filter(Scored::isTranslation).toList();
    double likeliest = translations.stream().mapToDouble(Scored::probability).max().orElse(0);
    translated = likeliest >= SURE;
    mostUsed =
        translations.stream()
            .filter(each -> each.probability >= MIN_SHARE_FOR_USAGE * likeliest)
            .mapToDouble(each -> Math.max(Float.MIN_NORMAL, each.proposal.usage))
            .max()
            .orElse(1);
    bestTaught =
        translations.stream()
            .filter(each -> each.proposal.trust == Trust.TAUGHT)
            .mapToDouble(Scored::probability)
            .max()
            .orElse(0);
    List<Scored> rivals =
        translated
            ? translations
            : all.stream()
                .filter(each -> each.documents > 0 && !each.proposal.falseFriend)
                .toList();
    usual =
        rivals.stream()
            .max(
                Comparator.comparingDouble(
                    each -> merit(each) * Math.pow(each.documents, DOCUMENTS_POWER)))
            .orElse(null);
    bestMerit = usual == null ? 0 : merit(usual);
    power =
        Math.min(
            1,
            POWER_IN_SHORT_FIELDS
                + POWER_BY_LOG_LENGTH * Math.log1p(meanLength / SHORT_FIELD_TOKENS));
  }

  /**
   * The candidates of each field.
   *
   * @param typedIsHit whether a false friend must match here, since no other query finds it
   * @param meanLength that of the longest field
   */
  static List<Candidates> decide(
      Arc arc, List<List<Proposal>> byField, Match match, boolean typedIsHit, double meanLength) {
    List<List<Scored>> scored =
        byField.stream()
            .map(
                proposals ->
                    proposals.stream()
                        .map(
                            each ->
                                new Scored(each, probabilityOf(each), each.frequency().documents()))
                        .toList())
            .toList();
    EntryDecider decider =
        new EntryDecider(
            arc, scored.stream().flatMap(List::stream).toList(), match, typedIsHit, meanLength);
    return scored.stream().map(decider::decide).toList();
  }

  private static double probabilityOf(Proposal proposal) {
    double probability = proposal.probability();
    return proposal.falseFriend
        ? Math.min(probability, FALSE_FRIEND)
        : proposal.trust == Trust.TAUGHT && proposal.part == null && proposal.features != null
            ? probability + TAUGHT_LIFT * (1 - probability)
            : probability;
  }

  private Candidates decide(List<Scored> field) {
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < field.size(); i++) {
      Scored each = field.get(i);
      Proposal proposal = each.proposal;
      Role role = roleOf(each);
      // The report lists the first few translations, even if they are not searched for.
      if (role != Role.NONE
          || (i < CandidateGroup.UNSEARCHED_SHOWN && proposal.origin == Origin.PACK)) {
        double ofPart = proposal.part == null ? 0 : probabilityOf(proposal.part);
        candidates.add(
            new Candidate(
                proposal.text,
                proposal.origin,
                role == Role.NONE ? Map.of() : proposal.forms,
                each.documents,
                each.probability,
                weightOf(proposal, each.probability),
                role,
                proposal.learned,
                proposal.trust == Trust.TAUGHT,
                proposal.part == null
                    ? null
                    : new Candidate.Part(ofPart, weightOf(proposal, ofPart))));
      }
    }
    return new Candidates(candidates);
  }

  /** How often the word is written in this way, against the commonest way that the fields hold. */
  private double usage(Proposal proposal) {
    return proposal.origin == Origin.PACK || proposal.origin == Origin.COMPOUND
        ? Math.min(1, proposal.usage / mostUsed)
        : USAGE_OF_GUESSES;
  }

  /** A translation earns its place by finding right documents, and by finding many of them. */
  private double merit(Scored each) {
    return each.probability * Math.sqrt(usage(each.proposal));
  }

  private double weightOf(Proposal proposal, double probability) {
    if (proposal.falseFriend) {
      return FALSE_FRIEND;
    }
    double full =
        Math.max(
            usual == null ? 0 : strength(usual.proposal, usual.probability),
            Math.pow(FULL_WEIGHT, power));
    double discount =
        proposal.origin == Origin.SOURCE && translated && proposal.features != null
            ? TYPED_BESIDE_TRANSLATION
            : proposal.discount;
    double weight = discount * Math.min(1, strength(proposal, probability) / full);
    return Math.max(FALSE_FRIEND, Math.rint(weight * WEIGHT_STEPS) / WEIGHT_STEPS);
  }

  private double strength(Proposal proposal, double probability) {
    return Math.pow(probability, power) * Math.pow(usage(proposal), USAGE_POWER);
  }

  private Role roleOf(Scored each) {
    Proposal proposal = each.proposal;
    if (each.documents == 0
        || (proposal.origin == Origin.SPELLING
            && each.probability < Math.max(MIN_SPELLING, translated ? 1 : 0))) {
      return Role.NONE;
    } else if (proposal.falseFriend) {
      return proposal.origin != Origin.SOURCE ? Role.NONE : typedIsHit ? Role.MATCHES : Role.SCORES;
    } else if (matches(each)) {
      return Role.MATCHES;
    }
    // One that only adds to scores must add enough to pay for reading its postings.
    boolean costly =
        proposal.forms.size() > MAX_CHEAP_TERMS
            || (usual != null && each.documents > Math.max(MAX_CHEAP_POSTINGS, usual.documents));
    if (proposal.origin == Origin.SOURCE
        || weightOf(proposal, each.probability) >= (costly ? MIN_WEIGHT_IF_COSTLY : MIN_WEIGHT)) {
      return Role.SCORES;
    }
    return proposal.trust != Trust.SEEN_ONCE
            && Math.max(each.probability, proposal.part == null ? 0 : proposal.part.probability())
                >= MIN_RESERVE
        ? Role.RESERVE
        : Role.NONE;
  }

  private boolean matches(Scored each) {
    Proposal proposal = each.proposal;
    if (match == Match.LOOSE) {
      return each.probability >= MIN_RESERVE * (usual == null ? 1 : usual.probability);
    } else if (proposal.origin == Origin.SOURCE && !arc.isKnown()) {
      return true;
    } else if (proposal.trust == Trust.SEEN_ONCE
        || (proposal.trust != Trust.TAUGHT && each.probability < bestTaught)
        // A pack's entries for a number are mostly what stood beside it in some sentence.
        || (proposal.origin != Origin.SOURCE
            && !arc.isFixed()
            && arc.text().chars().noneMatch(Character::isLetter))) {
      return false;
    }
    double likely = match == Match.STRICT ? VERY_LIKELY : LIKELY;
    // A phrase is a second reading, so it needs no best guess, and a wrong one costs little.
    if (arc.wordCount() > 1 || arc.kind() == Kind.NAME) {
      return each.probability >= likely
          || (each.probability >= likely * LIKELY_FOR_PHRASES
              && merit(each) >= bestMerit * SHARE_OF_USUAL);
    }
    return each.probability >= likely
        || (each.probability >= MIN_MATCHING
            && merit(each)
                >= bestMerit * (match == Match.STRICT ? STRICT_SHARE_OF_USUAL : SHARE_OF_USUAL));
  }
}
