package dev.dragoman.internal.terms;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the candidates of two languages, and ranks the pairs by how much they look like the text's
 * own terms.
 */
public final class TermRanking {
  /**
   * Two-fold filtering: a pair needs the first Dice coefficient, or the second and other evidence.
   */
  private static final double SURE_DICE = 0.5;

  private static final double BORNE_OUT_DICE = 0.25;
  private static final int MIN_BORNE_OUT_COUNT = 2;

  /**
   * A word's best partner may be taken by a part of it, as Festplatte by "disk". Nearly as good is
   * enough then.
   */
  private static final double NEARLY_BEST = 0.75;

  private static final double MIN_NOUN_SHARE = 0.12;
  private static final double MIN_WHOLE_SHARE = 0.2;

  /** Added to a word's count in the pack, which stands for the general language. */
  private static final double GENERAL_PRIOR = 20;

  private static final double MIN_EVERYDAY = 150;

  private final TermCandidates first;
  private final TermCandidates second;
  private final @Nullable Translator translator;

  /** How often each distinct sentence pair occurs. */
  private final List<Integer> repeats;

  private record Pairing(
      TermCandidates.Candidate first, TermCandidates.Candidate second, int count) {
    double dice() {
      return 2.0 * count / (first.sentences.size() + second.sentences.size());
    }

    /** Of two that fit alike, the longer is the whole term. */
    double fit() {
      return dice() * (1 + 0.01 * (first.words + second.words));
    }
  }

  /** A term and its translation, with the number of a sentence pair that has both. */
  public record Ranked(String first, String second, double score, int count, int example) {}

  private TermRanking(
      TermCandidates first,
      TermCandidates second,
      @Nullable Translator translator,
      List<Integer> repeats) {
    this.repeats = repeats;
    this.first = first;
    this.second = second;
    this.translator = translator;
  }

  /** The terms of the sentence pairs, the best first. */
  public static List<Ranked> rank(
      LanguagePair pair,
      @Nullable Translator translator,
      Map<Language, Tagger> taggers,
      List<List<String>> sides,
      List<Integer> repeats,
      int minCount)
      throws IOException {
    TermCandidates[] candidates = new TermCandidates[2];
    Parallel.forEach(
        2,
        () ->
            side -> {
              Language language = pair.languages().get(side);
              candidates[side] =
                  new TermCandidates(
                      language, taggers.get(language), sides.get(side), MIN_BORNE_OUT_COUNT);
            });
    return new TermRanking(candidates[0], candidates[1], translator, repeats).rank(minCount);
  }

  private List<Ranked> rank(int minCount) throws IOException {
    List<Pairing> pairings = bestPartners();
    Map<TermCandidates.Candidate, Double> bestOfSecond = new HashMap<>();
    pairings.forEach(each -> bestOfSecond.merge(each.second, each.fit(), Math::max));
    Map<Boolean, List<Pairing>> sure =
        pairings.stream()
            .filter(
                each ->
                    each.fit()
                        >= (each.first.words > 1 ? NEARLY_BEST : 1)
                            * bestOfSecond.getOrDefault(each.second, 0.0))
            .collect(
                Collectors.partitioningBy(
                    each -> occurrences(each) >= minCount && each.dice() >= SURE_DICE));
    Map<String, String> known = new HashMap<>();
    sure.getOrDefault(true, List.of()).forEach(each -> known.put(each.first.key, each.second.key));
    List<Ranked> ranked = new ArrayList<>();
    Set<TermCandidates.Candidate> taken = new HashSet<>();
    Stream.concat(
            sure.getOrDefault(true, List.of()).stream(),
            sure.getOrDefault(false, List.of()).stream()
                .filter(each -> occurrences(each) >= minCount - 1 && isBorneOut(each, known)))
        // The longer source is the whole term.
        .sorted(
            Comparator.comparingDouble(
                each ->
                    -each.fit()
                        * (each.first.words > each.second.words ? 1 / NEARLY_BEST : 1)
                        * (isWhole(each.first) ? 1 : NEARLY_BEST)))
        .filter(each -> taken.add(each.second))
        .map(this::written)
        .filter(each -> !lettersOf(each.first).equals(lettersOf(each.second)))
        .forEach(ranked::add);
    ranked.sort(
        Comparator.comparingDouble((Ranked each) -> -each.score).thenComparing(Ranked::first));
    return ranked;
  }

  /** A repeated sentence counts here, but says nothing more about which words go together. */
  private int occurrences(Pairing pairing) {
    return pairing
        .first
        .sentences
        .intStream()
        .filter(sentence -> second.bySentence.get(sentence).containsKey(pairing.second))
        .map(repeats::get)
        .sum();
  }

