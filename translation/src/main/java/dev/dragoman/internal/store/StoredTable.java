package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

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

  /** The number of headwords. */
  public int size() {
    return side.size();
  }

  public Headword headword(int id) {
    ByteArrayDataInput in = item(side.headwords(), side.headwordOffsets(), id);
    String key = readBytes(in).utf8ToString();
    float evidence = Float.intBitsToFloat(in.readInt());
    List<String> forms = new ArrayList<>();
    while (!in.eof()) {
      forms.add(readBytes(in).utf8ToString());
    }
    return new Headword(key, forms, evidence);
  }

  /** The translations of the headword with this id. */
  public List<TableRow> rows(int id) {
    ByteArrayDataInput in = item(side.rows(), side.rowOffsets(), id);
    StoredTable other = reversed();
    List<TableRow> rows = new ArrayList<>(in.length() / PackFormat.ROW_BYTES);
    while (!in.eof()) {
      rows.add(
          new TableRow(
              other.headword(in.readInt()),
              new Scores(score(in), score(in), score(in), score(in))));
    }
    return rows;
  }

  @Override
  public List<TableRow> rows(Phrase phrase) {
    int id = find(new BytesRef(phrase.key()));
    return id < 0 ? List.of() : rows(id);
  }

  @Override
  public float evidence(String key) {
    int id = find(new BytesRef(key));
    return id < 0 ? 0 : headword(id).evidence();
  }

  @Override
  public boolean hasKeyStartingWith(String prefix) {
    BytesRef bytes = new BytesRef(prefix);
    int id = find(bytes);
    return id >= 0 || (~id < size() && StringHelper.startsWith(key(~id), bytes));
  }

  /** The id of the key, or the complement of the id that it would have. */
  private int find(BytesRef key) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = key(middle).compareTo(key);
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

  private BytesRef key(int id) {
    return readBytes(item(side.headwords(), side.headwordOffsets(), id));
  }

  private ByteArrayDataInput item(long section, long offsets, int id) {
    ByteArrayDataInput bounds = file.read(offsets + (long) id * Long.BYTES, 2 * Long.BYTES);
    long start = bounds.readLong();
    return file.read(section + start, (int) (bounds.readLong() - start));
  }

  private static BytesRef readBytes(ByteArrayDataInput in) {
    byte[] bytes = new byte[in.readVInt()];
    in.readBytes(bytes, 0, bytes.length);
    return new BytesRef(bytes);
  }

  private static float score(ByteArrayDataInput in) {
    return PackFormat.decode(in.readShort());
  }
}
