package dev.dragoman.internal.store;

import dev.dragoman.analysis.BadInputException;
import java.nio.file.Path;

/** A pack is being re-keyed or prepared, and can be used once that is done. */
public final class PackNotReadyException extends BadInputException {
  private static final long serialVersionUID = 1;

  public PackNotReadyException(Path file) {
    super(
        file.getFileName()
            + " is still being prepared, or re-keyed if it was made with another analysis.");
  }
}
