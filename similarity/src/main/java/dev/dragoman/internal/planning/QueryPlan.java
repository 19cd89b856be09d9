package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Settings;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.scoring.Queries;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.CrossLanguageParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Builds one query in two steps: first all words are translated, so that the term budget can weigh
 * them against each other; then the clauses are put together.
 */
public final class QueryPlan {
  private static final float HIGHEST_BOOST = 1e9f;

  private final Settings settings;
  private final IndexFacts facts;
  private final List<FieldTranslator> fields;
  private final ConceptFinder finder;

  /** Clauses that the budget cannot shrink, or that it must leave room for. */
  private int reservedClauses;

  private boolean hasQuotation;

  private interface Deferred {
    @Nullable Query build();
  }

  private record Part(Deferred query, Occur occur, float boost) {}

  public QueryPlan(Settings settings, IndexFacts facts, List<FieldTranslator> fields) {
    this.settings = settings;
    this.facts = facts;
    this.fields = fields;
    this.finder = new ConceptFinder(settings.from(), fields);
  }

  public CrossLanguageParser.Result build(List<QuerySyntax.Clause> clauses) throws IOException {
    List<Part> parts = plan(clauses, false, false, 1);
    if (parts.isEmpty()
        && clauses.size() == 1
        && clauses.get(0).node() instanceof QuerySyntax.Text text) {
      parts = partsOf(finder.findFunctionWords(text.text()), defaultOccur());
    }
    for (FieldTranslator field : fields) {
      if (settings.context() && field.isForeign()) {
        ContextSelection.apply(finder.found(), field.field(), facts);
      }
    }
    // A quotation lists its terms twice: to score them, and to place them.
    int room =
        Math.max(0, IndexSearcher.getMaxClauseCount() - reservedClauses) / (hasQuotation ? 2 : 1);
    int dropped = TermBudget.enforce(finder.found(), Math.min(settings.maxTerms(), room));
    SharedRanking.pool(finder.found(), fields);
    Query query = combine(parts, settings.minShouldMatch());
    return new CrossLanguageParser.Result(
        query == null ? new MatchNoDocsQuery("no words to search for") : query,
        Reports.of(finder.found(), settings.from(), dropped));
  }

  private Occur defaultOccur() {
    return settings.requireAll() ? Occur.MUST : Occur.SHOULD;
  }

  private List<Part> plan(
      List<QuerySyntax.Clause> clauses, boolean excluded, boolean inBinding, float outerBoost)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    for (QuerySyntax.Clause clause : clauses) {
      Occur occur = Objects.requireNonNullElse(clause.occur(), defaultOccur());
      boolean barred = excluded != (occur == Occur.MUST_NOT);
      boolean binding =
          inBinding || clause.occur() == Occur.MUST || clause.occur() == Occur.MUST_NOT;
      // Nested boosts multiply, and must stay finite.
      float boost = Math.min(clause.boost(), HIGHEST_BOOST / Math.max(1, outerBoost));
      int before = finder.found().size();
      if (clause.node() instanceof QuerySyntax.Text text) {
        List<Concept> concepts = finder.find(text.text(), barred);
        if (clause.isPlainText()) {
          parts.addAll(partsOf(concepts, occur));
        } else {
          // One typed token may be several words, as in +wi-fi, or any Chinese.
          parts.add(
              new Part(() -> combine(partsOf(concepts, Occur.MUST), count -> 0), occur, boost));
        }
      } else if (clause.node() instanceof QuerySyntax.Quoted quoted) {
        hasQuotation = true;
        reservedClauses += (int) fields.stream().filter(field -> !field.isForeign()).count();
        QuotedPhrase phrase =
            new QuotedPhrase(quoted, finder.find(quoted.text(), barred), settings);
        parts.add(new Part(() -> phrase.toQuery(fields), occur, boost));
      } else if (clause.node() instanceof QuerySyntax.Fielded fielded) {
        Query query = settings.fieldSyntax().parse(fielded.field(), fielded.clause());
        reservedClauses += 2;
        parts.add(new Part(() -> query, occur, 1));
      } else if (clause.node() instanceof QuerySyntax.Nested nested) {
        List<Part> inner = plan(nested.clauses(), barred, binding, outerBoost * boost);
        parts.add(new Part(() -> combine(inner, count -> 0), occur, boost));
      }
      finder
          .found()
          .subList(before, finder.found().size())
          .forEach(concept -> concept.binding |= binding);
    }
    return parts;
  }

  private List<Part> partsOf(List<Concept> concepts, Occur occur) {
    return concepts.stream()
        .map(concept -> new Part(() -> concept.toQuery(settings.tie(), null), occur, 1))
        .toList();
  }

  /** Joins the parts that are left, or returns null if none is. */
  private static @Nullable Query combine(List<Part> parts, IntUnaryOperator minShouldMatch) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    Map<Occur, Integer> counts = new EnumMap<>(Occur.class);
    boolean impossible = false;
    for (Part part : parts) {
      Query query = part.query.build();
      if (query == null) {
        continue;
      }
      counts.merge(part.occur, 1, Integer::sum);
      // A word that no document has still counts for mm, but needs no clause.
      if (query instanceof MatchNoDocsQuery) {
        impossible |= part.occur == Occur.MUST;
      } else {
        all.add(Queries.boost(query, part.boost), part.occur);
      }
    }
    if (counts.isEmpty()) {
      return null;
    }
    if (counts.keySet().equals(Set.of(Occur.MUST_NOT))) {
      all.add(new MatchAllDocsQuery(), Occur.MUST);
    }
    int optional = counts.getOrDefault(Occur.SHOULD, 0);
    BooleanQuery query =
        all.setMinimumNumberShouldMatch(optional == 0 ? 0 : minShouldMatch.applyAsInt(optional))
            .build();
    return impossible || query.clauses().isEmpty()
        ? new MatchNoDocsQuery("no document has the words that are needed")
        : query;
  }
}
