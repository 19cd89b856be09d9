package dev.dragoman.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Writes plain data for the way between nodes: records, sealed interfaces, collections, numbers and
 * texts. A client can send such a parameter too, so the expected type alone says what is built, and
 * size and depth are limited.
 */
public final class Wire {
  /** To be raised whenever a question, an answer or a plan changes its shape. */
  private static final int VERSION = 8;

  private static final int MAX_BYTES = 32 << 20;
  private static final int MAX_VALUES = 2_000_000;
  private static final int MAX_DEPTH = 600;

  private static final ClassValue<List<Class<?>>> KINDS =
      new ClassValue<>() {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
          return type.isSealed()
              ? Stream.of(type.getPermittedSubclasses())
                  .flatMap(kind -> get(kind).stream())
                  .sorted(Comparator.comparing(Class::getName))
                  .toList()
              : List.of(type);
        }
      };

  private static final ClassValue<RecordComponent[]> PARTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private final ByteArrayDataInput in;
  private final boolean trusted;
  private int values;

  private Wire(byte[] bytes, boolean trusted) {
    this.trusted = trusted;
    in = new ByteArrayDataInput(bytes);
  }

  /** Writes some values, each as the type in the same place. */
  public static String encode(List<?> values, List<Type> types) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream compressed = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
      DataOutput out = new OutputStreamDataOutput(compressed);
      out.writeVInt(VERSION);
      for (int i = 0; i < values.size(); i++) {
        write(values.get(i), types.get(i), out);
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  public static String encode(Record value) {
    return encode(List.of(value), List.of(value.getClass()));
  }

  public static <T extends Record> T decode(String text, Class<T> type) {
    return type.cast(decode(text, List.of(type), false).get(0));
  }

  /** What a shard answers is trusted, and may be of any size. */
  public static List<Object> decode(String text, List<Type> types, boolean trusted) {
    try (InputStream inflated =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
      Wire wire = new Wire(inflated.readNBytes(trusted ? Integer.MAX_VALUE : MAX_BYTES), trusted);
      if (wire.in.readVInt() != VERSION) {
        throw new IOException("the nodes run different versions of Dragoman.");
      }
      List<Object> values = new ArrayList<>();
      for (Type type : types) {
        values.add(wire.read(type, 0));
      }
      return values;
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      throw new BadInputException(
          "A parameter that is meant for requests between nodes is malformed: "
              + rootCauseOf(e).getMessage(),
          e);
    }
  }

  private static Throwable rootCauseOf(Throwable failure) {
    return failure.getCause() == null ? failure : rootCauseOf(failure.getCause());
  }

  private static Class<?> classOf(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static Type argument(Type type, int place) {
    return ((ParameterizedType) type).getActualTypeArguments()[place];
  }

  private static void write(Object value, Type type, DataOutput out)
      throws IOException, ReflectiveOperationException {
    if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof BytesRef bytes) {
      out.writeVInt(bytes.length);
      out.writeBytes(bytes.bytes, bytes.offset, bytes.length);
    } else if (value instanceof Boolean flag) {
      out.writeVInt(flag ? 1 : 0);
    } else if (value instanceof Enum<?> constant) {
      out.writeVInt(List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant));
    } else if (value instanceof Float || value instanceof Double) {
      out.writeLong(Double.doubleToLongBits(((Number) value).doubleValue()));
    } else if (value instanceof Number whole) {
      out.writeZLong(whole.longValue());
    } else if (value instanceof Collection<?> items) {
      out.writeVInt(items.size());
      for (Object item : items) {
        write(item, argument(type, 0), out);
      }
    } else if (value instanceof Map<?, ?> map) {
      out.writeVInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey(), argument(type, 0), out);
        write(entry.getValue(), argument(type, 1), out);
      }
    } else {
      out.writeVInt(KINDS.get(classOf(type)).indexOf(value.getClass()));
      for (RecordComponent part : PARTS.get(value.getClass())) {
        Object own = part.getAccessor().invoke(value);
        if (part.getType().isRecord()) {
          out.writeVInt(own == null ? 0 : 1);
        }
        if (own != null) {
          write(own, part.getGenericType(), out);
        }
      }
    }
  }

  private Object read(Type type, int depth) throws IOException, ReflectiveOperationException {
    if (depth > MAX_DEPTH || (!trusted && ++values > MAX_VALUES)) {
      throw new IOException("it is too large, or nested too deep.");
    }
    Class<?> kind = classOf(type);
    if (kind == String.class || kind == BytesRef.class) {
      byte[] bytes = new byte[Objects.checkIndex(in.readVInt(), in.length())];
      in.readBytes(bytes, 0, bytes.length);
      return kind == String.class ? new String(bytes, UTF_8) : new BytesRef(bytes);
    } else if (kind == boolean.class || kind == Boolean.class) {
      return in.readVInt() == 1;
    } else if (kind.isEnum()) {
      return kind.getEnumConstants()[in.readVInt()];
    } else if (kind == float.class || kind == Float.class) {
      return (float) Double.longBitsToDouble(in.readLong());
    } else if (kind == double.class || kind == Double.class) {
      return Double.longBitsToDouble(in.readLong());
    } else if (kind == int.class || kind == Integer.class) {
      return Math.toIntExact(in.readZLong());
    } else if (kind == long.class || kind == Long.class) {
      return in.readZLong();
    } else if (kind == List.class || kind == Set.class) {
      Collection<Object> items = kind == List.class ? new ArrayList<>() : new LinkedHashSet<>();
      for (int left = in.readVInt(); left > 0; left--) {
        items.add(read(argument(type, 0), depth + 1));
      }
      return items;
    } else if (kind == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int left = in.readVInt(); left > 0; left--) {
        map.put(read(argument(type, 0), depth + 1), read(argument(type, 1), depth + 1));
      }
      return map;
    }
    return readRecord(KINDS.get(kind).get(in.readVInt()), depth);
  }

  private Object readRecord(Class<?> kind, int depth)
      throws IOException, ReflectiveOperationException {
    RecordComponent[] parts = PARTS.get(kind);
    @Nullable Object[] own = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      boolean absent = parts[i].getType().isRecord() && in.readVInt() == 0;
      own[i] = absent ? null : read(parts[i].getGenericType(), depth + 1);
    }
    return kind.getDeclaredConstructor(
            Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
        .newInstance(own);
  }
}
