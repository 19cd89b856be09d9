package dev.dragoman.internal.plan;

import dev.dragoman.internal.scoring.WeightedTerms;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All that translation adds to another parser's query, as plain data.
 *
 * @param fields the fields that are searched, with their boosts
 * @param muted those in another language, where the other parser's words find hits but barely score
 * @param alone whether the hits take the place of the other parser's
 * @param hits what translations find
 * @param barred the documents with a translation of an excluded word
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
    Plan barred,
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
        fields, muted, alone, hits, barred, nearness, words, bringsDocuments, translated);
  }

  /** Whether the other parser's query stays exactly as it is. */
  public boolean isEmpty() {
    return !alone
        && muted.isEmpty()
        && Stream.of(hits, barred, nearness, feedback).allMatch(Plan.Fixed.NONE::equals);
  }

  TranslatedClauses mapTerms(UnaryOperator<WeightedTerms> change) {
    return new TranslatedClauses(
        fields,
        muted,
        alone,
        hits.mapTerms(change),
        barred,
        nearness.mapTerms(change),
        feedback.mapTerms(change),
        open,
        translated);
  }
}
