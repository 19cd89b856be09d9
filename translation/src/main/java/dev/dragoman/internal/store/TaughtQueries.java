package dev.dragoman.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** A teacher's translations of whole queries. A query is kept only as a hash. */
public final class TaughtQueries {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}+#]+");

  private final Map<Long, List<String>> byHash = new TreeMap<>();

  /** The same for queries that differ only in letter case, width, spaces and punctuation. */
  public static String normalize(String query) {
    return WORD.matcher(
            Normalizer.normalize(query, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining(" "));
  }

  private static long hash(Language from, String query) {
    UUID digest = UUID.nameUUIDFromBytes((from + " " + normalize(query)).getBytes(UTF_8));
    return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
  }

  /** Only before the pack is written. It replaces what the query had. */
  public void put(Language from, String query, List<String> translations) {
    byHash.put(hash(from, query), List.copyOf(translations));
  }

  /** The best first; none if it was not taught. */
  List<String> get(Language from, String query) {
    return byHash.isEmpty() ? List.of() : byHash.getOrDefault(hash(from, query), List.of());
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(byHash.size());
    for (Map.Entry<Long, List<String>> query : byHash.entrySet()) {
      out.writeLong(query.getKey());
      out.writeVInt(query.getValue().size());
      for (String translation : query.getValue()) {
        out.writeString(translation);
      }
    }
  }

  static TaughtQueries read(DataInput in) throws IOException {
    TaughtQueries queries = new TaughtQueries();
    for (int left = in.readVInt(); left > 0; left--) {
      long hash = in.readLong();
      String[] translations = new String[in.readVInt()];
      for (int i = 0; i < translations.length; i++) {
        translations[i] = in.readString();
      }
      queries.byHash.put(hash, List.of(translations));
    }
    return queries;
  }
}
