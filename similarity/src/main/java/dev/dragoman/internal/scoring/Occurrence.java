package dev.dragoman.internal.scoring;

import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Where a term or phrase stands in a document. Offsets are -1 if the field has none. */
record Occurrence(int startPosition, int endPosition, int startOffset, int endOffset) {
  /** The span that covers both. */
  Occurrence join(Occurrence other) {
    return new Occurrence(
        Math.min(startPosition, other.startPosition),
        Math.max(endPosition, other.endPosition),
        Math.min(startOffset, other.startOffset),
        Math.max(endOffset, other.endOffset));
  }

  static MatchesIterator iterate(List<Occurrence> occurrences, Query query) {
    List<Occurrence> sorted =
        occurrences.stream()
            .distinct()
            .sorted(
                Comparator.comparingInt(Occurrence::startPosition)
                    .thenComparingInt(Occurrence::endPosition))
            .toList();
    return new MatchesIterator() {
      private int index = -1;

      @Override
      public boolean next() {
        return ++index < sorted.size();
      }

      @Override
      public int startPosition() {
        return sorted.get(index).startPosition;
      }

      @Override
      public int endPosition() {
        return sorted.get(index).endPosition;
      }

      @Override
      public int startOffset() {
        return sorted.get(index).startOffset;
      }

      @Override
      public int endOffset() {
        return sorted.get(index).endOffset;
      }

      @Override
      public @Nullable MatchesIterator getSubMatches() {
        return null;
      }

      @Override
      public Query getQuery() {
        return query;
      }
    };
  }
}
