package dev.dragoman.internal.formats.bitext;

import java.io.IOException;

/** Takes sentence pairs in the order of the language pair. A missing side is empty. */
public interface PairSink {
  void accept(String first, String second, long line) throws IOException;
}
