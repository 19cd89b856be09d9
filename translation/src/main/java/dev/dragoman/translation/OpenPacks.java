package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.FileStamp;
import dev.dragoman.internal.io.WorkLimit;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The packs that are mapped, each verified once and swapped when its file changes. Thread-safe. */
final class OpenPacks implements Closeable {
  private static final System.Logger LOG = System.getLogger(OpenPacks.class.getName());

  private final Map<Path, Loaded> loaded = new ConcurrentHashMap<>();

  /** The last good pack at a path, and why the file that is there now was refused, if it was. */
  private record Loaded(
      FileStamp stamp, @Nullable Pack pack, @Nullable BadInputException refusal) {}

  /**
   * The file's pack, which the caller must close.
   *
   * @throws NoSuchFileException if the file is gone
   */
  Pack acquire(Path file, LanguagePair pair, Consumer<String> warnings) throws IOException {
    while (true) {
      FileStamp stamp = FileStamp.of(file);
      Loaded current = loaded.get(file);
      if (current == null || !current.stamp.equals(stamp)) {
        current =
            loaded.compute(
                file,
                (path, old) ->
                    old != null && old.stamp.equals(stamp) ? old : load(path, pair, stamp, old));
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

  private static Loaded load(Path file, LanguagePair pair, FileStamp stamp, @Nullable Loaded old) {
    Pack previous = old == null ? null : old.pack;
    Pack pack = null;
    // All requests share the pack, so the limit of the one that opens it must not undo the work.
    try (WorkLimit unused = WorkLimit.apply(null)) {
      pack = Pack.open(file);
      pack.verify();
      if (!pack.info().pair().sameLanguages(pair)) {
        throw new DamagedPackException(
            file, "it holds " + pack.info().pair() + ", not the pair it is named for");
      }
      IOUtils.closeWhileHandlingException(previous);
      return new Loaded(stamp, pack, null);
    } catch (BadInputException e) {
      IOUtils.closeWhileHandlingException(pack);
      LOG.log(System.Logger.Level.WARNING, e.getMessage());
      // A file that was written over in place has taken the old pack's bytes with it.
      if (old != null && old.refusal == null && Objects.equals(old.stamp.inode(), stamp.inode())) {
        IOUtils.closeWhileHandlingException(previous);
        return new Loaded(stamp, null, e);
      }
      return new Loaded(stamp, previous, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lets a file's mapping go with its last user. */
  void release(Path file) throws IOException {
    Loaded removed = loaded.remove(file);
    if (removed != null) {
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
