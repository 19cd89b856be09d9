package dev.dragoman.internal.store;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.SAME_STEM;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.SAME_WORD;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A headword whose forms are sorted into words. Porte, portes and port share a key, but only the
 * first two share their translations.
 *
 * @param words for each form, the place of the first form of the same word
 */
public record StoredHeadword(Headword headword, byte[] words) {

  /** A wording with less than this share of the best one's weight is taken for noise. */
  private static final double MIN_SHARE_OF_BEST = 0.2;

  /** In choosing what to show, the very form that was asked for counts by this power. */
  private static final double EXACTNESS = 3;

  /** How much each form speaks for a written word. One that is not listed goes with the nearest. */
  double[] closenessTo(String written) {
    List<String> forms = headword.forms();
    int nearest = nearestTo(written);
    double[] closeness = new double[forms.size()];
    for (int i = 0; i < closeness.length; i++) {
      closeness[i] =
          forms.get(i).equalsIgnoreCase(written)
              ? 1
              : words[i] == words[nearest] ? SAME_WORD : SAME_STEM;
    }
    return closeness;
  }

  /** The forms of the words that none of those given belongs to. */
  List<String> otherWords(List<String> given) {
    BitSet meant = new BitSet();
    given.forEach(form -> meant.set(words[nearestTo(form)]));
    return IntStream.range(0, words.length)
        .filter(form -> !meant.get(words[form]))
        .mapToObj(headword.forms()::get)
        .toList();
  }

  private int nearestTo(String written) {
    List<String> forms = headword.forms();
    int nearest = 0;
    for (int i = 1; i < forms.size(); i++) {
      nearest =
          distance(forms.get(i), written) < distance(forms.get(nearest), written) ? i : nearest;
    }
    return nearest;
  }

  /** The characters after the common beginning. */
  private static int distance(String one, String other) {
    int common = 0;
    while (one.regionMatches(true, common, other, common, 1)) {
      common++;
    }
    return one.length() + other.length() - 2 * common;
  }

  /** The headword as one row means it: the row's forms first, then the others of the same words. */
  Headword asIn(List<Wording> wordings, double[] closeness) {
    if (wordings.isEmpty() || words.length == 1) {
      return headword;
    }
    double[] weights = new double[words.length];
    wordings.forEach(
        wording ->
            weights[wording.target()] +=
                wording.share() * Math.pow(closeness[wording.source()], EXACTNESS));
    double least = MIN_SHARE_OF_BEST * Arrays.stream(weights).max().orElseThrow();
    BitSet meant = new BitSet();
    IntStream.range(0, words.length)
        .filter(form -> weights[form] >= least)
        .forEach(form -> meant.set(words[form]));
    Set<String> seen = new HashSet<>();
    return new Headword(
        headword.key(),
        IntStream.range(0, words.length)
            .filter(form -> meant.get(words[form]))
            .boxed()
            .sorted(Comparator.comparingDouble(form -> -weights[form]))
            .map(headword.forms()::get)
            .filter(form -> seen.add(form.toLowerCase(Locale.ROOT)))
            .toList(),
        headword.evidence());
  }
}
