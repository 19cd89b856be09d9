package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Frame;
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
 * {@link SourceWordFinder} adds the readings, and {@link SourceWordPlans} makes plans of them.
 */
public final class SourceWord {
  /**
   * How the query uses some words.
   *
   * @param plainText they stand outside quotation marks, and have no operator or boost of their own
   * @param excluded documents with them are to be left out
   * @param hasOperator they were typed with + or -, so that the budget must spare them
   * @param anyPart one part of a word is enough, as any one word is in a query that requires no
   *     more
   */
  record Use(boolean plainText, boolean excluded, boolean hasOperator, boolean anyPart) {
    static final Use QUOTED = new Use(false, false, false, false);
  }

  /** What a group says of the word. */
  enum Sense {
    SAME,
    /** It is the pack's entry for a phrase, as that was typed. */
    LISTED_PHRASE,
    /** It is what the word negates: sugar, for "without sugar". */
    BARE,
    /** It says that this is absent. */
    ABSENT
  }

  /**
   * A group's part in the word.
   *
   * @param frames if there are any, the group counts only where the stored text has it in one
   */
  record Share(CandidateGroup group, float share, Sense sense, List<Frame> frames) {
    boolean isPart() {
      return group.arc().kind() == Kind.PART;
    }
  }

  final Word word;
  final Use use;

  /** Whether it may be a function word after all, so that it only ever adds to a score. */
  final boolean doubtful;

  /** Whether it is a number or a code, which is never left out. */
  final boolean literal;

  /** How the query negates it, if it does. */
  final @Nullable Frame negation;

  final List<Share> shares = new ArrayList<>();

  /** The words that it was taken to be the beginning of. */
  final List<String> completions = new ArrayList<>();

  /** Those of its correction and completions that are searched, but not shown. */
  final Set<String> concealed = new HashSet<>();

  /** How often the query has the word, or its share of the words of examples. */
  public float count = 1;

  /** Whether the term budget left none of it, so that it cannot be asked of a document. */
  boolean dropped;

  /** The word in the fields that the engine's own query searches. */
  Plan typed = Plan.Fixed.NONE;

  /** The word that was searched for in its place, if it was taken for a typing error. */
  @Nullable String correction;

  SourceWord(Word word, Use use, boolean doubtful, boolean literal, @Nullable Frame negation) {
    this.word = word;
    this.use = use;
    this.doubtful = doubtful;
    this.literal = literal;
    this.negation = negation;
  }

  void add(List<CandidateGroup> groups, double share) {
    add(groups, share, Sense.SAME);
  }

  void add(List<CandidateGroup> groups, double share, Sense sense) {
    for (CandidateGroup group : groups) {
      // A word or part that no field holds still says that nothing was found for it.
      if (!group.candidates().isEmpty()
          || group.arc().kind() == Kind.WORD
          || group.arc().kind() == Kind.PART) {
        shares.add(new Share(group, (float) share, sense, List.of()));
      }
    }
  }

  void remove(Predicate<CandidateGroup> unwanted) {
    shares.removeIf(share -> unwanted.test(share.group));
  }

  public Stream<CandidateGroup> groups() {
    return shares.stream().map(Share::group);
  }

  /**
   * A word that only a lesson has may be from a hidden document. So it is named only if a visible
   * one has it too.
   *
   * @param own the groups that are searched for it
   */
  void concealIfLearned(Phrase other, List<CandidateGroup> own, List<EntryFinder> languages) {
    boolean known =
        languages.stream()
            .filter(EntryFinder::isForeign)
            .map(each -> Objects.requireNonNull(each.lexicon()).translator().table())
            .anyMatch(table -> table.evidence(other.key()) > 0 && !table.isLearned(other.key()));
    if (!known && own.stream().noneMatch(CandidateGroup::isVisibleAsTyped)) {
      concealed.add(other.form());
      own.forEach(group -> group.concealAs(word.text()));
    }
  }

  /**
   * For each language, the shares of each part of the word, or with its text of each part of a
   * part.
   */
  static Collection<Map<String, List<Share>>> cuts(List<Share> some, String within) {
    Map<Language, Map<String, List<Share>>> cuts = new LinkedHashMap<>();
    for (Share share : some) {
      if (share.isPart() && share.group.arc().within().equals(within)) {
        cuts.computeIfAbsent(share.group.language(), unused -> new LinkedHashMap<>())
            .computeIfAbsent(share.group.arc().text(), unused -> new ArrayList<>())
            .add(share);
      }
    }
    return cuts.values();
  }

  /** How sure the translation of each of its parts is, and last that of the word. */
  Map<String, Double> sureness() {
    Map<String, Double> all = new LinkedHashMap<>();
    double whole =
        surenessOf(
            shares.stream().filter(share -> !share.isPart() && share.group.isPlanned()).toList());
    for (Map<String, List<Share>> cut : cuts(shares, "")) {
      Map<String, Double> parts = new LinkedHashMap<>();
      cut.forEach((part, own) -> parts.put(part, surenessOf(own)));
      if (Collections.max(parts.values()) > 0) {
        parts.forEach((part, sure) -> all.merge(part, sure, Math::max));
        whole = Math.max(whole, Collections.min(parts.values()));
      }
    }
    all.put(word.text(), whole);
    return all;
  }

  /**
   * The expected share of right documents among those that some groups match; 0 if they match none.
   */
  private static double surenessOf(List<Share> some) {
    double right = 0;
    double all = Double.MIN_NORMAL;
    for (Share share : some) {
      for (Candidate candidate : share.group.candidates()) {
        right += candidate.matches() ? candidate.probability() * candidate.documents() : 0;
        all += candidate.matches() ? candidate.documents() : 0;
      }
    }
    return right / all;
  }

  /** Whether, as typed, it has a translation that makes a visible document a hit. */
  boolean findsTranslations() {
    for (Share share : shares) {
      CandidateGroup group = share.group;
      if (correction == null
          && group.arc().isKnown()
          && group.arc().basis() != Arc.Basis.STEM
          && group.candidates().stream()
              .anyMatch(
                  each ->
                      each.matches()
                          && each.origin() != Origin.SPELLING
                          && group.isVisible(each))) {
        return true;
      }
    }
    return false;
  }
}
