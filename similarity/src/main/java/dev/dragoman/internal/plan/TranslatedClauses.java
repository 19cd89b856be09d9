package dev.dragoman.internal.plan;

import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.windows.WindowedQuery;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;

/**
 * All that translation adds to another parser's query, as plain data.
 *
 * @param fields the fields that are searched, with their boosts
 * @param muted those in another language, where the other parser's words find hits but barely score
 * @param alone whether the hits take the place of the other parser's
 * @param hits what translations find
 * @param exclusions the documents with a translation of an excluded word
 * @param nearness what the nearness of translations adds to a hit
 * @param feedback the words of example documents
 * @param open whether those may bring new documents
 * @param translated the typed words that have found documents through a translation, and so are no
 *     typing errors
 */
public record TranslatedClauses(
    Map<String, Float> fields,
    Set<String> muted,
    boolean alone,
    Plan hits,
    Plan exclusions,
    Plan nearness,
    Plan feedback,
    boolean open,
    List<String> translated) {
  public static final TranslatedClauses NOTHING =
      new TranslatedClauses(
          Map.of(),
          Set.of(),
          false,
          Plan.Fixed.NONE,
          Plan.Fixed.NONE,
          Plan.Fixed.NONE,
          Plan.Fixed.NONE,
          false,
          List.of());

  public static final TranslatedClauses NO_HITS = alone(Map.of(), Plan.Fixed.NONE);

  /** Hits that take the place of the other parser's. */
  public static TranslatedClauses alone(Map<String, Float> fields, Plan hits) {
    return new TranslatedClauses(
        fields,
        Set.of(),
        true,
        hits,
        Plan.Fixed.NONE,
        Plan.Fixed.NONE,
        Plan.Fixed.NONE,
        false,
        List.of());
  }

  public TranslatedClauses withFeedback(Plan words, boolean bringsDocuments) {
    return new TranslatedClauses(
        fields, muted, alone, hits, exclusions, nearness, words, bringsDocuments, translated);
  }

  /** Whether the other parser's query stays exactly as it is. */
  public boolean isEmpty() {
    return !alone
        && muted.isEmpty()
        && Stream.of(hits, exclusions, nearness, feedback).allMatch(Plan.Fixed.NONE::equals);
  }

  /** The engine's own query with all this added: the hits, the exclusions and the feedback. */
  public Query around(Query own, Function<Plan, Query> queries) {
    Query query =
        alone
            ? queries.apply(hits)
            : hits.equals(Plan.Fixed.NONE) ? own : either(own, queries.apply(hits));
    if (!exclusions.equals(Plan.Fixed.NONE)) {
      query =
          new BooleanQuery.Builder()
              .add(query, Occur.MUST)
              .add(queries.apply(exclusions), Occur.MUST_NOT)
              .build();
    }
    if (!feedback.equals(Plan.Fixed.NONE)) {
      query =
          new BooleanQuery.Builder()
              .add(query, open ? Occur.SHOULD : Occur.MUST)
              .add(queries.apply(feedback), Occur.SHOULD)
              .build();
    }
    return alone || !hits.equals(Plan.Fixed.NONE) || !feedback.equals(Plan.Fixed.NONE)
        ? new WindowedQuery(query)
        : query;
  }

  /** Where all of the engine's fields are muted nothing counts twice, and a sum is faster. */
  private Query either(Query own, Query translated) {
    return muted.containsAll(fields.keySet())
            && hits.leaves().allMatch(Plan.Terms.class::isInstance)
        ? new BooleanQuery.Builder().add(own, Occur.SHOULD).add(translated, Occur.SHOULD).build()
        : new DisjunctionMaxQuery(List.of(own, translated), 0);
  }

  TranslatedClauses mapTerms(UnaryOperator<WeightedTerms> change) {
    return new TranslatedClauses(
        fields,
        muted,
        alone,
        hits.mapTerms(change),
        exclusions,
        nearness.mapTerms(change),
        feedback.mapTerms(change),
        open,
        translated);
  }
}
