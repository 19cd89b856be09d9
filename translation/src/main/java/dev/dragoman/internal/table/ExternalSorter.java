package dev.dragoman.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.store.Scores;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.BufferedChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefComparator;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.OfflineSorter;
import org.jspecify.annotations.Nullable;

/**
 * Records that are written to disk in any order and read back in byte order. Texts end in a zero
 * byte and numbers are big-endian, so that is the order of their fields. Not thread-safe.
 */
final class ExternalSorter implements Closeable {
  private static final int SORT_BUFFER_MEGABYTES = 64;

  /** With a comparator of this kind, Lucene sorts by radix. Its own is not in that of Solr 9.4. */
  private static final BytesRefComparator BY_BYTES =
      new BytesRefComparator(Integer.MAX_VALUE) {
        @Override
        protected int byteAt(BytesRef record, int i) {
          return i < record.length ? Byte.toUnsignedInt(record.bytes[record.offset + i]) : -1;
        }
      };

  private final Directory directory;
  private final IndexOutput output;
  private final OfflineSorter.ByteSequencesWriter writer;
  private final ByteBuffer record = ByteBuffer.allocate(Short.MAX_VALUE);
  private OfflineSorter.@Nullable ByteSequencesReader reader;
  private @Nullable String sortedName;
  private @Nullable ByteBuffer current;

  ExternalSorter(Directory directory) throws IOException {
    this.directory = directory;
    output = directory.createTempOutput("spill", "", IOContext.DEFAULT);
    writer = new OfflineSorter.ByteSequencesWriter(output);
  }

  ExternalSorter put(String text) {
    record.put(text.replace('\0', ' ').getBytes(UTF_8)).put((byte) 0);
    return this;
  }

  ExternalSorter putInt(int value) {
    record.putInt(value);
    return this;
  }

  ExternalSorter putFloat(double value) {
    record.putFloat((float) value);
    return this;
  }

  ExternalSorter put(Scores scores) {
    return putFloat(scores.forward())
        .putFloat(scores.backward())
        .putFloat(scores.lexicalForward())
        .putFloat(scores.lexicalBackward());
  }

  void endRecord() throws IOException {
    writer.write(record.array(), 0, record.position());
    record.clear();
  }

  /** Ends the writing, and moves to the first record. */
  void sort() throws IOException {
    CodecUtil.writeFooter(output);
    writer.close();
    String name =
        new OfflineSorter(
                directory,
                output.getName().replace(".", ""),
                BY_BYTES,
                OfflineSorter.BufferSize.megabytes(SORT_BUFFER_MEGABYTES),
                OfflineSorter.MAX_TEMPFILES * 5,
                -1,
                null,
                0)
            .sort(output.getName());
    directory.deleteFile(output.getName());
    sortedName = name;
    reader =
        new OfflineSorter.ByteSequencesReader(
            new BufferedChecksumIndexInput(directory.openInput(name, IOContext.READONCE)), name);
    next();
  }

  /** Moves to the next record. */
  void next() throws IOException {
    BytesRef bytes = Objects.requireNonNull(reader).next();
    current = bytes == null ? null : ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length);
  }

  boolean hasRecord() {
    return current != null;
  }

  /** The text that comes next in this record, which stays to be read. */
  String peekText() {
    int start = fields().position();
    String text = text();
    fields().position(start);
    return text;
  }

  /** Whether there is a record and it begins with the text; if so, the text counts as read. */
  boolean take(String text) {
    if (current == null) {
      return false;
    }
    int start = current.position();
    boolean same = text().equals(text);
    if (!same) {
      fields().position(start);
    }
    return same;
  }

  String text() {
    ByteBuffer fields = fields();
    int start = fields.position();
    int end = start;
    while (fields.get(end) != 0) {
      end++;
    }
    fields.position(end + 1);
    return new String(fields.array(), fields.arrayOffset() + start, end - start, UTF_8);
  }

  Scores scores() {
    return new Scores(
        fields().getFloat(), fields().getFloat(), fields().getFloat(), fields().getFloat());
  }

  /** What is left of this record. */
  ByteBuffer fields() {
    return Objects.requireNonNull(current);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, reader);
    if (sortedName != null) {
      directory.deleteFile(sortedName);
      sortedName = null;
    }
  }
}
