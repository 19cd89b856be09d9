package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Parallel text from a file or from elsewhere. */
public interface Bitext {
  /** What a pack calls it. */
  String name();

  /** The user's own file that it is; null for a public source, whose quirks nobody can mend. */
  default @Nullable Path ownFile() {
    return null;
  }

  /** Streams the pairs, and says what they were. */
  Dictionary.Credit read(LanguagePair pair, PairSink sink, Reporter reporter) throws IOException;
}
