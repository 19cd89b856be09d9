package dev.dragoman.internal.segments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.apache.lucene.index.LeafReader;

/** Some words of a segment, sorted by a number that is made from each. Immutable. */
public final class WordOrder {
  private final SegmentWords words;

  /** Each has a word's number in the low half, and what it is sorted by in the high one. */
  private final long[] entries;

  private WordOrder(SegmentWords words, ToIntFunction<String> order) {
    LongStream.Builder found = LongStream.builder();
    words.forEach(
        (word, id) -> {
          long value = order.applyAsInt(word);
          if (value > 0) {
            found.add(value << 32 | id);
          }
        });
    this.words = words;
    this.entries = found.build().toArray();
    Arrays.sort(entries);
  }

  /**
   * The order, which is built if need be.
   *
   * @param name tells it from the field's other orders
   * @param order gives 0 for a word that is to be left out
   */
  public static WordOrder of(
      LeafReader segment, String field, Object name, ToIntFunction<String> order)
      throws IOException {
    return SegmentTables.get(
        segment,
        WordOrder.class,
        List.of(field, name),
        () -> new WordOrder(SegmentWords.of(segment, field), order));
  }

  /** Visits the words whose values lie in a range and pass a test, with their documents. */
  public void forEach(long from, long to, IntPredicate wanted, ObjIntConsumer<String> visitor) {
    int found = Arrays.binarySearch(entries, from << 32);
    for (int i = found < 0 ? ~found : found; i < entries.length && entries[i] >> 32 < to; i++) {
      if (wanted.test((int) (entries[i] >> 32))) {
        visitor.accept(words.word((int) entries[i]), words.docFreq((int) entries[i]));
      }
    }
  }
}
