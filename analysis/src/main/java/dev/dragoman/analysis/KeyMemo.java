package dev.dragoman.analysis;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a language's token filters make of its common words. Stemming takes most of the
 * time of analysis, and text repeats its words. Thread-safe.
 */
final class KeyMemo {
  /** A slot fills about 150 bytes, so a language takes under half a percent of the heap. */
  private static final int SLOTS =
      Integer.highestOneBit((int) Math.min(1 << 18, Runtime.getRuntime().maxMemory() >> 15));

  private final Analyzer filters;

  /**
   * A word takes the place of another with its hash. Any thread may write one, as all are right.
   */
  private final @Nullable Entry[] entries = new Entry[SLOTS];

  /** A token, and its key, which is empty if the filters drop it. */
  record Entry(String token, String key, boolean content) {}

  /** The analyzer takes its whole text for one token. */
  KeyMemo(Analyzer filters) {
    this.filters = filters;
  }

  Entry of(CharTermAttribute token) throws IOException {
    char[] letters = token.buffer();
    int hash = 0;
    for (int i = 0; i < token.length(); i++) {
      hash = 31 * hash + letters[i];
    }
    int slot = (hash ^ hash >>> 15) & (SLOTS - 1);
    Entry known = entries[slot];
    if (known == null || known.token.hashCode() != hash || !known.token.contentEquals(token)) {
      known = analyze(token.toString());
      entries[slot] = known;
    }
    return known;
  }

  private Entry analyze(String token) throws IOException {
    try (TokenStream stream = filters.tokenStream("", token)) {
      stream.reset();
      Entry entry =
          stream.incrementToken()
              ? new Entry(
                  token,
                  stream.getAttribute(CharTermAttribute.class).toString(),
                  FunctionWordFilter.isContent(stream.getAttribute(TypeAttribute.class)))
              : new Entry(token, "", false);
      stream.end();
      return entry;
    }
  }
}
