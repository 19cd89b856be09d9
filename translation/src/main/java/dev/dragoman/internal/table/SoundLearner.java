package dev.dragoman.internal.table;

import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.SoundRule;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Learns how a script is written in Latin letters from those entries of a pack that are names or
 * loanwords. Each character stands for a run of letters; EM finds the runs, starting from ICU's
 * romanization, which also picks the entries.
 */
final class SoundLearner {
  private static final int MAX_PAIRS = 20_000;
  private static final int MIN_PAIRS = 50;
  private static final int ROUNDS = 4;
  private static final int MAX_WORD_LENGTH = 16;
  private static final double MIN_LIKENESS = 0.5;
  private static final double MIN_HAN_LIKENESS = 0.3;
  private static final double MIN_PROBABILITY = 0.004;
  private static final double UNSEEN = 1e-7;

  private final List<String[]> pairs = new ArrayList<>();
  private final double[] letterCounts = new double[26];
  private Map<String, Double> probabilities = new HashMap<>();
  private boolean started;

  private SoundLearner() {}

  /** The rules between a pack's two scripts; none if it has only one, or few such entries. */
  static List<SoundRule> learn(StoredTable table) {
    SoundLearner learner = new SoundLearner();
    StoredTable foreign = isForeign(table) ? table : table.reversed();
    if (!isForeign(foreign) || isForeign(foreign.reversed())) {
      return List.of();
    }
    for (int id = 0; id < foreign.size(); id++) {
      learner.consider(foreign, id);
    }
    // The keys are sorted, so the first so many would leave out the end of the alphabet.
    Collections.shuffle(learner.pairs, new Random(0));
    learner.pairs.subList(Math.min(MAX_PAIRS, learner.pairs.size()), learner.pairs.size()).clear();
    return learner.pairs.size() < MIN_PAIRS ? List.of() : learner.rules();
  }

  private static boolean isForeign(StoredTable table) {
    return IntStream.range(0, 9)
            .filter(
                i ->
                    Scripts.isForeign(
                        table.headword((int) ((i + 1L) * table.size() / 10)).key().codePointAt(0)))
            .count()
        > 4;
  }

  private void consider(StoredTable table, int id) {
    Headword word = table.headword(id);
    // Han characters are folded in the key; in other scripts, the key has lost its ending.
    boolean han = Character.isIdeographic(word.key().charAt(0));
    String text =
        han
            ? word.key()
            : Transliteration.plain(
                word.forms().stream().min(Comparator.comparingInt(String::length)).orElseThrow());
    if (text.length() < 2
        || text.length() > (han ? 6 : MAX_WORD_LENGTH)
        || !Transliteration.isSpelledBySound(text, table.source())) {
      return;
    }
    String sound = Spelling.letters(Romanizer.romanize(text, table.source()));
    for (TableRow row : table.rows(new Phrase(word.key(), text), 0.2)) {
      for (String form :
          row.target().forms().subList(0, Math.min(2, row.target().forms().size()))) {
        String latin = Transliteration.plain(form);
        if (latin.length() >= 3
            && latin.length() <= MAX_WORD_LENGTH
            && Transliteration.isLatin(latin)
            && (!han || Character.isUpperCase(form.charAt(0)))
            && Spelling.similarity(sound, Spelling.letters(latin))
                >= (han ? MIN_HAN_LIKENESS : MIN_LIKENESS)) {
          pairs.add(new String[] {text, latin});
          latin.chars().forEach(letter -> letterCounts[letter - 'a']++);
          break;
        }
      }
    }
  }

  private List<SoundRule> rules() {
    Map<String, Double> counts = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      counts = new TreeMap<>();
      Map<String, Double> expected = new HashMap<>();
      pairs.forEach(pair -> count(pair[0], pair[1], expected));
      counts.putAll(expected);
      Map<Character, Double> totals = new HashMap<>();
      counts.forEach((rule, count) -> totals.merge(rule.charAt(0), count, Double::sum));
      probabilities = new HashMap<>();
      counts.forEach(
          (rule, count) ->
              probabilities.put(rule, count / (totals.getOrDefault(rule.charAt(0), 0.0) + 0.5)));
      started = true;
    }
    double letters = Arrays.stream(letterCounts).sum() + letterCounts.length;
    List<SoundRule> rules = new ArrayList<>();
    counts.forEach(
        (rule, count) -> {
          double probability = probabilities.getOrDefault(rule, 0.0);
          if (count >= 0.5 && probability >= MIN_PROBABILITY) {
            double chance =
                rule.chars()
                    .skip(1)
                    .mapToDouble(
                        letter -> StrictMath.log((letterCounts[letter - 'a'] + 1) / letters))
                    .sum();
            rules.add(
                new SoundRule(
                    rule.charAt(0),
                    rule.substring(1),
                    (float) (StrictMath.log(probability) - chance)));
          }
        });
    return rules;
  }

  /** A rule is keyed by its character followed by its letters. */
  private double probability(String rule) {
    if (started) {
      return probabilities.getOrDefault(rule, UNSEEN);
    }
    return probabilities.computeIfAbsent(
        rule,
        unused -> {
          String sound = Spelling.letters(Romanizer.romanize(rule.charAt(0)));
          String letters = Spelling.letters(rule.substring(1));
          double likeness =
              sound.isEmpty() && letters.isEmpty() ? 1 : Spelling.similarity(sound, letters);
          return StrictMath.exp(-3 * (1 - likeness) * Math.max(sound.length(), letters.length()));
        });
  }

  /** Adds the expected uses of each rule in one pair, by the forward-backward algorithm. */
  private void count(String text, String latin, Map<String, Double> counts) {
    int widest = Character.isIdeographic(text.charAt(0)) ? Transliteration.MAX_WIDTH : 4;
    double[][][] steps = new double[text.length()][latin.length() + 1][widest + 1];
    double[][] before = new double[text.length() + 1][latin.length() + 1];
    double[][] after = new double[text.length() + 1][latin.length() + 1];
    before[0][0] = 1;
    after[text.length()][latin.length()] = 1;
    for (int i = 0; i < text.length(); i++) {
      for (int j = 0; j <= latin.length(); j++) {
        for (int width = 0;
            before[i][j] > 0 && width <= Math.min(widest, latin.length() - j);
            width++) {
          steps[i][j][width] = probability(text.charAt(i) + latin.substring(j, j + width));
          before[i + 1][j + width] += before[i][j] * steps[i][j][width];
        }
      }
    }
    double all = before[text.length()][latin.length()];
    for (int i = text.length() - 1; i >= 0 && all > 0; i--) {
      for (int j = 0; j <= latin.length(); j++) {
        for (int width = 0; width <= Math.min(widest, latin.length() - j); width++) {
          double rest = steps[i][j][width] * after[i + 1][j + width];
          after[i][j] += rest;
          if (before[i][j] * rest > 0.001 * all) {
            counts.merge(
                text.charAt(i) + latin.substring(j, j + width),
                before[i][j] * rest / all,
                Double::sum);
          }
        }
      }
    }
  }
}
