package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.translation.DamagedPackException;
import dev.dragoman.translation.PackInfo;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.apache.lucene.util.IOUtils;

/**
 * A pack's file. One without lessons is a single table. One with lessons holds that table
 * unchanged, and a small one for each kind of lesson, so a lesson costs no more than a copy of the
 * file. Thread-safe.
 */
public final class LayeredPack implements Closeable {
  private final Path path;
  private final IndexInput input;
  private final List<Layer> layers;
  private final TaughtQueries queries;
  private final String stagedOver;
  private final PackInfo info;
  private final Map<Language, PackTable> tables = new HashMap<>();

  private LayeredPack(
      Path path,
      IndexInput input,
      List<Layer> layers,
      TaughtQueries queries,
      String stagedOver,
      PackInfo info) {
    this.path = path;
    this.input = input;
    this.layers = List.copyOf(layers);
    this.queries = queries;
    this.stagedOver = stagedOver;
    this.info = info;
    for (Language from : info.pair().languages()) {
      tables.put(
          from,
          layers.size() == 1 && layers.get(0).kind() == Layer.Kind.BASE
              ? layers.get(0).file().table(from)
              : new LayeredTable(this, from));
    }
  }

  /** Opens a file as it is, whether or not its keys {@link #fits fit}. */
  public static LayeredPack open(Path path) throws IOException {
    return MappedFiles.open(path, input -> read(path, input));
  }

  /** The same from a copy, which stays whole if the file is then written over in place. */
  public static LayeredPack openCopy(Path path) throws IOException {
    return MappedFiles.openCopy(path, input -> read(path, input));
  }

  private static LayeredPack read(Path path, IndexInput input) throws IOException {
    int version =
        CodecUtil.checkHeader(
            input, PackFormat.CODEC, PackFormat.FIRST_VERSION, PackFormat.LAYERED_VERSION);
    if (version < PackFormat.LAYERED_VERSION) {
      input.seek(0);
      PackFile file = new PackFile(path, input, null);
      return new LayeredPack(
          path,
          input,
          List.of(new Layer(Layer.Kind.BASE, file, LessonWeights.USUAL)),
          new TaughtQueries(),
          "",
          file.info());
    }
    String checksum = MappedFiles.seekDirectory(path, input);
    List<Layer> layers = new ArrayList<>();
    for (int left = input.readVInt(); left > 0; left--) {
      Layer.Kind kind = Layer.Kind.valueOf(input.readString());
      PackFile file =
          new PackFile(path, input.slice(kind.name(), input.readVLong(), input.readVLong()), null);
      double[] weights = LessonWeights.USUAL.toArray();
      for (int i = 0; i < weights.length; i++) {
        weights[i] = Double.longBitsToDouble(input.readLong());
      }
      layers.add(new Layer(kind, file, LessonWeights.fromArray(weights)));
    }
    List<PackInfo> parts = layers.stream().map(layer -> layer.file().info()).toList();
    return new LayeredPack(
        path,
        input,
        layers,
        TaughtQueries.read(input),
        input.readString(),
        new PackInfo(
            parts.get(0).pair(),
            version,
            checksum,
            input.length(),
            parts.stream().mapToInt(PackInfo::firstEntries).sum(),
            parts.stream().mapToInt(PackInfo::secondEntries).sum(),
            parts.stream().mapToLong(PackInfo::translations).sum(),
            parts.stream().flatMap(part -> part.sources().stream()).toList()));
  }

  /**
   * Writes a pack of some layers, whose languages are in the same order.
   *
   * @param stagedOver see {@link #stagedOver()}
   */
  public static void write(Path file, List<Layer> layers, TaughtQueries queries, String stagedOver)
      throws IOException {
    try (IndexOutput out =
        new OutputStreamIndexOutput(
            file.toString(), "pack", Files.newOutputStream(file), PackFormat.BLOCK_BYTES)) {
      CodecUtil.writeHeader(out, PackFormat.CODEC, PackFormat.LAYERED_VERSION);
      ByteBuffersDataOutput directory = new ByteBuffersDataOutput();
      directory.writeVInt(layers.size());
      for (Layer layer : layers) {
        long start = out.getFilePointer();
        layer.file().copyTo(out);
        directory.writeString(layer.kind().name());
        directory.writeVLong(start);
        directory.writeVLong(out.getFilePointer() - start);
        for (double weight : layer.weights().toArray()) {
          directory.writeLong(Double.doubleToLongBits(weight));
        }
      }
      queries.write(directory);
      directory.writeString(stagedOver);
      MappedFiles.writeDirectory(directory, out);
    }
  }

  /** The same pack with other files for its layers. It takes this one's place, and closes all. */
  public LayeredPack with(List<Layer> others) {
    return new LayeredPack(path, input, others, queries, stagedOver, info);
  }

  public PackInfo info() {
    return info;
  }

  /** From the bottom up. */
  public List<Layer> layers() {
    return layers;
  }

  /** What it was built from, and its lessons. */
  public List<Ingredient> recipe() {
    return layers.stream().flatMap(layer -> layer.file().notes().recipe().stream()).toList();
  }

  /** For a staged pack, the checksum of the live one that it is to replace; else empty. */
  public String stagedOver() {
    return stagedOver;
  }

  TaughtQueries queries() {
    return queries;
  }

  /** Whether it can be used without new keys. */
  public boolean fits() {
    return layers.stream().allMatch(layer -> layer.file().fits());
  }

  /** The direction that starts from the language. */
  public PackTable table(Language from) {
    PackTable table = tables.get(from);
    return table != null ? table : layers.get(0).file().table(from);
  }

  /** Checks the whole file. */
  public void verify() {
    try {
      CodecUtil.checksumEntireFile(input);
    } catch (IOException e) {
      throw new DamagedPackException(path, "its checksum is wrong");
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(
        Stream.<Closeable>concat(layers.stream().map(Layer::file), Stream.of(input)).toList());
  }
}
