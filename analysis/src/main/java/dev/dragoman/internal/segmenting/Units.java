package dev.dragoman.internal.segmenting;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text as the smallest pieces that words are made of: a letter of a script without spaces, with
 * its marks; or a whole number or word of any other script. Pieces in a run may join; a space or a
 * punctuation mark ends the run.
 *
 * @param starts where each piece begins
 * @param ends where each ends
 * @param symbols a hash of each, the same for all numbers and for all spaced words; 0 for a mark
 */
public record Units(int[] starts, int[] ends, long[] symbols) {
  private static final long NUMBER = 1;
  private static final long SPACED = 2;
  private static final Pattern UNSPACED =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}&&[^\\p{Nd}\\p{P}]]");
  private static final Pattern PIECE =
      Pattern.compile(
          "("
              + UNSPACED
              + "\\p{M}{0,8})|(\\p{Nd}{1,40}(?:[.,．]\\p{Nd}{1,40}){0,8}[%％]?)|([\\p{L}\\p{M}&&[^"
              + UNSPACED
              + "]]{1,100})|[^\\s\\p{Z}]");

  public static Units of(CharSequence text) {
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    LongArrayList symbols = new LongArrayList();
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      starts.add(piece.start());
      ends.add(piece.end());
      symbols.add(
          piece.start(1) >= 0
              ? Integer.toUnsignedLong(piece.group().hashCode()) + 3
              : piece.start(2) >= 0 ? NUMBER : piece.start(3) >= 0 ? SPACED : 0);
    }
    return new Units(starts.toIntArray(), ends.toIntArray(), symbols.toLongArray());
  }

  public int size() {
    return symbols.length;
  }

  /** Whether a piece may be in one word with the one before it. */
  public boolean joins(int piece) {
    return piece > 0
        && piece < size()
        && ends[piece - 1] == starts[piece]
        && symbols[piece] != 0
        && symbols[piece - 1] != 0
        && symbols[piece] != SPACED
        && symbols[piece - 1] != SPACED;
  }

  /**
   * The hash of a string with one more piece; that of the empty string is 0. Models store these.
   */
  public static long extend(long hash, long symbol) {
    return HashCommon.murmurHash3(hash * 0x9E3779B97F4A7C15L + symbol + 1);
  }
}
