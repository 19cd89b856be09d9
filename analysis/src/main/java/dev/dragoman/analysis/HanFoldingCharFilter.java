package dev.dragoman.analysis;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;
import dev.dragoman.internal.text.WordLists;
import java.io.IOException;
import java.io.Reader;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.CharFilter;

/**
 * Replaces Han characters by their modern variants before a segmenter sees them. One UTF-16 unit
 * always becomes one, so offsets need no correction.
 */
final class HanFoldingCharFilter extends CharFilter {
  private static final char FIRST = '\u3400';
  private static final char LAST = '\uFAFF';
  private static final char[] NEW_KANJI = newKanji();

  /** Filled as characters are met: ICU's transform is too slow to run on whole texts. */
  private static final char[] SIMPLIFIED = new char[LAST - FIRST + 1];

  private final IntUnaryOperator fold;

  private HanFoldingCharFilter(Reader input, IntUnaryOperator fold) {
    super(input);
    this.fold = fold;
  }

  static Reader toSimplifiedChinese(Reader input) {
    return new HanFoldingCharFilter(input, HanFoldingCharFilter::simplified);
  }

  static Reader toNewKanji(Reader input) {
    return new HanFoldingCharFilter(
        input, c -> NEW_KANJI[c - FIRST] == 0 ? c : NEW_KANJI[c - FIRST]);
  }

  private static char[] newKanji() {
    char[] table = new char[LAST - FIRST + 1];
    for (String pair : WordLists.words("old-kanji.txt")) {
      table[pair.charAt(0) - FIRST] = pair.charAt(1);
    }
    return table;
  }

  /** Racing threads write the same value, so the table needs no lock. */
  private static int simplified(int c) {
    if (SIMPLIFIED[c - FIRST] == 0) {
      String folded =
          Simplifier.apply(Normalizer2.getNFCInstance().normalize(Character.toString(c)));
      SIMPLIFIED[c - FIRST] = folded.length() == 1 ? folded.charAt(0) : (char) c;
    }
    return SIMPLIFIED[c - FIRST];
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = input.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] >= FIRST && buffer[i] <= LAST && Character.isIdeographic(buffer[i])) {
        buffer[i] = (char) fold.applyAsInt(buffer[i]);
      }
    }
    return count;
  }

  @Override
  protected int correct(int offset) {
    return offset;
  }

  /** Loads ICU's rules only when Chinese is analyzed. */
  private static final class Simplifier {
    private static final Transliterator TRANSFORM =
        Transliterator.getInstance("Traditional-Simplified");

    static synchronized String apply(String character) {
      return TRANSFORM.transliterate(character);
    }
  }
}
