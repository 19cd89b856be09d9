package dev.dragoman.internal.facts;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.TermFilter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;

/** Tells whether an index has a phrase, which it may lack although it has each of its terms. */
final class Phrases {
  private Phrases() {}

  /** Without positions it is enough that a document has all the terms. */
  static boolean exists(IndexReader reader, IndexQuestion.Phrase phrase, View view)
      throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = FieldSlice.terms(leaf.reader(), phrase.field());
      if (terms == null) {
        continue;
      }
      List<PostingsEnum> postings =
          open(terms, phrase.terms(), TermFilter.ifBuilt(leaf.reader(), phrase.field()));
      DocIdSetIterator seen = postings.isEmpty() ? null : view.in(leaf);
      if (seen == null) {
        continue;
      }
      List<DocIdSetIterator> all = new ArrayList<>(postings);
      all.addAll(view.isWhole() ? List.of() : List.of(seen));
      for (DocIdSetIterator docs = ConjunctionUtils.intersectIterators(all);
          docs.nextDoc() != NO_MORE_DOCS; ) {
        WorkLimit.check();
        if (!terms.hasPositions() || standTogether(postings, phrase)) {
          return true;
        }
      }
    }
    return false;
  }

  /** None if the segment lacks one of the terms. */
  private static List<PostingsEnum> open(Terms terms, List<BytesRef> wanted, TermFilter filter)
      throws IOException {
    if (wanted.size() < 2 || !filter.mayHoldAll(wanted)) {
      return List.of();
    }
    TermsEnum dictionary = terms.iterator();
    List<PostingsEnum> postings = new ArrayList<>();
    for (BytesRef term : wanted) {
      if (!dictionary.seekExact(term)) {
        return List.of();
      }
      postings.add(dictionary.postings(null, PostingsEnum.POSITIONS));
    }
    return postings;
  }

  private static boolean standTogether(List<PostingsEnum> postings, IndexQuestion.Phrase phrase)
      throws IOException {
    int[] anchors = positions(postings.get(0));
    for (int term = 1; term < postings.size() && anchors.length > 0; term++) {
      int[] own = positions(postings.get(term));
      int offset = phrase.positions().get(term);
      anchors =
          IntStream.of(anchors)
              .filter(
                  anchor -> {
                    int found = Arrays.binarySearch(own, anchor + offset - phrase.slop());
                    return found >= 0
                        || (~found < own.length && own[~found] <= anchor + offset + phrase.slop());
                  })
              .toArray();
    }
    return anchors.length > 0;
  }

  private static int[] positions(PostingsEnum postings) throws IOException {
    int[] positions = new int[postings.freq()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = postings.nextPosition();
    }
    return positions;
  }
}
