package dev.dragoman.internal.monolingual;

import dev.dragoman.internal.store.TranslationTable;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * The similarity of words of two languages: the information of the features of both that the
 * dictionary links, over that of all their features. Thread-safe.
 */
final class WordSimilarity {
  private static final double MIN_SHARE_OF_BEST = 0.05;

  /** A feature that so many words have points to none of them. */
  private static final int MAX_HOLDERS = 300;

  private final Triples.Features[] source;
  private final Triples.Features[] target;
  private final int[][] translations;
  private final Int2ObjectOpenHashMap<IntArrayList> holders = new Int2ObjectOpenHashMap<>();

  WordSimilarity(Triples from, Triples to, TranslationTable dictionary) {
    source = from.features();
    target = to.features();
    translations = new int[from.size()][];
    Arrays.setAll(
        translations,
        word ->
            dictionary.rows(from.word(word), MIN_SHARE_OF_BEST).stream()
                .mapToInt(row -> to.id(row.target().key()))
                .filter(id -> id >= 0)
                .toArray());
    for (int word = 0; word < target.length; word++) {
      for (int feature : target[word].ids()) {
        holders.computeIfAbsent(feature, unused -> new IntArrayList(2)).add(word);
      }
    }
  }

  /** The dictionary's translations of a word that the target text has. */
  int[] translations(int word) {
    return translations[word];
  }

  /**
   * A source word's features in the target language, each with the index of the one it came from.
   */
  Int2IntOpenHashMap translatedFeatures(int word) {
    Int2IntOpenHashMap translated = new Int2IntOpenHashMap();
    for (int i = 0; i < source[word].ids().length; i++) {
      for (int partner : translations[Triples.partner(source[word].ids()[i])]) {
        translated.putIfAbsent(
            Triples.feature(partner, Triples.relation(source[word].ids()[i])), i);
      }
    }
    return translated;
  }

  double of(int word, Int2IntOpenHashMap translatedFeatures, int other) {
    BitSet linked = new BitSet();
    double shared = 0;
    for (int j = 0; j < target[other].ids().length; j++) {
      int i = translatedFeatures.getOrDefault(target[other].ids()[j], -1);
      if (i >= 0) {
        shared +=
            target[other].information()[j] + (linked.get(i) ? 0 : source[word].information()[i]);
        linked.set(i);
      }
    }
    return shared == 0 ? 0 : shared / (source[word].total() + target[other].total());
  }

  /** The target words that share most of these features, and at least a few. */
  int[] collocating(Int2IntOpenHashMap translatedFeatures, int minShared, int most) {
    Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
    translatedFeatures
        .keySet()
        .intStream()
        .mapToObj(holders::get)
        .filter(words -> words != null && words.size() <= MAX_HOLDERS)
        .forEach(words -> words.forEach(word -> shared.addTo(word, 1)));
    return shared
        .keySet()
        .intStream()
        .filter(word -> shared.get(word) >= minShared)
        .sorted()
        .boxed()
        .sorted(Comparator.comparingInt(word -> -shared.get(word.intValue())))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
