package dev.dragoman.similarity;

import dev.dragoman.translation.TranslatedSpan;
import java.util.List;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for one source word, phrase or part in one field; they score as one term.
 *
 * @param span what is translated
 * @param field where it is searched
 * @param docCount the number of documents with that field
 * @param candidates the ways it may be written there, which planning may reweigh or empty
 */
record Group(TranslatedSpan span, SearchField field, int docCount, List<Candidate> candidates) {
  /** The inverse document frequency that the group will roughly have. */
  double rarity() {
    double docFreq =
        candidates.stream().mapToDouble(candidate -> candidate.weight * candidate.docFreq()).sum();
    return Math.log(1 + (docCount + 1) / (Math.max(1, docFreq) + 0.5));
  }

  /** The query, or null if the field holds none of the candidates. */
  @Nullable Query toQuery() {
    TranslatedQuery.Builder builder = new TranslatedQuery.Builder(field.name(), span.text());
    for (Candidate candidate : candidates) {
      candidate
          .forms
          .keySet()
          .forEach(
              form ->
                  builder.add(
                      form, (float) Math.max(Float.MIN_NORMAL, Math.min(1, candidate.weight))));
    }
    TranslatedQuery query = builder.build();
    return query.alternatives().isEmpty() ? null : Queries.boost(query, field.boost());
  }
}
