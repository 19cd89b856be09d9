package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** One direction of a pack file. A headword's id is its rank in the byte order of the keys. */
public final class StoredTable implements PackTable {
  private static final float MIN_RATIO_IF_UNTRANSLATED = 3;

  private final PackFile file;
  private final LanguagePair pair;
  private final PackFormat.Side side;

  /**
   * The first bytes of the keys that the first steps of a search meet, as a heap; 0 until read. Any
   * thread may write one, as all write the same.
   */
  private final int[] pivots = new int[1 << 14];

  StoredTable(PackFile file, LanguagePair pair, PackFormat.Side side) {
    this.file = file;
    this.pair = pair;
    this.side = side;
  }

  @Override
  public Language source() {
    return pair.first();
  }

  @Override
  public Language target() {
    return pair.second();
  }

  @Override
  public StoredTable reversed() {
    return file.table(target());
  }

  @Override
  public Transliteration sounds() {
    return file.sounds();
  }

  @Override
  public String identity() {
    return source() + file.info().checksum();
  }

  /** The number of headwords. */
  public int size() {
    return side.size();
  }

  public Headword headword(int id) {
    return stored(id).headword();
  }

  public StoredHeadword stored(int id) {
    return read(in -> headword(in, id));
  }

  /** The id of a key, or the complement of the id that it would have. */
  public int idOf(String key) {
    return read(in -> find(in, new BytesRef(key)));
  }

  @Override
  public @Nullable Headword headword(String key) {
    int id = idOf(key);
    return id < 0 ? null : headword(id);
  }

  @Override
  public List<StoredTable> layers() {
    return List.of(this);
  }

  @Override
  public List<TableRow> rows(String key) {
    int id = idOf(key);
    return id < 0
        ? List.of()
        : read(
            in -> {
              double[] alike = new double[headword(in, id).words().length];
              Arrays.fill(alike, 1);
              return resolve(in, storedRows(in, id), alike, 0);
            });
  }

  public List<StoredRow> storedRows(int id) {
    return read(in -> storedRows(in, id));
  }

  @Override
  public List<TableRow> rows(Phrase phrase, double minOfBest) {
    Headword itself = asLeftUntranslated(phrase);
    if (itself != null) {
      return List.of(
          new TableRow(
              itself, new Scores(1, 1, 1, 1), isLearned(itself.key()), TableRow.Trust.USUAL));
    }
    return read(
        in -> {
          int id = find(in, new BytesRef(phrase.key()));
          if (id < 0) {
            return List.of();
          }
          double[] closeness = headword(in, id).closenessTo(phrase.form());
          return resolve(in, asWritten(storedRows(in, id), closeness), closeness, minOfBest);
        });
  }

  /**
   * The other side's word, if this side only has it from texts that left it untranslated, as
   * Chinese ones do with "button". What it was aligned with there is noise. Acronyms are words of
   * any script.
   */
  private @Nullable Headword asLeftUntranslated(Phrase phrase) {
    String form = phrase.form();
    if (!Scripts.neverUsesLatin(source())
        || form.codePoints().anyMatch(Scripts::isForeign)
        || form.codePoints().noneMatch(Character::isLowerCase)) {
      return null;
    }
    float here = evidence(phrase.key());
    Phrase there = here == 0 || Scripts.neverUsesLatin(target()) ? null : Phrase.of(form, target());
    Headword word = there == null ? null : reversed().headword(there.key());
    return word != null && word.evidence() >= MIN_RATIO_IF_UNTRANSLATED * here
        ? new Headword(word.key(), List.of(form), word.evidence())
        : null;
  }

  @Override
  public float evidence(String key) {
    return read(in -> find(in, new BytesRef(key)) < 0 ? 0 : Float.intBitsToFloat(in.readInt()));
  }

  @Override
  public boolean isLearned(String key) {
    return file.hasLessons();
  }

  @Override
  public boolean hasKeyStartingWith(String prefix) {
    return read(
        in -> {
          BytesRef bytes = new BytesRef(prefix);
          int id = find(in, bytes);
          return id >= 0
              || (~id < size()
                  && StringHelper.startsWith(key(in, ~id, new BytesRefBuilder()), bytes));
        });
  }

  @Override
  public @Nullable Headword ceiling(String key) {
    int found = idOf(key);
    int id = found < 0 ? ~found : found;
    return id < size() ? headword(id) : null;
  }

  @Override
  public List<String> otherWords(String key, List<String> forms) {
    int id = idOf(key);
    return id < 0 ? List.of() : stored(id).otherWords(forms);
  }

  private interface Decoder<T> {
    T from(IndexInput cursor) throws IOException;
  }

