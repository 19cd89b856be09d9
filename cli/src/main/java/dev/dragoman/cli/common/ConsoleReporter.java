package dev.dragoman.cli.common;

import dev.dragoman.analysis.Reporter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Writes warnings and progress to standard error, a line at a time so that logs stay readable. */
public final class ConsoleReporter implements Reporter {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final PrintWriter err;
  private volatile long lastWritten = System.nanoTime();

  /** The step that is under way, when it was first heard of, and how much was done then. */
  private record Start(String step, long total, long done, long nanos) {}

  private volatile Start start = new Start("", 0, 0, 0);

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
  public void progress(String step, long done, long total) {
    long now = System.nanoTime();
    Start known = start;
    if (!known.step.equals(step) || known.total != total) {
      start = new Start(step, total, done, now);
    } else if (now - lastWritten >= QUIET_NANOS) {
      synchronized (this) {
        if (now - lastWritten >= QUIET_NANOS) {
          status(step + ": " + describe(done, total, done - known.done, now - known.nanos));
        }
      }
    }
  }

  /** How far a step is, and how long the rest takes at the rate of so much in so long. */
  static String describe(long done, long total, long progress, long nanos) {
    if (total <= 0) {
      return String.format(Locale.ROOT, "%,d so far", done);
    }
    String share = 100 * done / total + "%";
    if (progress <= 0 || done >= total) {
      return share;
    }
    long seconds = (long) Math.ceil(nanos / 1e9 * (total - done) / progress);
    return share
        + ", about "
        + (seconds < 2 * 60 ? seconds + " s" : Math.round(seconds / 60.0) + " min")
        + " left";
  }
}
