package dev.dragoman.analysis;

import java.nio.file.Path;

/** Input that the user can put right. The message says where, why and how, and is fit to show. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault in one line of a file; lines count from 1. */
  public BadInputException(Path file, long line, String reason) {
    super(file + ", line " + line + ": " + reason);
  }
}
