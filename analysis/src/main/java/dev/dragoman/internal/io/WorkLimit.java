package dev.dragoman.internal.io;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a server stop long work on the current thread. Loops that can run long call {@link #check},
 * which does nothing unless the thread is inside {@link #apply}.
 */
public final class WorkLimit implements AutoCloseable {
  private static final ThreadLocal<@Nullable BooleanSupplier> CURRENT = new ThreadLocal<>();

  private final @Nullable BooleanSupplier outer = CURRENT.get();

  /** The limit was reached, and the work is abandoned. */
  public static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Reached() {
      super("The request's limit was reached.", null, false, false);
    }
  }

  private WorkLimit() {}

  /** Limits this thread's work until the result is closed. Null lifts the limit instead. */
  public static WorkLimit apply(@Nullable BooleanSupplier isReached) {
    WorkLimit limit = new WorkLimit();
    CURRENT.set(isReached);
    return limit;
  }

  static boolean applies() {
    return CURRENT.get() != null;
  }

  /** Throws {@link Reached} if the limit is. */
  public static void check() {
    BooleanSupplier isReached = CURRENT.get();
    if (isReached != null && isReached.getAsBoolean()) {
      throw new Reached();
    }
  }

  @Override
  public void close() {
    CURRENT.set(outer);
  }
}
