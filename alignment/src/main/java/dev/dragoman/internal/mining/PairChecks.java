package dev.dragoman.internal.mining;

import dev.dragoman.alignment.FilterRule;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.Network;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.evidence.Vocabulary;
import dev.dragoman.internal.formats.collections.Boilerplate;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the rules of filtering to one batch of pairs. Not thread-safe. */
public final class PairChecks {
  /** With this share of known words, a sentence is in its language. */
  private static final double SURELY_OWN = 0.88;

  /**
   * How much likelier, in nats, another language must be: always, and more if all words are known.
   */
  private static final double MIN_MARGIN = 0.1;

  private static final double MARGIN_OF_KNOWN = 0.3;
  private static final double MIN_COVERAGE = 0.3;

  private final Set<FilterRule> rules;
  private final Contradictions contradictions;
  private final LongOpenHashSet seen = new LongOpenHashSet();

  public PairChecks(LanguagePair pair, Set<FilterRule> rules) {
    this.rules = Set.copyOf(rules);
    this.contradictions = new Contradictions(pair);
  }

  /**
   * Fills in each pair's first fault, or null, and returns the probabilities that they are
   * translations.
   */
  public double[] check(
      List<String> sources, List<String> targets, Bilingual words, @Nullable FilterRule[] faults)
      throws IOException {
    Arrays.setAll(faults, i -> byLetters(sources.get(i), targets.get(i)));
    TextPair texts = words.pair(0, 0);
    Parallel.forEach(
        faults.length,
        () ->
            i ->
                faults[i] =
                    faults[i] != null
                        ? faults[i]
                        : byWords(sources.get(i), targets.get(i), words, i));
    // Wrong pairs seldom agree on a link, so they teach little and need not be kept out.
    List<Step> open =
        IntStream.range(0, faults.length)
            .filter(i -> faults[i] == null)
            .mapToObj(i -> new Step(i, i + 1, i, i + 1))
            .toList();
    TextPair taught = texts.learn(open);
    double ratio = texts.ratio(open);
    double[] probabilities = new double[faults.length];
    Parallel.forEach(
        faults.length,
        () -> {
          PairFeatures features = new PairFeatures(words, taught, ratio);
          return i -> {
            probabilities[i] =
                Network.probability(PairClassifier.AGAINST_CHANCE.of(features.of(i, i)));
            if (faults[i] == null
                && rules.contains(FilterRule.INCOMPLETE)
                && features.isIncomplete(i, i)) {
              faults[i] = FilterRule.INCOMPLETE;
            }
          };
        });
    return probabilities;
  }

  private @Nullable FilterRule byLetters(String source, String target) {
    if (rules.contains(FilterRule.EMPTY)
        && !(Cleaner.hasLetters(source) && Cleaner.hasLetters(target))) {
      return FilterRule.EMPTY;
    } else if (rules.contains(FilterRule.CONTENTS)
        && (Cleaner.isContents(source) || Cleaner.isContents(target))) {
      return FilterRule.CONTENTS;
    } else if (rules.contains(FilterRule.UNTRANSLATED) && Cleaner.isUntranslated(source, target)) {
      return FilterRule.UNTRANSLATED;
    }
    return rules.contains(FilterRule.REPEATED)
            && !seen.add(
                Boilerplate.hash(
                    String.join("", Cleaner.words(source))
                        + "\t"
                        + String.join("", Cleaner.words(target))))
        ? FilterRule.REPEATED
        : null;
  }

  private @Nullable FilterRule byWords(String source, String target, Bilingual words, int number) {
    TextPair texts = words.pair(0, 0);
    if (rules.contains(FilterRule.WRONG_LANGUAGE)
        && (isForeign(source, target, texts, number, words.sourceWords())
            || isForeign(target, source, texts.reversed(), number, words.targetWords()))) {
      return FilterRule.WRONG_LANGUAGE;
    } else if (rules.contains(FilterRule.NUMBERS) && Contradictions.inNumbers(source, target)) {
      return FilterRule.NUMBERS;
    }
    return rules.contains(FilterRule.NEGATION) && contradictions.inNegation(source, target)
        ? FilterRule.NEGATION
        : null;
  }

  /**
   * The model is unsure of a short sentence, so the fewer words the pack knows, the less it must
   * be.
   */
  private static boolean isForeign(
      String sentenceText, String other, TextPair texts, int sentence, Vocabulary vocabulary) {
    // Names and commands stand on both sides, and are in neither language.
    Set<String> shared = Set.copyOf(Cleaner.words(other));
    String text =
        Stream.of(sentenceText.split(" "))
            .filter(word -> !shared.containsAll(Cleaner.words(word)))
            .collect(Collectors.joining(" "));
    int[] words =
        IntStream.of(texts.source().words()[sentence])
            .filter(
                word ->
                    Character.isLetter(vocabulary.word(word).key().charAt(0))
                        && !shared.contains(vocabulary.word(word).text().toLowerCase(Locale.ROOT)))
            .toArray();
    double own =
        IntStream.of(words)
                .filter(word -> !vocabulary.word(word).content() || texts.forward().known[word])
                .count()
            / (words.length + 0.5);
    if (text.isEmpty()
        || ((own > SURELY_OWN || (words.length < 2 && text.length() < sentenceText.length()))
            && Scripts.writes(vocabulary.language(), text))) {
      return false;
    }
    Map<Language, Double> scores = LanguageDetector.scores(text);
    double best = scores.values().stream().max(Double::compare).orElse(0.0);
    double claimed =
        scores.getOrDefault(
            vocabulary.language(),
            Scripts.writes(vocabulary.language(), text) ? best : Double.NEGATIVE_INFINITY);
    // Without a pack, unknown words say nothing.
    double doubt = texts.forward().coverage < MIN_COVERAGE ? 0.5 : own;
    return best - claimed > MIN_MARGIN + MARGIN_OF_KNOWN * doubt * doubt;
  }
}
