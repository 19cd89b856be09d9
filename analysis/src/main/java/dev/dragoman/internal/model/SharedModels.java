package dev.dragoman.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.StringHelper;

/** Loads the models that factories name. Fields and cores with the same bytes share one model. */
public final class SharedModels {
  private static final Map<List<Object>, WeakReference<Object>> LOADED = new HashMap<>();

  private SharedModels() {}

  /** Parses a model. */
  public interface Parser<T> {
    T parse(String name, byte[] bytes) throws IOException;
  }

  /** Looks in the pack folder first, and then asks the loader, which in Solr has the configset. */
  public static <T> T load(ResourceLoader loader, String name, Class<T> type, Parser<T> parser)
      throws IOException {
    Path packs =
        Path.of(System.getProperty("solr.solr.home", ""))
            .resolve(System.getProperty("dragoman.packs", "packs"));
    byte[] bytes;
    if (name.matches("[\\w-][\\w.-]*") && Files.exists(packs.resolve(name))) {
      bytes = ModelFile.bytesOf(packs.resolve(name));
    } else {
      try (InputStream in = loader.openResource(name)) {
        bytes = in.readNBytes(ModelFile.MAX_BYTES);
      }
    }
    List<Object> key =
        List.of(
            type.getName(),
            bytes.length,
            Arrays.hashCode(bytes),
            StringHelper.murmurhash3_x86_32(bytes, 0, bytes.length, 0));
    synchronized (LOADED) {
      LOADED.values().removeIf(reference -> reference.refersTo(null));
      Object model = LOADED.containsKey(key) ? LOADED.get(key).get() : null;
      if (model == null) {
        model = parser.parse(name, bytes);
        LOADED.put(key, new WeakReference<>(model));
      }
      return type.cast(model);
    }
  }
}
