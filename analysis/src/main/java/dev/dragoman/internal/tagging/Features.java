package dev.dragoman.internal.tagging;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known around each word, as 64-bit hashes. Models store these hashes, so a change here is
 * a change of the models' format.
 */
final class Features {
  private static final int MARGIN = 2;

  private final long[] words;
  private final long[] shapes;
  private final long[] endings;
  private final long @Nullable [] tags;
  private final List<String> texts;

  /** With parts of speech, the features are a chunker's; without, a tagger's. */
  Features(List<String> sentence, @Nullable List<String> partsOfSpeech) {
    texts = sentence.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    words = column(sentence.size(), i -> hash(texts.get(i), 0, texts.get(i).length()));
    shapes = column(sentence.size(), i -> shape(sentence.get(i)));
    endings =
        column(
            sentence.size(),
            i ->
                suffix(
                    texts.get(i),
                    Character.isIdeographic(texts.get(i).isEmpty() ? ' ' : texts.get(i).charAt(0))
                        ? 1
                        : 3));
    tags =
        partsOfSpeech == null
            ? null
            : column(
                sentence.size(), i -> hash(partsOfSpeech.get(i), 0, partsOfSpeech.get(i).length()));
  }

  private static long[] column(int size, IntToLongFunction value) {
    long[] column = new long[size + 2 * MARGIN];
    for (int i = 0; i < size; i++) {
      column[i + MARGIN] = value.applyAsLong(i);
    }
    return column;
  }

  private static long join(long a, long b) {
    long mixed = (a ^ (a >>> 29)) * 0x9E3779B97F4A7C15L + b;
    return (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
  }

  private static long hash(String text, int from, int to) {
    long hash = 1;
    for (int i = from; i < to; i++) {
      hash = hash * 1_000_003 + text.charAt(i);
    }
    return hash;
  }

  private static long suffix(String word, int length) {
    return hash(word, Math.max(0, word.length() - length), word.length());
  }

  private static long prefix(String word, int length) {
    return hash(word, 0, Math.min(length, word.length()));
  }

  /** The runs of capitals, small letters, digits and marks. */
  private static long shape(String word) {
    long shape = 1;
    for (int i = 0, previous = -1; i < word.length(); i++) {
      char c = word.charAt(i);
      int kind = Character.isLetterOrDigit(c) ? Character.getType(c) : c;
      shape = kind == previous ? shape : shape * 131 + kind;
      previous = kind;
    }
    return shape;
  }

  int size() {
    return texts.size();
  }

  long[] context(int position) {
    int i = position + MARGIN;
    String text = texts.get(position);
    long[] w = words;
    long[] t = tags;
    long[] features =
        t == null
            ? new long[] {
              w[i],
              w[i - 1],
              w[i + 1],
              w[i - 2],
              w[i + 2],
              join(w[i - 1], w[i]),
              join(w[i], w[i + 1]),
              join(w[i], shapes[i]),
              join(shapes[i], Math.min(1, position)),
              join(shapes[i - 1], shapes[i]),
              join(shapes[i], shapes[i + 1]),
              endings[i - 1],
              endings[i + 1],
              join(w[i], endings[i + 1]),
              suffix(text, 1),
              suffix(text, 2),
              suffix(text, 3),
              suffix(text, 4),
              prefix(text, 1),
              prefix(text, 2),
              prefix(text, 3),
              Math.min(5, text.length())
            }
            : new long[] {
              w[i],
              w[i - 1],
              w[i + 1],
              w[i - 2],
              w[i + 2],
              join(w[i - 1], w[i]),
              join(w[i], w[i + 1]),
              t[i],
              t[i - 1],
              t[i + 1],
              t[i - 2],
              t[i + 2],
              join(t[i - 1], t[i]),
              join(t[i], t[i + 1]),
              join(t[i - 2], t[i - 1]),
              join(t[i + 1], t[i + 2]),
              join(join(t[i - 1], t[i]), t[i + 1]),
              join(join(t[i], t[i + 1]), t[i + 2]),
              join(join(t[i - 2], t[i - 1]), t[i]),
              join(w[i], t[i]),
              join(w[i], t[i + 1]),
              join(w[i], t[i - 1]),
              join(t[i], w[i + 1]),
              join(t[i], w[i - 1]),
              suffix(text, 2),
              prefix(text, 2)
            };
    Arrays.setAll(features, template -> join(template, features[template]));
    return features;
  }

  /** The features that depend on the previous label, which is -1 at the start. */
  long[] after(int previous, int position) {
    int i = position + MARGIN;
    long label = join(-1, previous);
    return new long[] {
      label, join(label + 1, words[i]), join(label + 2, tags == null ? endings[i] : tags[i])
    };
  }
}
