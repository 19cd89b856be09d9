package dev.dragoman.internal.machine;

import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Translates a batch of lines. */
public interface LineTranslator {
  /** How much a batch may hold. It always has a line, however long. */
  record Limits(int lines, int characters) {}

  /** The batch was too large to be answered; a smaller one may do. */
  final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLargeException(String message) {
      super(message);
    }
  }

  /** What messages call it, as the subject of a sentence. */
  String name();

  /** The same for translators that give the same answers. Only a digest of it is stored. */
  String identity();

  Limits limits();

  /** Whether it can choose among the site's terms when it is asked again. */
  default boolean followsInstructions() {
    return false;
  }

  /**
   * Returns one line for each, with " | " between several answers. The folder is for temporary
   * files.
   */
  List<String> translate(List<String> lines, LanguagePair pair, Assignment assignment, Path folder)
      throws IOException;
}
