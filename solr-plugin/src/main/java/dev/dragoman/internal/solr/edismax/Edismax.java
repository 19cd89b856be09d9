package dev.dragoman.internal.solr.edismax;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.parser.QueryParser;
import org.apache.solr.parser.SolrQueryParserBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;
import org.jspecify.annotations.Nullable;

/** One query's parameters as edismax gets them. Immutable. */
public final class Edismax {
  /** The parameters that hold other queries. */
  public static final List<String> BOOSTS = List.of(DisMaxParams.BQ, DisMaxParams.BF, "boost");

  private static final List<String> PHRASES =
      List.of(DisMaxParams.PF, DisMaxParams.PF2, DisMaxParams.PF3);
  private static final String WIDENED = "_clir_widened_";
  private static final String FIELDED = "_clir_fielded_";
  private static final Pattern OPERATOR =
      Pattern.compile("(?i)(?<![^\\s\u3000])(?=(AND|OR|NOT)(?![^\\s\u3000]))");

  final SolrQueryRequest request;
  final ModifiableSolrParams local;
  final SolrParams params;

  /** How deep in other queries this one is, and the flags of its parser. */
  final int depth;

  final int flags;

  public Edismax(
      SolrQueryRequest request,
      @Nullable SolrParams local,
      SolrParams params,
      int depth,
      int flags) {
    this.request = request;
    this.local = new ModifiableSolrParams(local);
    // These are the outer parser's: a second one with the tag would be taken for another filter.
    List.of(CommonParams.TAG, CommonParams.CACHE, CommonParams.COST).forEach(this.local::remove);
    this.params = params;
    this.depth = depth;
    this.flags = flags;
  }

  public @Nullable String get(String name) {
    return local.get(name, params.get(name));
  }

  public Edismax with(String name, String value) {
    Edismax changed = new Edismax(request, local, params, depth, flags);
    changed.local.set(name, value);
    return changed;
  }

  /** The same with more values of a parameter that may have several. */
  public Edismax adding(String name, List<String> values) {
    Edismax changed = new Edismax(request, local, params, depth, flags);
    String[] own =
        Objects.requireNonNullElse(
            SolrParams.wrapDefaults(local, params).getParams(name), new String[0]);
    changed.local.set(name, Stream.concat(Stream.of(own), values.stream()).toArray(String[]::new));
    return changed;
  }

  /** Edismax on {@code df} alone, if this one searches more fields only because there is no qf. */
  @Nullable Edismax onDefaultField() {
    String name = get(CommonParams.DF);
    return name == null || local.get(WIDENED) == null ? null : on(Map.of(name, 1f));
  }

  /** The same on fields that stand in for {@code df}. */
  public Edismax widenedTo(Map<String, Float> fields) {
    return fields.size() > 1 && fields.containsKey(Objects.toString(get(CommonParams.DF), ""))
        ? on(fields).with(WIDENED, "true")
        : on(fields);
  }

  /** The same with these fields, which are given with their boosts, as {@code qf}. */
  public Edismax on(Map<String, Float> fields) {
    return with(
        DisMaxParams.QF,
        fields.entrySet().stream()
            .map(field -> field.getKey() + "^" + field.getValue())
            .collect(Collectors.joining(" ")));
  }

  /** The same, for a query in which {@code field:word} is translated too. */
  public Edismax translatingFielded() {
    return with(FIELDED, "true");
  }

  boolean translatesFielded() {
    return local.get(FIELDED) != null;
  }

  public Edismax without(List<String> names) {
    Edismax changed = this;
    for (String name : names) {
      changed = changed.with(name, "");
    }
    return changed;
  }

  public Edismax withoutPhrases() {
    return without(PHRASES);
  }

  /** A text with nothing left in it that edismax reads as syntax. */
  public static String escape(String text) {
    return OPERATOR.matcher(SolrQueryParserBase.escape(text)).replaceAll("\\\\");
  }

  public boolean requiresAll() {
    return QueryParsing.parseOP(get(QueryParsing.OP)) == QueryParser.Operator.AND;
  }

  /** Edismax refuses one out of range only where it needs it. */
  public float tie() {
    float tie = SolrParams.wrapDefaults(local, params).getFloat(DisMaxParams.TIE, 0);
    return tie > 0 ? Math.min(1, tie) : 0;
  }

