package dev.dragoman.internal.learning.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What speaks for the translation of one word of a query.
 *
 * @param matching the translations that bring hits for it; none if the index holds no such
 * @param isCompound whether its parts bring hits too
 */
record WordEvidence(Response.Span word, List<Response.Translation> matching, boolean isCompound) {
  /** Each word, read by itself, as a part of a phrase, or by its parts, whichever is likeliest. */
  static List<WordEvidence> of(List<Response.Span> spans) {
    List<WordEvidence> words = new ArrayList<>();
    for (Response.Span word : spans) {
      if (!word.kind().equals("word")) {
        continue;
      }
      Stream<List<Response.Translation>> whole =
          spans.stream()
              .filter(
                  span ->
                      span.equals(word)
                          || (span.kind().matches("phrase|paraphrase|name") && span.holds(word)))
              .map(Response.Span::matching);
      Optional<List<Response.Translation>> weakestPart =
          spans.stream()
              .filter(span -> span.kind().equals("part") && word.holds(span))
              .map(Response.Span::matching)
              .filter(part -> !part.isEmpty())
              .min(Comparator.comparingDouble(WordEvidence::meanProbability));
      List<Response.Translation> likeliest =
          Stream.concat(whole, weakestPart.stream())
              .max(Comparator.comparingDouble(WordEvidence::meanProbability))
              .orElseThrow();
      words.add(new WordEvidence(word, likeliest, weakestPart.isPresent()));
    }
    return words;
  }

  /** The mean probability of the translations, since each of them brings hits. */
  double probability() {
    return meanProbability(matching);
  }

  private static double meanProbability(List<Response.Translation> translations) {
    return translations.stream().mapToDouble(Response.Translation::probability).average().orElse(0);
  }

  /** What an occurrence of the likeliest translation counts. */
  double weight() {
    return matching.stream()
        .max(Comparator.comparingDouble(Response.Translation::probability))
        .map(Response.Translation::weight)
        .orElse(0.0);
  }
}
