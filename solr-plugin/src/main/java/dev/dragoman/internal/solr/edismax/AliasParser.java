package dev.dragoman.internal.solr.edismax;

import dev.dragoman.internal.io.WorkLimit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Edismax's inner parser, with a say on the words and quotations that are for several fields. */
abstract class AliasParser extends ExtendedDismaxQParser.ExtendedSolrQueryParser {
  private static final float HIGHEST_BOOST = 1e9f;

  AliasParser(QParser parser, String defaultField) {
    super(parser, defaultField);
  }

  /** Lucene fails on a phrase in a field without positions, so there all its words must do. */
  @Override
  protected Query newFieldQuery(
      Analyzer analyzer,
      String field,
      String text,
      boolean quoted,
      boolean autoPhrases,
      boolean graphs,
      SynonymQueryStyle style)
      throws SyntaxError {
    WorkLimit.check();
    SchemaField known = schema.getFieldOrNull(field);
    Query query = super.newFieldQuery(analyzer, field, text, quoted, autoPhrases, graphs, style);
    return quoted
            && known != null
            && (known.omitPositions() || known.omitTermFreqAndPositions())
            && (query instanceof PhraseQuery || query instanceof MultiPhraseQuery)
        ? new QueryBuilder(analyzer).createBooleanQuery(field, text, Occur.MUST)
        : query;
  }

  /** Whether the name is an alias, as {@code qf} and {@code pf} are too. */
  final boolean isAlias(@Nullable String name) {
    return aliases.containsKey(name);
  }

  /** Whether the name is that of a field of running text. */
  final boolean isText(@Nullable String name) {
    SchemaField field = name == null || isAlias(name) ? null : schema.getFieldOrNull(name);
    return field != null && field.indexed() && field.getType() instanceof TextField;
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

  /** Edismax calls this for each word, so a long text can be given up here. */
  @Override
  protected void addClause(
      List<BooleanClause> clauses, int conjunction, int modifier, Query query) {
    WorkLimit.check();
    super.addClause(clauses, conjunction, modifier, query);
  }
}