  /** {@code mm}, as a function of the number of optional words. */
  public IntUnaryOperator minShouldMatch() {
    String spec = get(DisMaxParams.MM);
    return count -> {
      // Solr applies its rule only to a query, so it gets one with that many clauses.
      BooleanQuery.Builder standIn = new BooleanQuery.Builder();
      for (int i = 0; spec != null && i < Math.min(count, IndexSearcher.getMaxClauseCount()); i++) {
        standIn.add(new MatchAllDocsQuery(), Occur.SHOULD);
      }
      try {
        SolrPluginUtils.setMinShouldMatch(standIn, Objects.requireNonNullElse(spec, "0"));
      } catch (SolrException | IndexOutOfBoundsException e) {
        // Edismax refuses a bad rule itself, wherever it would have applied it.
        return 0;
      }
      return standIn.build().getMinimumNumberShouldMatch();
    };
  }

  private ExtendedDismaxQParser parser(String text) {
    return parser(text, Set.of());
  }

  private ExtendedDismaxQParser parser(String text, Set<String> muted) {
    return new ExtendedDismaxQParser(text, local, params, request) {
      @Override
      protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser outer, String field) {
        return new MutingParser(outer, field, muted, false);
      }
    };
  }

  /** Edismax's query for a text, without any boosts; null if it has nothing to search for. */
  @Nullable Query bare(String text) throws SyntaxError {
    return bare(text, Set.of());
  }

  /** The same with some fields all but silent. */
  @Nullable Query bare(String text, Set<String> muted) throws SyntaxError {
    ExtendedDismaxQParser parser = withoutPhrases().without(BOOSTS).parser(text, muted);
    parser.parse();
    return text.isBlank() || isEmpty(parser.getHighlightQuery())
        ? null
        : parser.getHighlightQuery();
  }

  /**
   * Whether Solr would search for what edismax makes of a long text.
   *
   * @param silently whether it counts that edismax passes over a text of too many words
   */
  public boolean canSearch(String text, boolean silently) throws IOException {
    try {
      ExtendedDismaxQParser parser = without(BOOSTS).parser(text);
      request.getSearcher().rewrite(parser.parse());
      return silently
          || text.length() < IndexSearcher.getMaxClauseCount()
          || !isEmpty(parser.getHighlightQuery());
    } catch (SyntaxError | IndexSearcher.TooManyClauses | SolrException e) {
      throwUnlessOfText(e, text);
      return false;
    }
  }

  /** Whether Solr's own edismax fails on a number in the text or among the parameters. */
  public boolean refusesNumbers(@Nullable String text) {
    SchemaField id = request.getSchema().getUniqueKeyField();
    Edismax named =
        get(DisMaxParams.QF) != null || id == null ? this : on(Map.of(id.getName(), 1f));
    try {
      for (String split : List.of("false", "true")) {
        new ExtendedDismaxQParser(
                text, named.with(QueryParsing.SPLIT_ON_WHITESPACE, split).local, params, request)
            .parse();
      }
      return tie() != SolrParams.wrapDefaults(local, params).getFloat(DisMaxParams.TIE, 0);
    } catch (IllegalArgumentException | IndexOutOfBoundsException refused) {
      return true;
    } catch (SyntaxError | SolrException other) {
      return false;
    }
  }

  /**
   * Lets out what is a parameter's fault. Solr refuses too many clauses with the same exception, so
   * the text is blamed only if it is long enough to have that many, and a short one parses.
   */
  void throwUnlessOfText(Exception failure, String text) {
    if (failure instanceof SolrException refusal
        && !(refusal.code() == SolrException.ErrorCode.BAD_REQUEST.code
            && text.length() > request.getCore().getSolrConfig().booleanQueryMaxClauseCount
            && parsesAWord())) {
      throw refusal;
    }
  }

  private boolean parsesAWord() {
    try {
      without(BOOSTS).parser("word").parse();
      return true;
    } catch (SyntaxError | SolrException e) {
      return false;
    }
  }

  private static boolean isEmpty(Query query) {
    return query instanceof BooleanQuery all && all.clauses().isEmpty();
  }
}
