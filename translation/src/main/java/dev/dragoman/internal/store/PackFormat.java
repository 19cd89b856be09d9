package dev.dragoman.internal.store;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** The constants and encodings of the pack file, whose layout docs/architecture.md gives. */
final class PackFormat {
  static final String CODEC = "DragomanPack";
  static final int FIRST_VERSION = 1;
  static final int VERSION = 2;

  /** A pack with lessons, which holds several tables of the versions above. */
  static final int LAYERED_VERSION = 3;

  /** Each block of this many bytes has a checksum of its own. */
  static final int BLOCK_BYTES = 1 << 16;

  /** A wording's share is kept in a byte. */
  static final float STEPS_PER_SHARE = 255;

  /** The offset and checksum of the directory, which stand before Lucene's footer. */
  static final int TRAILER_BYTES = Long.BYTES + Integer.BYTES;

  /** Scores are kept as logarithms in 16 bits: good to 0.025%, down to 1e-14. */
  private static final double STEPS_PER_NAT = 2048;

  private PackFormat() {}

  static short encode(float probability) {
    return (short)
        Math.round(Math.max(0, Math.min(0xFFFF, -StrictMath.log(probability) * STEPS_PER_NAT)));
  }

  static float decode(short code) {
    return (float) Math.exp(-Short.toUnsignedInt(code) / STEPS_PER_NAT);
  }

  /** Where the four sections of one language begin, and how many headwords it has. */
  record Side(int size, long headwords, long headwordOffsets, long rows, long rowOffsets) {
    void write(DataOutput out) throws IOException {
      out.writeInt(size);
      for (long start : new long[] {headwords, headwordOffsets, rows, rowOffsets}) {
        out.writeLong(start);
      }
    }

    static Side read(DataInput in) throws IOException {
      return new Side(in.readInt(), in.readLong(), in.readLong(), in.readLong(), in.readLong());
    }
  }
}
