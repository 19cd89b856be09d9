package dev.dragoman.internal.model;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.FileBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;

/** Gives a model's bytes Lucene's header and checksum, and checks both before any is trusted. */
public final class ModelFile {
  /** The most bytes in a model. */
  public static final int MAX_BYTES = 1 << 30;

  private static final int VERSION = 1;

  private ModelFile() {}

  /** Writes a model's content. */
  public interface Writing {
    void to(DataOutput out) throws IOException;
  }

  public static void write(Path file, String kind, Writing content) throws IOException {
    AtomicFile.write(
        file,
        bytes -> {
          try (IndexOutput out = new OutputStreamIndexOutput(kind, kind, bytes, 1 << 16)) {
            CodecUtil.writeHeader(out, kind, VERSION);
            content.to(out);
            CodecUtil.writeFooter(out);
          }
        });
  }

  public static byte[] bytesOf(Path file) throws IOException {
    FileBytes.requireFile(file);
    if (Files.size(file) > MAX_BYTES) {
      throw new BadInputException(file + " is larger than a model may be, which is 1 GB.");
    }
    return Files.readAllBytes(file);
  }

  /** The content of a model of this kind. */
  public static DataInput open(String name, byte[] bytes, String kind) {
    IndexInput in =
        new ByteBuffersIndexInput(
            new ByteBuffersDataInput(
                List.of(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN))),
            name);
    try {
      CodecUtil.checksumEntireFile(in);
      CodecUtil.checkHeader(in, kind, VERSION, VERSION);
      return in;
    } catch (IOException e) {
      throw new BadInputException(
          name
              + " is damaged, is not a "
              + kind
              + " model, or is newer than this version of Dragoman.",
          e);
    }
  }
}
