package dev.dragoman.cli.common;

import dev.dragoman.analysis.Reporter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Writes warnings and progress to standard error, a line at a time so that logs stay readable. */
public final class ConsoleReporter implements Reporter {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final PrintWriter err;
  private long lastWritten = System.nanoTime();

  public ConsoleReporter(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void warn(String message) {
    status("warning: " + message);
  }

  @Override
  public synchronized void status(String message) {
    err.println(message);
    err.flush();
    lastWritten = System.nanoTime();
  }

  @Override
  public synchronized void progress(String step, long done, long total) {
    if (System.nanoTime() - lastWritten >= QUIET_NANOS) {
      status(
          step
              + ": "
              + (total > 0
                  ? 100 * done / total + "%"
                  : String.format(Locale.ROOT, "%,d so far", done)));
    }
  }
}
