package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.text.FieldNames;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.TranslatedSpan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Makes scores comparable between languages. A word's fields in all languages count as one
 * collection, so it is as rare in a small one as in a large.
 */
public final class SharedRanking {
  private SharedRanking() {}

  /** Pools the statistics of each source text's groups among the fields of the same kind. */
  public static void pool(List<SourceWord> sourceWords, List<FieldTranslator> fields) {
    Map<String, Long> named =
        fields.stream()
            .collect(
                Collectors.groupingBy(field -> baseName(field.field()), Collectors.counting()));
    // Fields such as "german" and "english", whose names share nothing, are one kind too.
    Function<SearchField, String> kindOf =
        field -> named.getOrDefault(baseName(field), 0L) > 1 ? baseName(field) : "";
    Map<String, List<FieldTranslator>> kinds =
        fields.stream()
            .filter(field -> field.field().language() != null)
            .collect(Collectors.groupingBy(field -> kindOf.apply(field.field())));
    kinds
        .values()
        .removeIf(
            kind ->
                kind.size() < 2
                    || kind.stream().map(field -> field.field().language()).distinct().count()
                        < kind.size());
    if (kinds.isEmpty()) {
      return;
    }
    for (SourceWord sourceWord : sourceWords) {
      sourceWord
          .groups()
          .distinct()
          .filter(group -> group.field().language() != null && group.fieldSize().documents() > 0)
          .collect(
              Collectors.groupingBy(
                  group ->
                      List.of(
                          kindOf.apply(group.field()),
                          group.arc().text(),
                          group.arc().kind() == TranslatedSpan.Kind.PARAPHRASE ? "~" : "")))
          .forEach(
              (key, groups) ->
                  Optional.ofNullable(kinds.get(key.get(0)))
                      .ifPresent(
                          kind ->
                              pool(
                                  groups,
                                  kind.stream()
                                      .mapToDouble(field -> field.size().documents())
                                      .sum())));
    }
  }

  /**
   * What brings pooled scores to the scale of the query's own language, whose fields another parser
   * scores by their own statistics: how much rarer the words are there than in the pool.
   */
  static float scaleOfOwn(List<SourceWord> sourceWords, Language from) {
    double own = 0;
    double pooled = 0;
    for (CandidateGroup group : sourceWords.stream().flatMap(SourceWord::groups).toList()) {
      if (from.equals(group.field().language()) && group.frequency().documents() > 0) {
        own += idf(new WeightedTerms.Statistics(group.frequency(), group.fieldSize()));
        pooled += idf(group.statistics());
      }
    }
    return pooled > 0 ? (float) (own / pooled) : 1;
  }

  private static double idf(WeightedTerms.Statistics statistics) {
    double all = statistics.field().documents();
    return Math.log((all + 1) / (Math.min(all, statistics.word().documents()) + 0.5));
  }

  private static void pool(List<CandidateGroup> groups, double documents) {
    double covered = groups.stream().mapToDouble(group -> group.fieldSize().documents()).sum();
    Frequency all =
        groups.stream()
            .map(CandidateGroup::frequency)
            .reduce(Frequency.NONE, Frequency::plus)
            .times(documents / covered);
    groups.forEach(group -> group.pool(all, documents));
  }

  private static String baseName(SearchField field) {
    return FieldNames.withoutLanguage(FieldSlice.fieldOf(field.name()));
  }
}
