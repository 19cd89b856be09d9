package dev.dragoman.internal.store;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.translation.DamagedPackException;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** A mapped pack file, which gives out only bytes whose checksum was right. Thread-safe. */
public final class PackFile implements Closeable {
  private static final String NO_PACK = "it is damaged, cut short or not a pack";

  private final Path path;
  private final IndexInput input;
  private final PackInfo info;
  private final long dataBytes;
  private final int[] blockChecksums;

  /** A thread that misses another's write only checks a block twice. */
  private final boolean[] verified;

  private final StoredTable forward;
  private final StoredTable backward;
  private final PackNotes notes;
  private final int version;
  private final boolean lessonsMixedIn;
  private final AtomicReference<Transliteration> sounds = new AtomicReference<>();

  private PackFile(Path path, IndexInput input, @Nullable PackInfo original) throws IOException {
    this.path = path;
    this.input = input;
    version =
        CodecUtil.checkHeader(
            input, PackFormat.CODEC, PackFormat.FIRST_VERSION, PackFormat.VERSION);
    String checksum = String.format(Locale.ROOT, "%08x", CodecUtil.retrieveChecksum(input));
    long trailer = input.length() - CodecUtil.footerLength() - PackFormat.TRAILER_BYTES;
    input.seek(Math.max(0, trailer));
    dataBytes = input.readLong();
    int directoryChecksum = input.readInt();
    if (dataBytes < 0
        || dataBytes >= trailer
        || checksum(dataBytes, trailer) != directoryChecksum) {
      throw new DamagedPackException(path, "its directory is damaged");
    }
    input.seek(dataBytes);
    LanguagePair pair = LanguagePair.parse(input.readString());
    PackFormat.Side first = PackFormat.Side.read(input);
    PackFormat.Side second = PackFormat.Side.read(input);
    long translations = input.readVLong();
    notes = PackNotes.read(input, version);
    lessonsMixedIn =
        notes.recipe().stream().anyMatch(each -> each.option().equals(Ingredient.LESSON));
    blockChecksums = new int[input.readVInt()];
    input.readInts(blockChecksums, 0, blockChecksums.length);
    verified = new boolean[blockChecksums.length];
    info =
        original != null
            ? original
            : new PackInfo(
                pair,
                version,
                checksum,
                input.length(),
                first.size(),
                second.size(),
                translations,
                notes.sources());
    forward = new StoredTable(this, pair, first);
    backward = new StoredTable(this, pair.reversed(), second);
  }

  /** Opens a file as it is, whether or not its keys {@link #fits fit}. */
  public static PackFile open(Path path) throws IOException {
    return open(path, null);
  }

  /** Opens a file that stands in for another, and is described as that one. */
  public static PackFile open(Path path, @Nullable PackInfo original) throws IOException {
    FileBytes.requireFile(path);
    return map(path, path, original);
  }

  /** Maps a copy, which stays whole if the file is then written over in place. */
  public static PackFile openCopy(Path path) throws IOException {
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
      return map(Files.copy(path, folder.resolve(String.valueOf(path.getFileName()))), path, null);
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

  private static PackFile map(Path mapped, Path path, @Nullable PackInfo original)
      throws IOException {
    IndexInput input = null;
    try (Directory directory = new MMapDirectory(mapped.toAbsolutePath().getParent())) {
      input = directory.openInput(String.valueOf(mapped.getFileName()), IOContext.DEFAULT);
      PackFile file = new PackFile(path, input, original);
      input = null;
      return file;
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

  public Path path() {
    return path;
  }

  public PackInfo info() {
    return info;
  }

  public PackNotes notes() {
    return notes;
  }

  /** Whether it can be used without new keys. */
  public boolean fits() {
    return info.pair().languages().stream().allMatch(this::fits);
  }

  /** Whether the running analysis of one of its languages makes the keys that it has. */
  public boolean fits(Language language) {
    return notes.fingerprints().get(info.pair().languages().indexOf(language)).fits(language);
  }

  /** Format 1 does not tell which forms a translation was written in. */
  public boolean hasWordings() {
    return version > PackFormat.FIRST_VERSION;
  }

  /** Whether its tables have lessons in them, and do not tell which words those gave. */
  boolean hasLessonsMixedIn() {
    return lessonsMixedIn;
  }

  /** The direction that starts from the language. */
  public StoredTable table(Language from) {
    if (!info.pair().languages().contains(from)) {
      throw new BadInputException(
          "The " + info.pair() + " pack does not translate from " + from + ".");
    }
    return from.equals(info.pair().first()) ? forward : backward;
  }

  Transliteration sounds() {
    return sounds.updateAndGet(made -> made != null ? made : new Transliteration(notes.rules()));
  }

  /** Checks the whole file. */
  public void verify() {
    try {
      CodecUtil.checksumEntireFile(input);
      Arrays.fill(verified, true);
    } catch (IOException e) {
      throw new DamagedPackException(path, "its checksum is wrong");
    }
  }

  /** A reader for one thread, to be placed with {@link #seek}. */
  IndexInput newCursor() {
    return input.clone();
  }

  /** Checks a range of the data sections, and puts the cursor at its start. */
  void seek(IndexInput cursor, long start, long end) throws IOException {
    for (int block = (int) (start / PackFormat.BLOCK_BYTES);
        (long) block * PackFormat.BLOCK_BYTES < end;
        block++) {
      if (!verified[block]) {
        verifyBlock(block);
      }
    }
    cursor.seek(start);
  }

  private void verifyBlock(int block) throws IOException {
    long start = (long) block * PackFormat.BLOCK_BYTES;
    if (checksum(start, Math.min(dataBytes, start + PackFormat.BLOCK_BYTES))
        != blockChecksums[block]) {
      throw new DamagedPackException(path, "its checksum is wrong");
    }
    verified[block] = true;
  }

  private int checksum(long start, long end) throws IOException {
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

  @Override
  public void close() throws IOException {
    input.close();
  }
}
