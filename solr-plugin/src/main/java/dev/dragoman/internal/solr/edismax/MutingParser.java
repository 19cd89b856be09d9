package dev.dragoman.internal.solr.edismax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Builds edismax's query with some fields all but silent for plain words. In a field of another
 * language, a word as typed must still be a hit; but "die" or "was" is no reason to rank it first.
 */
final class MutingParser extends AliasParser {
  private static final float MUTED = 0.001f;

  /** Begins the name of an alias's twin. Edismax's own name for qf is made of it too. */
  private static final String TWIN = "\uFFFC:";

  private final Set<String> muted;
  private final boolean fielded;

  /** With {@code fielded}, a word after the name of a muted field is muted too. */
  MutingParser(QParser parser, String defaultField, Set<String> muted, boolean fielded) {
    super(parser, defaultField);
    this.muted = muted;
    this.fielded = fielded;
  }

  /** An alias that differs only in boosts, so that edismax gives its query the same shape. */
  private String twin(String name) {
    Alias alias = aliases.get(name);
    if (alias == null || muted.isEmpty() || name.startsWith(TWIN)) {
      return name;
    }
    if (!isAlias(TWIN + name)) {
      Map<String, Float> fields = new LinkedHashMap<>();
      addAlias(TWIN + name, alias.tie, fields);
      alias.fields.forEach(
          (member, boost) -> {
            float own = boost == null ? 1 : boost;
            fields.put(
                twin(member), !isAlias(member) && muted.contains(member) ? own * MUTED : own);
          });
    }
    return TWIN + name;
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, String text, boolean quoted, boolean raw)
      throws SyntaxError {
    return mute(field, super.getFieldQuery(twin(field), text, quoted, raw));
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, String text, int slop) throws SyntaxError {
    return mute(field, super.getFieldQuery(twin(field), text, slop));
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, List<String> words, boolean raw)
      throws SyntaxError {
    return mute(field, super.getFieldQuery(twin(field), words, raw));
  }

  private @Nullable Query mute(String field, @Nullable Query query) {
    return query != null && fielded && isText(field) && muted.contains(field)
        ? new BoostQuery(query, MUTED)
        : query;
  }
}
