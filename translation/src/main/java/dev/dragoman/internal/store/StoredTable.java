package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** One direction of a pack file. A headword's id is its rank in the byte order of the keys. */
public final class StoredTable implements TranslationTable {
  private final PackFile file;
  private final LanguagePair pair;
  private final PackFormat.Side side;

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
    return read(in -> headword(in, id));
  }

  /** The headword of a key, or null. */
  public @Nullable Headword headword(String key) {
    int id = read(in -> find(in, new BytesRef(key)));
    return id < 0 ? null : headword(id);
  }

  /** The translations of the headword with this id. */
  public List<TableRow> rows(int id) {
    return read(in -> rows(in, id, 0));
  }

  @Override
  public List<TableRow> rows(Phrase phrase, double leastOfBest) {
    return read(
        in -> {
          int id = find(in, new BytesRef(phrase.key()));
          return id < 0 ? List.of() : rows(in, id, leastOfBest);
        });
  }

  @Override
  public float evidence(String key) {
    return read(in -> find(in, new BytesRef(key)) < 0 ? 0 : Float.intBitsToFloat(in.readInt()));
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
    int found = read(in -> find(in, new BytesRef(key)));
    int id = found < 0 ? ~found : found;
    return id < size() ? headword(id) : null;
  }

  private interface Reading<T> {
    T from(IndexInput cursor) throws IOException;
  }

  private <T> T read(Reading<T> reading) {
    try {
      return reading.from(file.newCursor());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Headword headword(IndexInput in, int id) throws IOException {
    long end = seekItem(in, side.headwords(), side.headwordOffsets(), id);
    String key = in.readString();
    float evidence = Float.intBitsToFloat(in.readInt());
    List<String> forms = new ArrayList<>(2);
    while (in.getFilePointer() < end) {
      forms.add(in.readString());
    }
    return new Headword(key, forms, evidence);
  }

  private List<TableRow> rows(IndexInput in, int id, double leastOfBest) throws IOException {
    long end = seekItem(in, side.rows(), side.rowOffsets(), id);
    StoredTable other = reversed();
    List<TableRow> rows = new ArrayList<>();
    for (long next = in.getFilePointer(); next < end; next += PackFormat.ROW_BYTES) {
      in.seek(next);
      int target = in.readInt();
      Scores scores = new Scores(score(in), score(in), score(in), score(in));
      if (!rows.isEmpty() && scores.strength() < leastOfBest * rows.get(0).scores().strength()) {
        break;
      }
      rows.add(new TableRow(other.headword(in, target), scores));
    }
    return rows;
  }

  /** The id of the key, with the cursor after it; or the complement of the id it would have. */
  private int find(IndexInput in, BytesRef key) throws IOException {
    BytesRefBuilder buffer = new BytesRefBuilder();
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = key(in, middle, buffer).compareTo(key);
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
}
