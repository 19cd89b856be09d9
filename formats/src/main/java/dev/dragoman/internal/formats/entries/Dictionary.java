package dev.dragoman.internal.formats.entries;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Entries from a file or from elsewhere. */
public interface Dictionary {
  /** What a pack and messages call it. */
  String name();

  /** The user's own file that it is; null for a public source, whose quirks nobody can mend. */
  default @Nullable Path ownFile() {
    return null;
  }

  /** Reads the entries in the order of the pair. */
  Credit read(LanguagePair pair, Entries entries, Reporter reporter) throws IOException;

  /**
   * The format of a source, and the terms that it states.
   *
   * @param parts if it was made of others, the licence of each by its name
   */
  record Credit(String kind, String licence, Map<String, String> parts) {
    public Credit(String kind, String licence) {
      this(kind, licence, Map.of());
    }
  }
}
