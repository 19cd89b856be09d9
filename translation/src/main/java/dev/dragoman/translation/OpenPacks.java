package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.io.FileStamp;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.store.PackNotReadyException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The packs that are mapped, each verified once and swapped when its file changes. What is mapped
 * is a private copy, since {@code cp} writes over a file in place. Thread-safe.
 */
final class OpenPacks implements Closeable {
  private static final System.Logger LOG = System.getLogger(OpenPacks.class.getName());

  /** A smaller pack is ready so soon that a query may wait for it. */
  private static final long MIN_SLOW_BYTES = 4 << 20;

  private final Map<Path, Loaded> loaded = new ConcurrentHashMap<>();

  /** How long a query waits for a pack to be prepared, or null for as long as that takes. */
  private final @Nullable Duration patience;

  /** Whether the files themselves are mapped, and each block is verified only when it is read. */
  private final boolean inPlace;

  /**
   * The last good pack at a path, and why the file that is there now was refused, if it was.
   *
   * @param coming the file's pack, while that is being prepared
   */
  private record Loaded(
      FileStamp stamp,
      @Nullable Pack pack,
      @Nullable BadInputException refusal,
      @Nullable CompletableFuture<Pack> coming) {
    Loaded(FileStamp stamp, @Nullable Pack pack, @Nullable BadInputException refusal) {
      this(stamp, pack, refusal, null);
    }

    boolean isCurrent(FileStamp now) {
      return stamp.equals(now) && (coming == null || !coming.isDone());
    }

    @SuppressWarnings(
        "FutureReturnValueIgnored") // nobody waits for a pack that is no longer wanted
    void abandonComing() {
      if (coming != null) {
        coming.thenAccept(IOUtils::closeWhileHandlingException);
      }
    }
  }

  OpenPacks(@Nullable Duration patience, boolean inPlace) {
    this.patience = patience;
    this.inPlace = inPlace;
  }

  /**
   * The file's pack, which the caller must close.
   *
   * @throws NoSuchFileException if the file is gone
   */
  Pack acquire(Path file, LanguagePair pair, Consumer<String> warnings) throws IOException {
    while (true) {
      FileStamp stamp = FileStamp.of(file);
      Loaded current = loaded.get(file);
      if (current == null || !current.isCurrent(stamp)) {
        current =
            loaded.compute(
                file,
                (path, old) ->
                    old != null && old.isCurrent(stamp) ? old : load(path, pair, stamp, old));
      }
      if (current.pack == null) {
        throw Objects.requireNonNull(current.refusal);
      }
      if (current.pack.retain()) {
        if (current.refusal != null) {
          warnings.accept(current.refusal.getMessage() + " The one before it is still in use.");
        }
        return current.pack;
      }
    }
  }

  private Loaded load(Path file, LanguagePair pair, FileStamp stamp, @Nullable Loaded old) {
    Pack previous = old == null ? null : old.pack;
    Pack pack = null;
    // All requests share the pack, so the limit of the one that opens it must not undo the work.
    try (WorkLimit unused = WorkLimit.apply(null)) {
      CompletableFuture<Pack> coming = old != null && old.stamp.equals(stamp) ? old.coming : null;
      if (coming == null && old != null) {
        old.abandonComing();
      }
      if (coming == null) {
        LayeredPack copy = inPlace ? LayeredPack.open(file) : LayeredPack.openCopy(file);
        coming =
            patience == null
                    || (copy.fits() && (previous == null || Files.size(file) < MIN_SLOW_BYTES))
                ? CompletableFuture.completedFuture(Pack.of(copy))
                : prepare(copy, patience);
      }
      if (!coming.isDone()) {
        return new Loaded(stamp, previous, new PackNotReadyException(file), coming);
      }
      pack = resultOf(coming, file);
      if (!inPlace) {
        pack.verify();
      }
      if (!pack.info().pair().sameLanguages(pair)) {
        throw new DamagedPackException(
            file, "it holds " + pack.info().pair() + ", not the pair it is named for");
      }
      IOUtils.closeWhileHandlingException(previous);
      return new Loaded(stamp, pack, null);
    } catch (BadInputException e) {
      IOUtils.closeWhileHandlingException(pack);
      LOG.log(System.Logger.Level.WARNING, e.getMessage());
      return new Loaded(stamp, previous, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Re-keys a pack if need be, and builds what its first query would have to wait for. */
  private static CompletableFuture<Pack> prepare(LayeredPack file, Duration patience) {
    CompletableFuture<Pack> coming =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                Pack pack = Pack.of(file);
                for (Language language : pack.info().pair().languages()) {
                  if (TermSplitter.splits(language)) {
                    TermSplitter.from(pack.translator(language).table());
                  }
                }
                return pack;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            work -> {
              Thread thread = new Thread(work, "dragomanPreparingPack");
              thread.setDaemon(true);
              thread.start();
            });
    coming
        .handle((pack, failure) -> true)
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    return coming;
  }

  private static Pack resultOf(CompletableFuture<Pack> done, Path file) {
    try {
      return done.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof BadInputException refusal
          ? refusal
          : new BadInputException(file + " could not be prepared: " + e.getCause(), e);
    }
  }

  /** Lets a file's mapping go with its last user. */
  void release(Path file) throws IOException {
    Loaded removed = loaded.remove(file);
    if (removed != null) {
      removed.abandonComing();
      IOUtils.close(removed.pack);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path file : loaded.keySet()) {
      release(file);
    }
  }
}
