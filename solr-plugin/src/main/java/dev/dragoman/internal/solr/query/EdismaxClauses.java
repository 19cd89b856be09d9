package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.similarity.CrossLanguageParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.queries.function.valuesource.QueryValueSource;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.FunctionQParserPlugin;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;

/** Leaves to edismax what needs no translation: {@code field:value} and the boost parameters. */
final class EdismaxClauses implements CrossLanguageParser.FieldSyntax {
  private static final String USER_FIELDS = "uf";

  private final QParser parent;
  private final SolrParams params;
  private final QueryFields fields;

  EdismaxClauses(QParser parent, SolrParams params, QueryFields fields) {
    this.parent = parent;
    this.params = params;
    this.fields = fields;
  }

  @Override
  public boolean isField(String name) {
    return name.equals("*")
        || (!name.startsWith("_")
            && isUserField(name)
            && fields.exists(name)
            && isSearchable(parent.getReq().getSchema().getField(name)));
  }

  private static boolean isSearchable(SchemaField field) {
    return field.indexed() || field.hasDocValues();
  }

  /** Applies {@code uf}, whose patterns allow fields or, after a minus sign, forbid them. */
  private boolean isUserField(String name) {
    boolean allowed = false;
    for (String rule : params.get(USER_FIELDS, "*").strip().split("\\s+")) {
      String pattern = rule.replaceFirst("^-", "").replaceFirst("\\^.*", "");
      if (name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"))) {
        if (rule.startsWith("-")) {
          return false;
        }
        allowed = true;
      }
    }
    return allowed;
  }

  @Override
  public Query parse(String field, String clause) {
    if (field.equals("*")) {
      return clause.equals("*:*") ? new MatchAllDocsQuery() : new MatchNoDocsQuery(clause);
    }
    ModifiableSolrParams own =
        new ModifiableSolrParams()
            .set(DisMaxParams.QF, field)
            .set(USER_FIELDS, field)
            .set(QueryParsing.OP, params.get(QueryParsing.OP, "OR"));
    try {
      Query query = new ExtendedDismaxQParser(clause, null, own, parent.getReq()).parse();
      return query == null ? new MatchNoDocsQuery(clause) : query;
    } catch (SyntaxError
        | SolrException
        | IllegalArgumentException
        | IllegalStateException
        | TooComplexToDeterminizeException e) {
      // Such as a word for a number: typed text finds nothing, but is never an error.
      return new MatchNoDocsQuery(clause + ": " + e.getMessage());
    }
  }

  /** Adds {@code bq} and {@code bf} to the score, and multiplies it by {@code boost}. */
  Query boosted(Query query) throws SyntaxError {
    List<Query> added = new ArrayList<>();
    for (String text : values(DisMaxParams.BQ)) {
      added.add(parent.subQuery(text, QParserPlugin.DEFAULT_QTYPE).getQuery());
    }
    for (Map.Entry<String, Float> function :
        SolrPluginUtils.parseFieldBoosts(params.getParams(DisMaxParams.BF)).entrySet()) {
      added.add(
          new BoostQuery(
              function(function.getKey()), Objects.requireNonNullElse(function.getValue(), 1f)));
    }
    Query boosted = query;
    if (!added.isEmpty()) {
      BooleanQuery.Builder sum = new BooleanQuery.Builder().add(query, Occur.MUST);
      added.stream().filter(Objects::nonNull).forEach(each -> sum.add(each, Occur.SHOULD));
      boosted = sum.build();
    }
    for (String text : values("boost")) {
      boosted =
          FunctionScoreQuery.boostByValue(
              boosted, new QueryValueSource(function(text), 1).asDoubleValuesSource());
    }
    return boosted;
  }

  private Query function(String text) throws SyntaxError {
    return parent.subQuery(text, FunctionQParserPlugin.NAME).getQuery();
  }

  private List<String> values(String name) {
    String[] values = params.getParams(name);
    return values == null
        ? List.of()
        : Stream.of(values).filter(value -> !value.isBlank()).toList();
  }
}
