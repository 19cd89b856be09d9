package dev.dragoman.internal.solr.edismax;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.jspecify.annotations.Nullable;

/** Edismax's inner parser, with a say on the words and quotations that are for several fields. */
abstract class AliasParser extends ExtendedDismaxQParser.ExtendedSolrQueryParser {
  private static final float HIGHEST_BOOST = 1e9f;

  AliasParser(QParser parser, String defaultField) {
    super(parser, defaultField);
  }

  /** Whether the name is an alias, as {@code qf} and {@code pf} are too. */
  final boolean isAlias(@Nullable String name) {
    return aliases.containsKey(name);
  }

  /** The fields that an alias stands for, with their boosts, whether the schema has them or not. */
  final Map<String, Float> resolve(String alias) {
    Map<String, Float> fields = new TreeMap<>();
    resolve(alias, 1, new HashSet<>(), fields);
    return fields;
  }

  private void resolve(String name, float boost, Set<String> path, Map<String, Float> fields) {
    Alias alias = aliases.get(name);
    if (alias == null) {
      fields.merge(name, boost, Math::max);
    } else if (path.add(name)) {
      alias.fields.forEach(
          (member, own) ->
              resolve(
                  member,
                  own == null ? boost : own > 0 ? Math.min(HIGHEST_BOOST, boost * own) : 0,
                  path,
                  fields));
      path.remove(name);
    }
  }
}
