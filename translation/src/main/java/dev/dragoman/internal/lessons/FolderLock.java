package dev.dragoman.internal.lessons;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Lets one run at a time change a pack and its folder of lessons, in any process. */
record FolderLock(Path folder, Path pack) {
  private static final int POLL_MILLIS = 200;

  /** Takes the lock, or refuses if another run has it. */
  Closeable take() throws IOException {
    Closeable lock = tryLock();
    if (lock == null) {
      throw new BadInputException("Another run is at work on " + pack + ". Wait for it to end.");
    }
    return lock;
  }

  /** Takes the lock as soon as no other run has it. */
  Closeable await(Reporter reporter) throws IOException {
    Closeable lock = tryLock();
    if (lock == null) {
      reporter.status("Waiting for the other run that is at work on " + pack);
    }
    try {
      for (; lock == null; lock = tryLock()) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for " + pack);
    }
    return lock;
  }

  private @Nullable Closeable tryLock() throws IOException {
    FileChannel channel =
        FileChannel.open(
            Files.createDirectories(folder).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException inThisProcess) {
      // It counts like a run in another process.
    }
    channel.close();
    return null;
  }
}
