package dev.dragoman.internal.windows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.search.DocIdSetIterator;

/** The documents that any of some parts has, all with a score of 0. */
final class UnionNode extends Node {
  private final Node[] parts;
  private final List<Hits> filled = new ArrayList<>();

  UnionNode(List<Node> parts) {
    this.parts = parts.toArray(Node[]::new);
  }

  @Override
  Hits fill(int from, int to, WindowAccumulator sums) throws IOException {
    next = DocIdSetIterator.NO_MORE_DOCS;
    filled.clear();
    for (Node part : parts) {
      if (part.next < to) {
        filled.add(part.fill(from, to, sums));
      }
      next = Math.min(next, part.next);
    }
    if (filled.size() == 1) {
      return filled.get(0);
    }
    for (Hits part : filled) {
      for (int k = 0; k < part.count; k++) {
        sums.bits[part.places[k] >> 6] |= 1L << part.places[k];
      }
    }
    sums.drainTo(hits);
    return hits;
  }

  @Override
  long cost() {
    return Stream.of(parts).mapToLong(Node::cost).sum();
  }
}
