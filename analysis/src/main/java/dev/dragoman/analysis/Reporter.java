package dev.dragoman.analysis;

/** Receives what long work has to say beside its result. May be called from several threads. */
public interface Reporter {
  /** Discards everything. */
  Reporter SILENT = message -> {};

  /** Something was skipped or assumed, and the user should know. */
  void warn(String message);

  /** A step begins or has ended. */
  default void status(String message) {}

  /** Part of a step is done. The total is 0 when it is not known. */
  default void progress(String step, long done, long total) {}
}
