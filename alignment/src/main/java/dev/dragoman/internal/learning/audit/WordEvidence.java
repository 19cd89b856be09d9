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
 */
record WordEvidence(Response.Span word, List<Response.Translation> matching) {
  /** Each word, read by itself, as a part of a phrase, or by its parts, whichever is likeliest. */
  static List<WordEvidence> of(List<Response.Span> spans) {
    List<WordEvidence> words = new ArrayList<>();
    for (Response.Span word : spans) {
      if (!word.kind().equals("word")) {
        continue;
      }
      Stream<WordEvidence> whole =
          spans.stream()
              .filter(
                  span ->
                      span.equals(word)
                          || (span.kind().matches("phrase|paraphrase|name") && span.holds(word)))
              .map(span -> new WordEvidence(word, span.matching()));
      Optional<WordEvidence> weakestPart =
          spans.stream()
              .filter(span -> span.kind().equals("part") && word.holds(span))
              .map(span -> new WordEvidence(word, span.matching()))
              .filter(part -> !part.matching.isEmpty())
              .min(Comparator.comparingDouble(WordEvidence::probability));
      words.add(
          Stream.concat(whole, weakestPart.stream())
              .max(Comparator.comparingDouble(WordEvidence::probability))
              .orElseThrow());
    }
    return words;
  }

  /** The mean probability of the translations, since each of them brings hits. */
  double probability() {
    return matching.stream().mapToDouble(Response.Translation::probability).average().orElse(0);
  }

  /** What an occurrence of the likeliest translation counts. */
  double weight() {
    return matching.stream()
        .max(Comparator.comparingDouble(Response.Translation::probability))
        .map(Response.Translation::weight)
        .orElse(0.0);
  }
}
