package dev.dragoman.internal.solr.edismax;

import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlanQueries;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.scoring.BudgetedQuery;
import dev.dragoman.internal.scoring.WeightedTerms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Edismax itself, with translations beside its query for the user's text. */
public final class TranslatingEdismax extends ExtendedDismaxQParser {
  private static final Pattern QUESTION_MARK = Pattern.compile("(?<=\\p{L})\\?+(?=\\s|$)");

  private final Edismax edismax;
  private final TranslatedClauses addition;
  private final PlanQueries queries;
  private final boolean budgeted;
  private final List<Plan> translations = new ArrayList<>();
  private @Nullable Query untranslated;

  private TranslatingEdismax(
      String text,
      Edismax edismax,
      TranslatedClauses addition,
      PlanQueries queries,
      boolean budgeted) {
    super(text, edismax.local, edismax.params, edismax.request);
    this.recurseCount = edismax.depth;
    this.flags = edismax.flags;
    this.edismax = edismax;
    this.addition = addition;
    this.queries = queries;
    this.budgeted = budgeted;
  }

  /** Parses a text. The outline is of the same text, and is read only if the plan refers to it. */
  public static TranslatingEdismax parse(
      String text, Edismax edismax, TranslatedClauses addition, Supplier<Outline> outline)
      throws SyntaxError {
    PlanQueries queries = new TypedQueries(edismax, outline);
    Function<Boolean, TranslatingEdismax> parser =
        budgeted ->
            addition.alone()
                ? new TranslatingEdismax(
                    "*:*", edismax.withoutPhrases(), addition, queries, budgeted)
                : new TranslatingEdismax(text, edismax, addition, queries, budgeted);
    TranslatingEdismax plain = parser.apply(false);
    Query query = plain.getQuery();
    // Lucene is faster on clauses that it can see, so they are hidden only near its limit.
    return addition.isEmpty()
            || query == null
            || 2 * leavesOf(query) < IndexSearcher.getMaxClauseCount()
        ? plain
        : parser.apply(true);
  }

  private static int leavesOf(Query query) {
    int[] leaves = {0};
    query.visit(
        new QueryVisitor() {
          @Override
          public QueryVisitor getSubVisitor(Occur occur, Query parent) {
            return this;
          }

          @Override
          public void consumeTerms(Query leaf, Term... terms) {
            leaves[0]++;
          }

          @Override
          public void visitLeaf(Query leaf) {
            leaves[0]++;
          }
        });
    return leaves[0];
  }

  @Override
  protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser parser, String field) {
    return new MutingParser(parser, field, addition.muted(), edismax.translatesFielded());
  }

  @Override
  protected @Nullable Query parseOriginalQuery(
      ExtendedSolrQueryParser parser,
      String text,
      List<Clause> clauses,
      ExtendedDismaxConfiguration config) {
    Query query = super.parseOriginalQuery(parser, text, clauses, config);
    return query == null ? null : translated(query);
  }

  @Override
  protected Query parseEscapedQuery(
      ExtendedSolrQueryParser parser, String text, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    return translated(super.parseEscapedQuery(parser, text, config));
  }

  @Override
  protected void addPhraseFieldQueries(
      BooleanQuery.Builder query, List<Clause> clauses, ExtendedDismaxConfiguration config)
      throws SyntaxError {
    super.addPhraseFieldQueries(query, clauses, config);
    if (!addition.nearness().equals(Plan.Fixed.NONE)) {
      query.add(queryOf(addition.nearness()), Occur.SHOULD);
    }
  }

  private Query translated(Query own) {
    untranslated = addition.alone() ? null : own;
    Stream.of(addition.hits(), addition.feedback())
        .filter(plan -> !plan.equals(Plan.Fixed.NONE))
        .forEach(translations::add);
    return addition.around(
        addition.alone() ? own : asQuestion(keepingDefaultField(own)), this::queryOf);
  }

  /**
   * To edismax, a question mark is a wildcard. The asker's own language must not find less than the
   * others for it.
   */
  private Query asQuestion(Query own) {
    String text = QUESTION_MARK.matcher(getString()).replaceAll("");
    try {
      Query plain =
          addition.muted().isEmpty()
                  || text.equals(getString())
                  || 4 * leavesOf(own) > IndexSearcher.getMaxClauseCount()
              ? null
              : edismax.bare(text, addition.muted());
      return plain == null ? own : new DisjunctionMaxQuery(List.of(own, plain), 0);
    } catch (SyntaxError e) {
      return own;
    }
  }

  /**
   * A word that is a stop word in {@code df} alone becomes required once other fields are searched
   * too. The hits that edismax has without those fields are kept, and their scores stay the same.
   */
  private Query keepingDefaultField(Query own) {
    Edismax narrow = edismax.onDefaultField();
    try {
      Query hits = narrow == null ? null : narrow.bare(getString());
      return hits == null || excludes(own) || 4 * leavesOf(own) > IndexSearcher.getMaxClauseCount()
          ? own
          : new BooleanQuery.Builder()
              .add(own, Occur.SHOULD)
              .add(new BoostQuery(hits, 0), Occur.SHOULD)
              .build();
    } catch (SyntaxError e) {
      return own;
    }
  }

  /** An excluded word must bar a document in whichever field it stands. */
  private static boolean excludes(Query query) {
    boolean[] found = {false};
    query.visit(
        new QueryVisitor() {
          @Override
          public QueryVisitor getSubVisitor(Occur occur, Query parent) {
            found[0] |= occur == Occur.MUST_NOT;
            return this;
          }
        });
    return found[0];
  }

  private Query queryOf(Plan plan) {
    try {
      return budgeted ? new BudgetedQuery(queries.of(plan)) : queries.of(plan);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String[] getDefaultHighlightFields() {
    return addition.fields().isEmpty()
        ? super.getDefaultHighlightFields()
        : addition.fields().keySet().toArray(String[]::new);
  }

  @Override
  public Query getHighlightQuery() throws SyntaxError {
    Query query = super.getHighlightQuery();
    if (translations.isEmpty() || "unified".equals(params.get(HighlightParams.METHOD, "unified"))) {
      return query;
    }
    // The older highlighters know only Lucene's own queries, so they get the bare terms.
    Set<Term> terms = new TreeSet<>();
    translations.forEach(
        each ->
            queryOf(each.mapTerms(WeightedTerms::onlyLikely))
                .visit(QueryVisitor.termCollector(terms)));
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    int room = IndexSearcher.getMaxClauseCount();
    if (untranslated != null) {
      any.add(untranslated, Occur.SHOULD);
      room -= 1 + leavesOf(untranslated);
    }
    terms.stream()
        .limit(Math.max(0, room))
        .forEach(term -> any.add(new TermQuery(term), Occur.SHOULD));
    return any.build();
  }
}
