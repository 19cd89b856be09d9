package dev.dragoman.internal.store;

import dev.dragoman.analysis.BadInputException;
import java.nio.file.Path;

/** A pack is being re-keyed, and can be used once that is done. */
public final class PackNotReadyException extends BadInputException {
  private static final long serialVersionUID = 1;

  public PackNotReadyException(Path file) {
    super(file.getFileName() + " was made with another analysis, and is still being re-keyed.");
  }
}
