package dev.dragoman.internal.tagging;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What each feature adds to the scores of some labels. All rows lie in one array, since tagging
 * spends its time waiting for them to come from memory. Thread-safe once it is filled.
 */
final class Weights {
  private final Long2IntOpenHashMap starts = new Long2IntOpenHashMap(16, Hash.FAST_LOAD_FACTOR);

  /**
   * A row is its length, and then each label with the bits of its weight. The first row is empty.
   */
  private final IntArrayList rows = IntArrayList.of(0);

  void put(long feature, int[] labels, float[] values) {
    starts.put(feature, rows.size());
    rows.add(labels.length);
    for (int i = 0; i < labels.length; i++) {
      rows.add(labels[i]);
      rows.add(Float.floatToIntBits(values[i]));
    }
  }

  /** Adds the features' weights to the scores, and returns those. */
  float[] add(long[] features, float[] scores) {
    int[] cells = rows.elements();
    // All are looked up before any is read, so that the waits overlap.
    int[] from = new int[features.length];
    int[] to = new int[features.length];
    for (int i = 0; i < features.length; i++) {
      from[i] = starts.get(features[i]);
    }
    for (int i = 0; i < features.length; i++) {
      to[i] = from[i] + 2 * cells[from[i]];
    }
    for (int i = 0; i < features.length; i++) {
      for (int at = from[i] + 1; at < to[i]; at += 2) {
        scores[cells[at]] += Float.intBitsToFloat(cells[at + 1]);
      }
    }
    return scores;
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(starts.size());
    for (long feature : starts.keySet().longStream().sorted().toArray()) {
      int start = starts.get(feature);
      out.writeLong(feature);
      out.writeVInt(rows.getInt(start));
      for (int i = 0; i < rows.getInt(start); i++) {
        out.writeVInt(rows.getInt(start + 1 + 2 * i));
        out.writeInt(rows.getInt(start + 2 + 2 * i));
      }
    }
  }

  static Weights read(DataInput in) throws IOException {
    Weights weights = new Weights();
    for (int i = in.readVInt(); i > 0; i--) {
      long feature = in.readLong();
      int[] labels = new int[in.readVInt()];
      float[] values = new float[labels.length];
      for (int k = 0; k < labels.length; k++) {
        labels[k] = in.readVInt();
        values[k] = Float.intBitsToFloat(in.readInt());
      }
      weights.put(feature, labels, values);
    }
    return weights;
  }
}
