package dev.dragoman.internal.mining;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.evidence.Vocabulary;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Judges the pairs of a parallel text, a batch at a time. Beyond a batch, it needs 16 bytes for
 * each pair that it has seen. Not thread-safe.
 */
public final class PairFilter {
  /** So many pairs teach most of their words, and fit into a heap of 1 GB. */
  public static final int BATCH = 100_000;

  /** A side with this share of its words unchanged on the other was left untranslated. */
  private static final double UNTRANSLATED = 0.8;

  /** With this share of known words, a sentence is in its language. */
  private static final double SURELY_OWN = 0.95;

  /**
   * How much likelier, in nats, another language must be: always, and more if all words are known.
   */
  private static final double LEAST_MARGIN = 0.1;

  private static final double MARGIN_OF_KNOWN = 0.3;
  private static final double LEAST_COVERAGE = 0.3;
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  private final LanguagePair pair;
  private final @Nullable Translator translator;
  private final double leastProbability;
  private final LongOpenHashSet seen = new LongOpenHashSet();

  /** What becomes of a pair. One with several faults gets the first. */
  public enum Verdict {
    KEPT,
    EMPTY,
    UNTRANSLATED,
    REPEATED,
    WRONG_LANGUAGE,
    MISALIGNED
  }

  public PairFilter(LanguagePair pair, @Nullable Translator translator, double leastProbability) {
    this.pair = pair;
    this.translator = translator;
    this.leastProbability = leastProbability;
  }

  /** The verdict on each pair of the next batch. */
  public Verdict[] judge(List<String> sources, List<String> targets, Reporter reporter)
      throws IOException {
    Verdict[] verdicts =
        IntStream.range(0, sources.size())
            .mapToObj(i -> byLetters(sources.get(i), targets.get(i)))
            .toArray(Verdict[]::new);
    Bilingual words = Bilingual.ofSentences(pair, translator, sources, targets, reporter);
    TextPair texts = words.pair(0, 0);
    Parallel.forEach(
        verdicts.length,
        () ->
            i -> {
              if (verdicts[i] == Verdict.KEPT
                  && (isForeign(sources.get(i), texts, i, words.sourceWords())
                      || isForeign(targets.get(i), texts.reversed(), i, words.targetWords()))) {
                verdicts[i] = Verdict.WRONG_LANGUAGE;
              }
            });
    // Wrong pairs seldom agree on a link, so they teach little and need not be kept out.
    List<Step> open =
        IntStream.range(0, verdicts.length)
            .filter(i -> verdicts[i] == Verdict.KEPT)
            .mapToObj(i -> new Step(i, i + 1, i, i + 1))
            .toList();
    PairFeatures features = new PairFeatures(words, texts.learn(open), texts.ratio(open));
    for (int k = 0; k < open.size(); k++) {
      int i = open.get(k).sourceStart();

      if (Odds.probability(Odds.AGAINST_CHANCE.of(features.of(i, i))) < leastProbability) {
        verdicts[i] = Verdict.MISALIGNED;
      }
    }
    return verdicts;
  }

  private Verdict byLetters(String source, String target) {
    List<String> left = lettersOf(source);
    List<String> right = lettersOf(target);
    if (left.isEmpty() || right.isEmpty()) {
      return Verdict.EMPTY;
    }
    if (left.equals(right) || (isWithin(left, right) && isWithin(right, left))) {
      return Verdict.UNTRANSLATED;
    }
    BytesRef both = new BytesRef(String.join("", left) + "\t" + String.join("", right));
    long hash =
        (long) StringHelper.murmurhash3_x86_32(both, 1) << 32
            ^ Integer.toUnsignedLong(StringHelper.murmurhash3_x86_32(both, 2));
    return seen.add(hash) ? Verdict.KEPT : Verdict.REPEATED;
  }

  private static List<String> lettersOf(String text) {
    return NO_LETTERS
        .splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static boolean isWithin(List<String> words, List<String> others) {
    return words.stream().filter(new HashSet<>(others)::contains).count()
        > UNTRANSLATED * words.size();
  }

  /**
   * The model is unsure of a short sentence, so the fewer words the pack knows, the less it must
   * be.
   */
  private static boolean isForeign(
      String text, TextPair texts, int sentence, Vocabulary vocabulary) {
    int[] words =
        IntStream.of(texts.source().words()[sentence])
            .filter(word -> Character.isLetter(vocabulary.word(word).key().charAt(0)))
            .toArray();
    double own =
        IntStream.of(words)
                .filter(word -> !vocabulary.word(word).content() || texts.forward().known[word])
                .count()
            / (words.length + 0.5);
    if (own > SURELY_OWN && Scripts.writes(vocabulary.language(), text)) {
      return false;
    }
    Map<Language, Double> scores = LanguageDetector.scores(text);
    double best = scores.values().stream().max(Double::compare).orElse(0.0);
    double claimed =
        scores.getOrDefault(
            vocabulary.language(),
            Scripts.writes(vocabulary.language(), text) ? best : Double.NEGATIVE_INFINITY);
    // Without a pack, unknown words say nothing.
    double doubt = texts.forward().coverage < LEAST_COVERAGE ? 0.5 : own;
    return best - claimed > LEAST_MARGIN + MARGIN_OF_KNOWN * doubt * doubt;
  }
}
