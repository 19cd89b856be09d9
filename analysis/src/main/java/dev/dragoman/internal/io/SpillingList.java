package dev.dragoman.internal.io;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/**
 * A list that only grows, and keeps in a temporary file what does not fit into its share of the
 * heap. The file has no name, so it goes with the list. Once filled, it may be read by any thread.
 */
public final class SpillingList<T> extends AbstractList<T> implements RandomAccess {
  /** An item takes two to four times its written size in the heap, and a job has several lists. */
  private static final long USUAL_BYTES = Runtime.getRuntime().maxMemory() / 64;

  private final Codec<T> codec;
  private final List<T> held = new ArrayList<>();
  private final LongArrayList ends = new LongArrayList(new long[] {0});
  private final ByteBuffersDataOutput buffer = ByteBuffersDataOutput.newResettableInstance();
  private long room;
  private @Nullable FileChannel file;

  /** Writes an item, and reads it again. */
  public interface Codec<T> {
    void write(T item, DataOutput out) throws IOException;

    T read(DataInput in) throws IOException;
  }

  public SpillingList(Codec<T> codec) {
    this(codec, USUAL_BYTES);
  }

  SpillingList(Codec<T> codec, long room) {
    this.codec = codec;
    this.room = room;
  }

  @Override
  public boolean add(T item) {
    try {
      buffer.reset();
      codec.write(item, buffer);
      room -= buffer.size();
      if (room >= 0) {
        return held.add(item);
      }
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("dragoman", ".list"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer bytes = ByteBuffer.wrap(buffer.toArrayCopy()); bytes.hasRemaining(); ) {
        file.write(bytes);
      }
      return ends.add(ends.getLong(ends.size() - 1) + buffer.size());
    } catch (IOException e) {
      throw new UncheckedIOException(
          Scratch.naming(Path.of(System.getProperty("java.io.tmpdir")), e));
    }
  }

  @Override
  public T get(int index) {
    if (index < held.size() || file == null) {
      return held.get(index);
    }
    long start = ends.getLong(index - held.size());
    ByteBuffer bytes = ByteBuffer.allocate((int) (ends.getLong(index - held.size() + 1) - start));
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, start + bytes.position()) < 0) {
          throw new EOFException("A temporary file was cut short.");
        }
      }
      return codec.read(new ByteArrayDataInput(bytes.array()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int size() {
    return held.size() + ends.size() - 1;
  }

  /** A view in the order of a key, for which only the keys are held at once. It is stable. */
  public static <T> List<T> sorted(List<T> items, Function<T, String> key) {
    List<String> keys = items.stream().map(key).toList();
    int[] order = IntStream.range(0, keys.size()).toArray();
    IntArrays.mergeSort(order, (one, other) -> keys.get(one).compareTo(keys.get(other)));
    return view(order.length, i -> items.get(order[i]));
  }

  /** A list whose items are made whenever they are asked for. */
  public static <T> List<T> view(int size, IntFunction<T> item) {
    class View extends AbstractList<T> implements RandomAccess {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    }

    return new View();
  }
}
