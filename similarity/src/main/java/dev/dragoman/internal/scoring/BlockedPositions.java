package dev.dragoman.internal.scoring;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;

/** The places in one segment at which an {@link Alternative} does not count. Not thread-safe. */
final class BlockedPositions {
  static final BlockedPositions NONE = new BlockedPositions();

  private final List<PostingsEnum> postings = new ArrayList<>();
  private final IntArrayList offsets = new IntArrayList();
  private final IntArrayList blocked = new IntArrayList();

  private BlockedPositions() {}

  /** A field without positions cannot tell where a term stands, so there nothing is blocked. */
  static BlockedPositions open(Alternative alternative, Terms terms) throws IOException {
    if (alternative.blockers().isEmpty() || !terms.hasPositions()) {
      return NONE;
    }
    BlockedPositions open = new BlockedPositions();
    TermsEnum dictionary = terms.iterator();
    for (Alternative.Blocker blocker : alternative.blockers()) {
      if (dictionary.seekExact(blocker.term())) {
        open.postings.add(dictionary.postings(null, PostingsEnum.POSITIONS));
        open.offsets.add(blocker.offset());
      }
    }
    return open;
  }

  boolean isEmpty() {
    return postings.isEmpty();
  }

  /** Reads the blocked places of a document that is after the last one. */
  void moveTo(int doc) throws IOException {
    if (isEmpty()) {
      return;
    }
    blocked.clear();
    for (int i = 0; i < postings.size(); i++) {
      PostingsEnum term = postings.get(i);
      if ((term.docID() < doc ? term.advance(doc) : term.docID()) == doc) {
        for (int left = term.freq(); left > 0; left--) {
          blocked.add(term.nextPosition() - offsets.getInt(i));
        }
      }
    }
    blocked.sort(null);
  }

  boolean block(int anchor) {
    return Arrays.binarySearch(blocked.elements(), 0, blocked.size(), anchor) >= 0;
  }
}
