package dev.dragoman.internal.store;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.translation.DamagedPackException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;

/** Maps packs into memory. */
final class MappedFiles {
  static final String NO_PACK = "it is damaged, cut short or not a pack";

  private MappedFiles() {}

  /** Makes something of a mapped file, which it then owns. */
  interface Opener<T> {
    T open(IndexInput input) throws IOException;
  }

  static <T> T open(Path path, Opener<T> opener) throws IOException {
    FileBytes.requireFile(path);
    return map(path, path, opener);
  }

  /** Maps a copy, which stays whole if the file is then written over in place. */
  static <T> T openCopy(Path path, Opener<T> opener) throws IOException {
    FileBytes.requireFile(path);
    // While a file is being written, this is tried again and again, so it must fail early.
    try (Directory directory = new NIOFSDirectory(path.toAbsolutePath().getParent());
        IndexInput input =
            directory.openInput(String.valueOf(path.getFileName()), IOContext.DEFAULT)) {
      CodecUtil.retrieveChecksum(input);
    } catch (CorruptIndexException | EOFException e) {
      throw new DamagedPackException(path, NO_PACK);
    }
    Path folder = Files.createTempDirectory("dragoman-pack");
    try {
      return map(
          Files.copy(path, folder.resolve(String.valueOf(path.getFileName()))), path, opener);
    } catch (NoSuchFileException gone) {
      throw gone;
    } catch (IOException e) {
      throw new BadInputException(
          path + " could not be copied to " + folder + ": " + e.getMessage(), e);
    } finally {
      // A mapped file outlives its name, except on Windows, where it stays behind.
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static <T> T map(Path mapped, Path path, Opener<T> opener) throws IOException {
    IndexInput input = null;
    try (Directory directory = new MMapDirectory(mapped.toAbsolutePath().getParent())) {
      input = directory.openInput(String.valueOf(mapped.getFileName()), IOContext.DEFAULT);
      T opened = opener.open(input);
      input = null;
      return opened;
    } catch (IndexFormatTooNewException e) {
      throw new DamagedPackException(
          path, "it is damaged, or in a newer format than this version of Dragoman reads");
    } catch (CorruptIndexException
        | IndexFormatTooOldException
        | EOFException
        | NegativeArraySizeException e) {
      throw new DamagedPackException(path, NO_PACK);
    } finally {
      IOUtils.closeWhileHandlingException(input);
    }
  }

  /** The CRC-32 of a stretch of a file. */
  static int checksum(IndexInput input, long start, long end) throws IOException {
    IndexInput in = input.clone();
    in.seek(start);
    CRC32 crc = new CRC32();
    byte[] bytes = new byte[PackFormat.BLOCK_BYTES];
    for (long left = end - start; left > 0; left -= bytes.length) {
      int count = (int) Math.min(left, bytes.length);
      in.readBytes(bytes, 0, count);
      crc.update(bytes, 0, count);
    }
    return (int) crc.getValue();
  }

  /** Checks the directory at a file's end, moves to its start, and returns the file's checksum. */
  static String seekDirectory(Path path, IndexInput input) throws IOException {
    String checksum = String.format(Locale.ROOT, "%08x", CodecUtil.retrieveChecksum(input));
    long trailer = input.length() - CodecUtil.footerLength() - PackFormat.TRAILER_BYTES;
    input.seek(Math.max(0, trailer));
    long start = input.readLong();
    if (start < 0 || start >= trailer || checksum(input, start, trailer) != input.readInt()) {
      throw new DamagedPackException(path, "its directory is damaged");
    }
    input.seek(start);
    return checksum;
  }

  /** Ends a file with its directory. */
  static void writeDirectory(ByteBuffersDataOutput directory, IndexOutput out) throws IOException {
    long start = out.getFilePointer();
    CRC32 checksum = new CRC32();
    checksum.update(directory.toArrayCopy());
    directory.copyTo(out);
    out.writeLong(start);
    out.writeInt((int) checksum.getValue());
    CodecUtil.writeFooter(out);
  }
}
