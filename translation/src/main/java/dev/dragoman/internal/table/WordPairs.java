package dev.dragoman.internal.table;

import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.wordalign.LinkCounts;
import java.io.IOException;

/** Sums the links between words, by their keys and by how they are written. Thread-safe. */
public final class WordPairs {
  private final LinkCounts ofKeys = new LinkCounts();
  private final LinkCounts ofForms = new LinkCounts();

  /** One side's words, by number. */
  public interface Vocabulary {
    /** The number of a written form's key. */
    int keyOf(int form);

    Phrase phrase(int form);

    /** How often a key occurs. */
    int frequency(int key);
  }

  /** Decides on a pair of keys. */
  public interface Filter {
    boolean keeps(int firstKey, int secondKey, double count);
  }

  private final Vocabulary first;
  private final Vocabulary second;

  public WordPairs(Vocabulary first, Vocabulary second) {
    this.first = first;
    this.second = second;
  }

  public void add(int firstForm, int secondForm, double link) {
    ofKeys.add(first.keyOf(firstForm), second.keyOf(secondForm), link);
    ofForms.add(firstForm, secondForm, link);
  }

  /** Passes on the pairs that the filter keeps. */
  public void addTo(Evidence evidence, Filter filter) throws IOException {
    ofForms.forEach(
        (left, right, count) -> {
          int firstKey = first.keyOf(left);
          int secondKey = second.keyOf(right);
          if (filter.keeps(firstKey, secondKey, ofKeys.get(firstKey, secondKey))) {
            evidence.pair(
                first.phrase(left),
                second.phrase(right),
                Scores.ofCount(count),
                first.frequency(firstKey),
                second.frequency(secondKey));
          }
        });
  }
}
