package dev.dragoman.internal.store;

import dev.dragoman.translation.LanguagePair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;

/** Writes a pack file from headwords and rows that arrive in order, holding none in memory. */
public final class PackWriter implements Closeable {
  private final Directory scratch;
  private final List<Section> headwords = new ArrayList<>();
  private final List<Section> rows = new ArrayList<>();
  private final IntArrayList blockChecksums = new IntArrayList();
  private final CRC32 block = new CRC32();

  public PackWriter(Directory scratch) throws IOException {
    this.scratch = scratch;
    for (int side = 0; side < 2; side++) {
      headwords.add(new Section());
      rows.add(new Section());
    }
  }

  /** Adds the next headword of side 0 or 1, in the byte order of the keys, and returns its id. */
  public int addHeadword(int side, StoredHeadword stored) throws IOException {
    Headword headword = stored.headword();
    IndexOutput out = headwords.get(side).items;
    out.writeString(headword.key());
    out.writeInt(Float.floatToIntBits(headword.evidence()));
    for (int form = 0; form < stored.words().length; form++) {
      out.writeString(headword.forms().get(form));
      out.writeByte(stored.words()[form]);
    }
    return headwords.get(side).endItem();
  }

  /** Adds the translations of the side's next headword. */
  public void addRows(int side, List<StoredRow> translations) throws IOException {
    IndexOutput out = rows.get(side).items;
    for (StoredRow row : translations) {
      out.writeInt(row.target());
      out.writeShort(PackFormat.encode(row.scores().forward()));
      out.writeShort(PackFormat.encode(row.scores().backward()));
      out.writeShort(PackFormat.encode(row.scores().lexicalForward()));
      out.writeShort(PackFormat.encode(row.scores().lexicalBackward()));
      out.writeByte((byte) row.wordings().size());
      for (Wording wording : row.wordings()) {
        out.writeByte((byte) wording.source());
        out.writeByte((byte) wording.target());
        out.writeByte((byte) Math.max(1, Math.round(wording.share() * PackFormat.STEPS_PER_SHARE)));
      }
    }
    rows.get(side).endItem();
  }

  /** Joins the sections into a file of the scratch directory, and returns its name. */
  public String finish(LanguagePair pair, long translations, PackNotes notes) throws IOException {
    close();
    blockChecksums.clear();
    block.reset();
    try (IndexOutput out = scratch.createTempOutput("pack", "", IOContext.DEFAULT)) {
      ByteBuffersDataOutput header = new ByteBuffersDataOutput();
      CodecUtil.writeHeader(header, PackFormat.CODEC, PackFormat.VERSION);
      append(header.toDataInput(), header.size(), out);
      ByteBuffersDataOutput directory = new ByteBuffersDataOutput();
      directory.writeString(pair.toString());
      for (int side = 0; side < 2; side++) {
        Section words = headwords.get(side);
        Section lists = rows.get(side);
        new PackFormat.Side(
                words.size,
                append(words.items, out),
                append(words.offsets, out),
                append(lists.items, out),
                append(lists.offsets, out))
            .write(directory);
      }
      directory.writeVLong(translations);
      notes.write(directory);
      blockChecksums.add((int) block.getValue());
      directory.writeVInt(blockChecksums.size());
      for (int checksum : blockChecksums.toIntArray()) {
        directory.writeInt(checksum);
      }
      MappedFiles.writeDirectory(directory, out);
      return out.getName();
    }
  }

  /** Copies a finished section into the pack, and returns where it begins. */
  private long append(IndexOutput section, IndexOutput out) throws IOException {
    long start = out.getFilePointer();
    try (IndexInput in = scratch.openInput(section.getName(), IOContext.READONCE)) {
      append(in, in.length(), out);
    }

    return start;
  }

  private void append(DataInput in, long length, IndexOutput out) throws IOException {
    byte[] bytes = new byte[PackFormat.BLOCK_BYTES];
    for (long left = length; left > 0; ) {
      int count = (int) Math.min(left, bytes.length - out.getFilePointer() % bytes.length);
      in.readBytes(bytes, 0, count);
      out.writeBytes(bytes, count);
      block.update(bytes, 0, count);
      left -= count;
      if (out.getFilePointer() % bytes.length == 0) {
        blockChecksums.add((int) block.getValue());
        block.reset();
      }
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(
        Stream.concat(headwords.stream(), rows.stream())
            .flatMap(section -> Stream.of(section.items, section.offsets))
            .toList());
  }

  /** Items of varying length, and the offsets that bound them. */
  private final class Section {
    private final IndexOutput items = scratch.createTempOutput("items", "", IOContext.DEFAULT);
    private final IndexOutput offsets = scratch.createTempOutput("offsets", "", IOContext.DEFAULT);
    private int size;

    Section() throws IOException {
      offsets.writeLong(0);
    }

    int endItem() throws IOException {
      offsets.writeLong(items.getFilePointer());
      return size++;
    }
  }
}
