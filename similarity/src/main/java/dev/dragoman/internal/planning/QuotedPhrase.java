package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Settings;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Queries;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.SearchField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A quotation. In its own language it is an ordinary phrase. In another, word order and function
 * words differ, so it asks that translations of all its words stand close together.
 */
final class QuotedPhrase {
  /** How many other words may stand among the translations, for each word after the first. */
  private static final int GAP = 2;

  private final QuerySyntax.Quoted quoted;
  private final List<Concept> concepts;
  private final Settings settings;

  QuotedPhrase(QuerySyntax.Quoted quoted, List<Concept> concepts, Settings settings) {
    this.quoted = quoted;
    this.concepts = concepts;
    this.settings = settings;
  }

  /** The query, or null if nothing in the quotation can be searched for. */
  @Nullable Query toQuery(List<FieldTranslator> fields) {
    List<Concept> kept = concepts.stream().filter(concept -> !concept.dropped).toList();

    List<Query> queries = new ArrayList<>();
    for (FieldTranslator field : fields) {
      boolean positional = field.hasPositions();
      Query query =
          !field.isForeign()
              ? untranslated(field.field(), positional)
              : translated(field.field(), kept, positional);
      if (query != null) {
        queries.add(query);
      }
    }
    Query best = Queries.best(queries, settings.tie());
    return best == null && !kept.isEmpty()
        ? new MatchNoDocsQuery("no document has " + quoted.text())
        : best;
  }

  private @Nullable Query untranslated(SearchField field, boolean positional) {
    QueryBuilder builder = new QueryBuilder(settings.analyzer());
    Query query =
        positional
            ? builder.createPhraseQuery(field.name(), quoted.text(), quoted.slop())
            : builder.createBooleanQuery(field.name(), quoted.text(), Occur.MUST);
    return query == null ? null : Queries.boost(query, field.boost());
  }

  private @Nullable Query translated(SearchField field, List<Concept> kept, boolean positional) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    Set<IntervalsSource> places = new LinkedHashSet<>();
    int width =
        quoted.slop()
            + GAP * (concepts.stream().mapToInt(concept -> (int) concept.count).sum() - 1);
    for (Concept concept : concepts) {
      List<Alternative> forms =
          concept
              .groups()
              .filter(group -> group.field().equals(field))
              .flatMap(group -> group.candidates().stream())
              .flatMap(candidate -> candidate.forms.keySet().stream())
              .toList();
      // A phrase, or a Chinese word, takes several positions and is placed by its first.
      width +=
          1
              + forms.stream()
                  .mapToInt(form -> form.positions().get(form.terms().size() - 1))
                  .max()
                  .orElse(0);
      if (kept.contains(concept)) {
        Query query = concept.toQuery(field, null);
        if (query == null) {
          return null;
        }
        all.add(query, Occur.MUST);
        places.add(
            Intervals.or(
                false,
                forms.stream()
                    .map(form -> form.terms().get(0))
                    .distinct()
                    .map(Intervals::term)
                    .toList()));
      }
    }
    if (positional && places.size() > 1) {
      IntervalsSource together = Intervals.unordered(places.toArray(IntervalsSource[]::new));
      all.add(new IntervalQuery(field.name(), Intervals.maxwidth(width, together)), Occur.FILTER);
    }
    return kept.isEmpty() ? null : all.build();
  }
}
