package dev.dragoman.internal.scoring;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * A list that holds its single terms in one array. A word may have thousands of compounds, and as
 * objects each would take six times the room. Immutable.
 */
final class PackedAlternatives extends AbstractList<Alternative> implements RandomAccess {
  private static final int BYTES_AN_OBJECT = 150;

  private final byte[] bytes;
  private final int[] ends;

  /** The phrases and the terms with blockers, by their places in the list. */
  private final Int2ObjectMap<Alternative> others = new Int2ObjectOpenHashMap<>(0);

  PackedAlternatives(List<Alternative> alternatives) {
    BytesRefBuilder all = new BytesRefBuilder();
    ends = new int[alternatives.size()];
    for (int i = 0; i < ends.length; i++) {
      Alternative each = alternatives.get(i);
      if (each.equals(Alternative.of(each.terms().get(0)))) {
        all.append(each.terms().get(0));
      } else {
        others.put(i, each);
      }
      ends[i] = all.length();
    }
    bytes = Arrays.copyOf(all.bytes(), all.length());
  }

  @Override
  public Alternative get(int index) {
    int start = index == 0 ? 0 : ends[index - 1];
    Alternative other = start == ends[index] ? others.get(index) : null;
    return other != null ? other : Alternative.of(new BytesRef(bytes, start, ends[index] - start));
  }

  @Override
  public int size() {
    return ends.length;
  }

  int ramBytesUsed() {
    return bytes.length + Integer.BYTES * ends.length + BYTES_AN_OBJECT * others.size();
  }
}
