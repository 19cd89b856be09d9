package dev.dragoman.internal.articles;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Keeps each source article's comparisons on disk as they are made, so that a job that was killed
 * goes on where it was. A record that was cut short fails its checksum and is made again.
 * Thread-safe.
 */
public final class Journal implements Closeable {
  /** "DRJ" and the version, which must change with anything that changes a comparison. */
  private static final int FORMAT = 0x44524A02;

  private static final int HEADER_BYTES = Integer.BYTES + Long.BYTES;
  private static final int COMPARISON_BYTES = Integer.BYTES + 2 * Double.BYTES;

  private final Path file;
  private final FileChannel channel;
  private final Map<Integer, List<Comparison>> done = new HashMap<>();

  /** Takes up the file if it is of the job with this fingerprint, and else starts it afresh. */
  public Journal(Path file, long fingerprint) throws IOException {
    this.file = file;
    Files.createDirectories(file.toAbsolutePath().getParent());
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw new IOException(file + " is in use: the same job is running already.");
      }
      ByteBuffer bytes = ByteBuffer.wrap(Channels.newInputStream(channel).readAllBytes());
      if (bytes.hasRemaining()
          && (bytes.remaining() < Integer.BYTES || bytes.getInt(0) >> 8 != FORMAT >> 8)) {
        throw new BadInputException(
            file
                + " is not the state of an alignment job, so it is left alone. Name another file.");
      }
      boolean same =
          bytes.remaining() >= HEADER_BYTES
              && bytes.getInt() == FORMAT
              && bytes.getLong() == fingerprint;
      channel.truncate(same ? readRecords(bytes) : 0);
      if (!same) {
        write(ByteBuffer.allocate(HEADER_BYTES).putInt(FORMAT).putLong(fingerprint));
      }
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Returns where the whole records end. */
  private int readRecords(ByteBuffer bytes) {
    while (true) {
      int start = bytes.position();
      int count = bytes.remaining() < 2 * Integer.BYTES ? -1 : bytes.getInt(start + Integer.BYTES);
      long end = start + 2L * Integer.BYTES + (long) count * COMPARISON_BYTES;
      if (count < 0
          || end + Integer.BYTES > bytes.limit()
          || checksum(bytes, start, (int) end) != bytes.getInt((int) end)) {
        return start;
      }
      int source = bytes.getInt();
      List<Comparison> comparisons = new ArrayList<>();
      for (int i = bytes.getInt(); i > 0; i--) {
        comparisons.add(
            new Comparison(source, bytes.getInt(), bytes.getDouble(), bytes.getDouble()));
      }
      done.put(source, comparisons);
      bytes.position((int) end + Integer.BYTES);
    }
  }

  private static int checksum(ByteBuffer bytes, int start, int end) {
    CRC32 crc = new CRC32();
    crc.update(bytes.slice(start, end - start));
    return (int) crc.getValue();
  }

  /** The comparisons of earlier runs, by source article. */
  public Map<Integer, List<Comparison>> done() {
    return done;
  }

  public void add(int source, List<Comparison> comparisons) throws IOException {
    ByteBuffer record =
        ByteBuffer.allocate(3 * Integer.BYTES + comparisons.size() * COMPARISON_BYTES)
            .putInt(source)
            .putInt(comparisons.size());
    comparisons.forEach(
        each ->
            record
                .putInt(each.target())
                .putDouble(each.logOdds())
                .putDouble(each.averageSimilarity()));
    write(record.putInt(checksum(record, 0, record.position())));
  }

  private synchronized void write(ByteBuffer bytes) throws IOException {
    try {
      for (bytes.flip(); bytes.hasRemaining(); ) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw Scratch.naming(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
