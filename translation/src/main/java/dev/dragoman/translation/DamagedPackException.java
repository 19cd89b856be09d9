package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import java.nio.file.Path;

/** A file that is not a whole pack of a format that this version reads. */
public final class DamagedPackException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public DamagedPackException(Path file, String reason) {
    super(
        "The pack "
            + file
            + " cannot be used: "
            + reason
            + ". Copy it again, or rebuild it with 'dragoman pack build'.");
  }
}
