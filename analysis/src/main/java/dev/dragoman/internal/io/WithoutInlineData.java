package dev.dragoman.internal.io;

import java.io.IOException;
import java.io.Reader;

/** Leaves out the content of data URLs, since one picture in a page may be longer than any text. */
final class WithoutInlineData extends Reader {
  private static final String START = ";base64,";
  private final Reader in;

  /** How much of the start has been seen; all of it while the data is being skipped. */
  private int matched;

  WithoutInlineData(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int kept = 0;
    for (int count; kept == 0 && length > 0; ) {
      count = in.read(buffer, offset, length);
      if (count < 0) {
        return -1;
      }
      for (int i = offset; i < offset + count; i++) {
        char c = buffer[i];
        if (matched < START.length()
            || !(c <= 'z' && (Character.isLetterOrDigit(c) || "+/=%".indexOf(c) >= 0))) {
          matched =
              matched < START.length() && c == START.charAt(matched)
                  ? matched + 1
                  : c == ';' ? 1 : 0;
          buffer[offset + kept++] = c;
        }
      }
    }
    return kept;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
