package dev.dragoman.internal.engine;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlanQueries;
import dev.dragoman.internal.planning.Relaxation;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.windows.WindowedQuery;
import dev.dragoman.similarity.SearchField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** A Lucene index on this machine. It has no parser of its own, so the plan is the whole query. */
public record LuceneEngine(
    IndexReader reader,
    IndexFacts facts,
    Analyzer analyzer,
    Map<String, SearchField> fields,
    ParsedText parsed)
    implements Engine {
  /** So many documents of a segment tell whether a field is stored. */
  private static final int SAMPLE = 100;

  @Override
  public FieldLanguage languageOf(String field) {
    return new FieldLanguage(
        Objects.requireNonNull(fields.get(field)).language(), FieldLanguage.Reason.PARAMETER);
  }

  @Override
  public boolean holdsValues(String field) {
    return false;
  }

  @Override
  public boolean isStored(String field) {
    try {
      StoredFields stored = reader.storedFields();
      for (int doc = 0; doc < reader.maxDoc(); doc += 1 + reader.maxDoc() / SAMPLE) {
        if (stored.document(doc, Set.of(field)).get(field) != null) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Analyzer synonymsOf(String field) {
    return null;
  }

  @Override
  public boolean exceedsParserLimits(boolean translates) {
    return true;
  }

  @Override
  public boolean isCopyingPacks() {
    return false;
  }

  @Override
  public Set<String> relax(List<String> dispensable, Replanning planWithout) throws IOException {
    return Relaxation.choose(
        dispensable,
        words -> new IndexSearcher(reader).count(queryOf(planWithout.without(words))) > 0);
  }

  public Query queryOf(Plan plan) throws IOException {
    try {
      return new WindowedQuery(new PlanQueries(analyzer).of(plan));
    } catch (IndexSearcher.TooManyClauses e) {
      throw new BadInputException(
          "The query has too many quotations or field:value clauses; the limit is "
              + e.getMaxClauseCount()
              + " clauses.",
          e);
    }
  }
}
