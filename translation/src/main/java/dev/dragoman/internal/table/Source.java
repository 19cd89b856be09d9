package dev.dragoman.internal.table;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;

/** Something that a pack is built from. */
public interface Source {
  /**
   * Reads the source, and says what it was.
   *
   * @throws BadInputException if the source is malformed
   */
  void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException;
}