  private static String lettersOf(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]|s$", "");
  }

  private List<Pairing> bestPartners() throws IOException {
    Object2IntOpenHashMap<TermCandidates.Candidate> numbers = new Object2IntOpenHashMap<>();
    second.all.forEach(each -> numbers.put(each, numbers.size()));
    int[][] bySentence =
        second.bySentence.stream()
            .map(found -> found.keySet().stream().mapToInt(numbers::getInt).toArray())
            .toArray(int[][]::new);
    @Nullable Pairing[] best = new Pairing[first.all.size()];
    Parallel.forEach(
        best.length,
        () -> {
          int[] together = new int[second.all.size()];
          return i -> best[i] = bestPartner(first.all.get(i), bySentence, together);
        });
    return Stream.of(best).filter(Objects::nonNull).toList();
  }

  /** The counts are a buffer of zeros, one for each candidate of the second side. */
  private @Nullable Pairing bestPartner(
      TermCandidates.Candidate own, int[][] bySentence, int[] counts) {
    IntArrayList seen = new IntArrayList();
    for (int i = 0; i < own.sentences.size(); i++) {
      for (int other : bySentence[own.sentences.getInt(i)]) {
        if (counts[other]++ == 0) {
          seen.add(other);
        }
      }
    }
    Pairing best = null;
    for (int i = 0; i < seen.size(); i++) {
      int other = seen.getInt(i);
      if (counts[other] >= MIN_BORNE_OUT_COUNT) {
        Pairing pairing = new Pairing(own, second.all.get(other), counts[other]);
        best =
            pairing.dice() >= BORNE_OUT_DICE && (best == null || pairing.fit() > best.fit())
                ? pairing
                : best;
      }
      counts[other] = 0;
    }
    return best;
  }

  /** Whether each word's translation, by the pack or by a sure pair, is in the other side. */
  private boolean isBorneOut(Pairing pairing, Map<String, String> known) {
    return holds(pairing.second, pairing.first.key, known)
        || (pairing.first.words > 1
            && Stream.of(pairing.first.key.split(" "))
                .allMatch(word -> holds(pairing.second, word, known)));
  }

  private boolean holds(TermCandidates.Candidate other, String key, Map<String, String> known) {
    return Stream.concat(
            Stream.ofNullable(known.get(key)),
            translator == null
                ? Stream.empty()
                : translator.table().rows(new Phrase(key, key), 0.05).stream()
                    .map(row -> row.target().key()))
        .anyMatch(
            translation ->
                other.key.equals(translation)
                    || ((other.words > 1 || second.language.joinsCompounds())
                        && translation.length() > 2
                        && other.key.contains(translation)));
  }

  private Ranked written(Pairing pairing) {
    Map<List<String>, IntArrayList> wordings = new LinkedHashMap<>();
    pairing.first.sentences.forEach(
        sentence -> {
          String other = second.bySentence.get(sentence).get(pairing.second);
          if (other != null) {
            wordings
                .computeIfAbsent(
                    List.of(first.bySentence.get(sentence).getOrDefault(pairing.first, ""), other),
                    unused -> new IntArrayList())
                .add(sentence);
          }
        });
    // The base form is the shortest, and a capital may be that of a sentence's start.
    Map.Entry<List<String>, IntArrayList> base =
        Collections.min(
            wordings.entrySet(),
            Comparator.comparingInt(
                    (Map.Entry<List<String>, IntArrayList> each) ->
                        String.join("", each.getKey()).length())
                .thenComparingLong(
                    each ->
                        capitals(each.getKey().get(0), first.language)
                            + capitals(each.getKey().get(1), second.language))
                .thenComparingInt(each -> -each.getValue().size()));
    return new Ranked(
        base.getKey().get(0),
        base.getKey().get(1),
        score(pairing),
        occurrences(pairing),
        base.getValue().getInt(0));
  }

  private static long capitals(String text, Language language) {
    return language.capitalizesNouns()
        ? text.matches("\\p{Lu}\\p{Ll}+e[nmrs]? .*") ? 1 : 0
        : text.codePoints().filter(Character::isUpperCase).count();
  }

  private double score(Pairing pairing) {
    double form =
        (isNoun(pairing.first, first) && isNoun(pairing.second, second) ? 1 : 0.1)
            * (isWhole(pairing.first) && isWhole(pairing.second) ? 1 : 0.4);
    return form
        * (isFreePhrase(pairing) ? 0.3 : 1)
        * pairing.dice()
        * Math.log(pairing.count + 0.5)
        * Math.sqrt(keyness(pairing));
  }

  /**
   * In "new package" or "following command", an everyday word that is no noun is translated by a
   * word of its own.
   */
  private boolean isFreePhrase(Pairing pairing) {
    return translator != null
        && pairing.first.words > 1
        && pairing.second.words > 1
        && Stream.of(pairing.first.key.split(" "))
            .anyMatch(
                word ->
                    translator.table().evidence(word) >= MIN_EVERYDAY
                        && (first.of(word) == null
                            || !isNoun(Objects.requireNonNull(first.of(word)), first)));
  }

  private static boolean isNoun(TermCandidates.Candidate candidate, TermCandidates side) {
    return !side.knowsNouns()
        || candidate.asNoun
            >= (side.language.capitalizesNouns() ? 0.5 : MIN_NOUN_SHARE) * candidate.occurrences;
  }

  private static boolean isWhole(TermCandidates.Candidate candidate) {
    return candidate.whole >= MIN_WHOLE_SHARE * candidate.occurrences;
  }

  /**
   * The logarithm of how much commoner the term is here than in the pack's sources. Without a pack,
   * longer terms are taken to be rarer.
   */
  private double keyness(Pairing pairing) {
    if (translator == null) {
      return Math.min(2, pairing.first.words);
    }
    double general =
        Math.min(
            translator.table().evidence(pairing.first.key),
            translator.table().reversed().evidence(pairing.second.key));
    return Math.log1p(1e5 * pairing.count / first.bySentence.size() / (general + GENERAL_PRIOR));
  }
}
