package dev.dragoman.internal.solr.edismax;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.compat.LuceneCompat;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.syntax.QuerySyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.query.FilterQuery;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** The clauses of a text, word by word, as edismax reads them. */
public final class Outline {
  private final List<QuerySyntax.Clause> clauses = new ArrayList<>();
  private final List<QuerySyntax.Clause> phrases = new ArrayList<>();
  private final List<Query> given = new ArrayList<>();
  private final Map<String, Float> fields = new TreeMap<>();
  private final Set<String> searched = new TreeSet<>();
  private final Occur usual;
  private boolean parsed = true;

  /** Reads a text. Where edismax cannot, as when it has too many words, Dragoman's syntax does. */
  public Outline(String text, Edismax edismax) {
    usual = edismax.requiresAll() ? Occur.MUST : Occur.SHOULD;
    // Keyboards curl quotation marks unasked.
    Reader reader =
        new Reader(
            text.replaceAll("[“”„]", "\""),
            edismax.without(Edismax.BOOSTS).with(QueryParsing.SPLIT_ON_WHITESPACE, "true"));
    try {
      reader.parse();
      Query query = reader.getHighlightQuery();
      clauses.addAll(
          query instanceof BooleanQuery all && hasSlot(all)
              ? clausesOf(all)
              : List.of(clause(query, usual)));
    } catch (SyntaxError | IndexSearcher.TooManyClauses | SolrException e) {
      edismax.throwUnlessOfText(e, text);
      parsed = false;
      clauses.addAll(
          QuerySyntax.parse(
              text,
              name ->
                  name.equals("*")
                      || reader.getFieldName(name + ":x", 0, name.length() + 2) != null));
    }
  }

  public List<QuerySyntax.Clause> clauses() {
    return clauses;
  }

  /** The quotations that {@code pf}, {@code pf2} and {@code pf3} make of the words. */
  public List<QuerySyntax.Clause> phrases() {
    return phrases;
  }

  /** The fields that {@code qf} stands for, with their boosts. */
  public Map<String, Float> fields() {
    return fields;
  }

  /** Those, and the fields of the aliases and phrases that the text uses. */
  public Set<String> searched() {
    return searched;
  }

  /** Whether edismax could read it word by word. */
  public boolean isParsed() {
    return parsed;
  }

  /** What edismax built of a clause that is not translated. */
  @Nullable Query given(int number) {
    return number >= 0 && number < given.size() ? given.get(number) : null;
  }

  private List<QuerySyntax.Clause> clausesOf(BooleanQuery query) {
    return QuerySyntax.joinPlainText(
        query.clauses().stream()
            .map(clause -> clause(LuceneCompat.queryOf(clause), LuceneCompat.occurOf(clause)))
            .toList());
  }

  private QuerySyntax.Clause clause(Query boosted, Occur occur) {
    float boost = boosted instanceof BoostQuery outer ? outer.getBoost() : 1;
    Query query = boosted instanceof BoostQuery outer ? outer.getQuery() : boosted;
    if (query instanceof Slot slot) {
      searched.addAll(slot.fields.keySet());
      return new QuerySyntax.Clause(
          slot.node, occur == usual && !slot.afterOperator ? null : occur, boost, slot.fields);
    } else if (!hasSlot(query)) {
      given.add(boosted);
      return new QuerySyntax.Clause(
          new QuerySyntax.Untranslated(new Plan.Given(given.size() - 1)), occur, 1);
    }
    List<QuerySyntax.Clause> inner =
        query instanceof BooleanQuery nested
            ? clausesOf(nested)
            : List.of(clause(inside(query).get(0), usual));
    return new QuerySyntax.Clause(
        new QuerySyntax.Nested(
            inner, query instanceof ConstantScoreQuery || query instanceof FilterQuery),
        occur,
        query instanceof FilterQuery ? 0 : boost);
  }

  private static boolean hasSlot(Query query) {
    return query instanceof Slot || inside(query).stream().anyMatch(Outline::hasSlot);
  }

  /** The queries that edismax's syntax can put around a word hold these. */
  private static List<Query> inside(Query query) {
    if (query instanceof BooleanQuery nested) {
      return nested.clauses().stream().map(LuceneCompat::queryOf).toList();
    } else if (query instanceof BoostQuery boosted) {
      return List.of(boosted.getQuery());
    } else if (query instanceof ConstantScoreQuery constant) {
      return List.of(constant.getQuery());
    }
    return query instanceof FilterQuery filter ? List.of(filter.getQuery()) : List.of();
  }

  private void addPhrases(Query query) {
    if (query instanceof Slot) {
      phrases.add(clause(query, Occur.SHOULD));
    }
    inside(query).forEach(this::addPhrases);
  }

  private final class Reader extends ExtendedDismaxQParser {
    private final boolean fielded;

    Reader(String text, Edismax edismax) {
      super(text, edismax.local, edismax.params, edismax.request);
      recurseCount = edismax.depth;
      fielded = edismax.translatesFielded();
    }

    @Override
    protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser parser, String field) {
      return new SlotParser(parser, field, fielded);
    }

    @Override
    protected Query parseOriginalQuery(
        ExtendedSolrQueryParser parser,
        String text,
        List<Clause> typed,
        ExtendedDismaxConfiguration config) {
      fields.putAll(((AliasParser) parser).resolve(parser.getDefaultField()));
      searched.addAll(fields.keySet());
      return super.parseOriginalQuery(parser, text, typed, config);
    }

    @Override
    protected void addPhraseFieldQueries(
        BooleanQuery.Builder query, List<Clause> typed, ExtendedDismaxConfiguration config)
        throws SyntaxError {
      BooleanQuery.Builder shingles = new BooleanQuery.Builder();
      super.addPhraseFieldQueries(shingles, typed, config);
      addPhrases(shingles.build());
    }

    /** A fault of {@code qf} is not the text's, so no other syntax may answer instead. */
    @Override
    protected void validateQueryFields(ExtendedSolrQueryParser parser) {
      try {
        super.validateQueryFields(parser);
      } catch (SyntaxError e) {
        ((AliasParser) parser)
            .resolve(parser.getDefaultField())
            .keySet()
            .forEach(QueryFields.local(req)::required);
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
    }
  }
}