  private <T> T read(Decoder<T> decoder) {
    try {
      return decoder.from(file.newCursor());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private StoredHeadword headword(IndexInput in, int id) throws IOException {
    long end = seekItem(in, side.headwords(), side.headwordOffsets(), id);
    String key = in.readString();
    float evidence = Float.intBitsToFloat(in.readInt());
    List<String> forms = new ArrayList<>(2);
    BytesRefBuilder words = new BytesRefBuilder();
    while (in.getFilePointer() < end) {
      forms.add(in.readString());
      words.append(file.hasWordings() ? in.readByte() : 0);
    }
    return new StoredHeadword(
        new Headword(key, forms, evidence), Arrays.copyOf(words.bytes(), words.length()));
  }

  private List<StoredRow> storedRows(IndexInput in, int id) throws IOException {
    long end = seekItem(in, side.rows(), side.rowOffsets(), id);
    List<StoredRow> rows = new ArrayList<>();
    while (in.getFilePointer() < end) {
      int target = in.readInt();
      Scores scores = new Scores(score(in), score(in), score(in), score(in));
      List<Wording> wordings = new ArrayList<>(1);
      for (int left = file.hasWordings() ? in.readByte() : 0; left > 0; left--) {
        wordings.add(
            new Wording(
                in.readByte(),
                in.readByte(),
                Byte.toUnsignedInt(in.readByte()) / PackFormat.STEPS_PER_SHARE));
      }
      rows.add(new StoredRow(target, scores, wordings));
    }
    return rows;
  }

  /** Moves a key's probability to the translations of the form that was asked for. */
  private List<StoredRow> asWritten(List<StoredRow> rows, double[] closeness) {
    if (closeness.length == 1 || !file.hasWordings()) {
      return rows;
    }
    float[] fit = new float[rows.size()];
    float before = 0;
    float after = 0;
    for (int i = 0; i < fit.length; i++) {
      for (Wording wording : rows.get(i).wordings()) {
        fit[i] += (float) (wording.share() * closeness[wording.source()]);
      }
      before += rows.get(i).scores().forward();
      after += rows.get(i).scores().forward() * fit[i];
    }
    List<StoredRow> moved = new ArrayList<>();
    for (int i = 0; i < fit.length; i++) {
      StoredRow row = rows.get(i);
      moved.add(
          new StoredRow(
              row.target(),
              row.scores().times(new Scores(fit[i] * before / after, Math.min(1, fit[i]), 1, 1)),
              row.wordings()));
    }
    moved.sort(Comparator.comparingDouble(row -> -row.scores().strength()));
    return moved;
  }

  private List<TableRow> resolve(
      IndexInput in, List<StoredRow> stored, double[] closeness, double minOfBest)
      throws IOException {
    StoredTable other = reversed();
    List<TableRow> rows = new ArrayList<>();
    for (StoredRow row : stored) {
      if (row.scores().strength() < minOfBest * stored.get(0).scores().strength()) {
        break;
      }
      rows.add(
          new TableRow(
              other.headword(in, row.target()).asIn(row.wordings(), closeness),
              row.scores(),
              file.hasLessons(),
              TableRow.Trust.USUAL));
    }
    return rows;
  }

  /** The id of the key, with the cursor after it; or the complement of the id it would have. */
  private int find(IndexInput in, BytesRef key) throws IOException {
    BytesRefBuilder buffer = new BytesRefBuilder();
    int low = 0;
    int high = size() - 1;
    int start = startOf(key);
    for (int node = 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int known = node < pivots.length ? pivots[node] : 0;
      int order = known == 0 ? 0 : Integer.compareUnsigned(known, start);
      if (order == 0) {
        BytesRef read = key(in, middle, buffer);
        order = read.compareTo(key);
        if (node < pivots.length) {
          pivots[node] = startOf(read);
        }
      }
      node = Math.min(pivots.length, 2 * node + (order < 0 ? 1 : 0));
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ~low;
  }

  private static int startOf(BytesRef key) {
    int start = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      start = start << Byte.SIZE | (i < key.length ? key.bytes[key.offset + i] & 0xFF : 0);
    }
    return start;
  }

  private BytesRef key(IndexInput in, int id, BytesRefBuilder buffer) throws IOException {
    seekItem(in, side.headwords(), side.headwordOffsets(), id);
    int length = in.readVInt();
    buffer.grow(length);
    buffer.setLength(length);
    in.readBytes(buffer.bytes(), 0, length);
    return buffer.get();
  }

  /** Puts the cursor at an item, and returns where the item ends. */
  private long seekItem(IndexInput in, long section, long offsets, int id) throws IOException {
    file.seek(in, offsets + (long) id * Long.BYTES, offsets + (id + 2L) * Long.BYTES);
    long start = section + in.readLong();
    long end = section + in.readLong();
    file.seek(in, start, end);
    return end;
  }

  private static float score(IndexInput in) throws IOException {
    return PackFormat.decode(in.readShort());
  }

  public String key(int id) {
    return read(in -> key(in, id, new BytesRefBuilder()).utf8ToString());
  }
}
