package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.lucene.util.IOUtils;

/** Writes a file so that readers see the old content or the whole new one, and never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes beside the target, syncs, and renames. Missing folders are made. */
  public static void write(Path target, Content content) throws IOException {
    if (Files.isDirectory(target)) {
      throw new BadInputException(target + ": this is a folder; name a file to write.");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A device or a pipe, such as /dev/stdout, can only be written to.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
        content.writeTo(out);
      } catch (IOException e) {
        throw Scratch.naming(target, e);
      }
      return;
    }
    Path file = Files.exists(target) ? target.toRealPath() : target;
    try (Scratch scratch = Scratch.beside(file)) {
      Path temporary = scratch.path().resolve("content");
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16)) {
        content.writeTo(out);
      }
      replace(temporary, file);
    } catch (IOException e) {
      throw Scratch.naming(file, e);
    }
  }

  /** Puts a finished file in place of the target, on the same file system. */
  public static void replace(Path finished, Path target) throws IOException {
    IOUtils.fsync(finished, false);
    Files.move(
        finished, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }
}
