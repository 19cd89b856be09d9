package dev.dragoman.internal.plan;

import dev.dragoman.internal.scoring.FramedQuery;
import dev.dragoman.internal.scoring.NearQuery;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Makes Lucene's queries of plans. A subclass may have another parser make the untranslated ones.
 */
public class PlanQueries {
  private final Analyzer analyzer;

  public PlanQueries(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  public final Query of(Plan plan) throws IOException {
    if (plan instanceof Plan.Terms terms) {
      return new TranslatedQuery(terms.terms());
    } else if (plan instanceof Plan.Boosted boosted) {
      Query query = of(boosted.plan());
      return new BoostQuery(
          boosted.constant() ? new ConstantScoreQuery(query) : query, boosted.boost());
    } else if (plan instanceof Plan.Bool bool) {
      BooleanQuery.Builder query =
          new BooleanQuery.Builder().setMinimumNumberShouldMatch(bool.minShouldMatch());
      for (Plan.Part part : bool.parts()) {
        query.add(of(part.plan()), part.occur());
      }
      return query.build();
    } else if (plan instanceof Plan.Best best) {
      List<Query> queries = new ArrayList<>();
      for (Plan each : best.plans()) {
        queries.add(of(each));
      }
      return new DisjunctionMaxQuery(queries, best.tie());
    } else if (plan instanceof Plan.Near near) {
      return new NearQuery(FieldSlice.fieldOf(near.field()), near.places(), near.width());
    } else if (plan instanceof Plan.Framed framed) {
      return new FramedQuery(
          FieldSlice.fieldOf(framed.field()), framed.terms(), framed.frames(), analyzer);
    }
    Query query = plan.equals(Plan.Fixed.ALL) ? new MatchAllDocsQuery() : untranslated(plan);
    return query == null ? new MatchNoDocsQuery("no document has the words") : query;
  }

  /** The query for text as typed, or null if there is nothing in it to search for. */
  protected @Nullable Query untranslated(Plan plan) throws IOException {
    if (plan instanceof Plan.Fielded fielded) {
      return new QueryBuilder(analyzer)
          .createPhraseQuery(
              fielded.field(),
              fielded.clause().substring(fielded.field().length() + 1).replaceAll("^\"|\"$", ""));
    }
    if (!(plan instanceof Plan.Typed typed)) {
      return null;
    }
    QueryBuilder builder = new QueryBuilder(analyzer);
    List<Query> queries = new ArrayList<>();
    typed
        .fields()
        .forEach(
            (field, boost) -> {
              Query query =
                  typed.slop() == Plan.Typed.UNQUOTED
                      ? builder.createBooleanQuery(field, typed.text(), Occur.MUST)
                      : builder.createPhraseQuery(field, typed.text(), typed.slop());
              if (query != null) {
                queries.add(new BoostQuery(query, boost));
              }
            });
    return queries.isEmpty() ? null : new DisjunctionMaxQuery(queries, 0);
  }
}
