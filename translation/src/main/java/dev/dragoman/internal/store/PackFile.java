package dev.dragoman.internal.store;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.translation.DamagedPackException;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.jspecify.annotations.Nullable;

/**
 * A mapped table of translations: a pack without lessons, or one layer of a {@link LayeredPack}. It
 * gives out only bytes whose checksum was right. Thread-safe.
 */
public final class PackFile implements Closeable {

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
  private final boolean lessons;
  private final AtomicReference<Transliteration> sounds = new AtomicReference<>();

  PackFile(Path path, IndexInput input, @Nullable PackInfo original) throws IOException {
    this.path = path;
    this.input = input;
    version =
        CodecUtil.checkHeader(
            input, PackFormat.CODEC, PackFormat.FIRST_VERSION, PackFormat.VERSION);
    String checksum = MappedFiles.seekDirectory(path, input);
    dataBytes = input.getFilePointer();
    LanguagePair pair = LanguagePair.parse(input.readString());
    PackFormat.Side first = PackFormat.Side.read(input);
    PackFormat.Side second = PackFormat.Side.read(input);
    long translations = input.readVLong();
    notes = PackNotes.read(input, version);
    lessons = notes.recipe().stream().anyMatch(each -> each.option().equals(Ingredient.LESSON));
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
    return MappedFiles.open(path, input -> new PackFile(path, input, original));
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

  /**
   * Whether it is a layer of lessons, or a pack of format 2 that had them mixed into its tables.
   */
  boolean hasLessons() {
    return lessons;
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

  void copyTo(IndexOutput out) throws IOException {
    IndexInput in = input.clone();
    in.seek(0);
    out.copyBytes(in, in.length());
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
    if (MappedFiles.checksum(input, start, Math.min(dataBytes, start + PackFormat.BLOCK_BYTES))
        != blockChecksums[block]) {
      throw new DamagedPackException(path, "its checksum is wrong");
    }
    verified[block] = true;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
