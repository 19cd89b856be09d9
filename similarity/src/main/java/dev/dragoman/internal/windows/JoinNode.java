package dev.dragoman.internal.windows;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** A Boolean query, or the best of several. It rounds as Lucene's own do. */
final class JoinNode extends Node {
  /** What a matching clause adds to its document's count. */
  private static final long OPTIONAL = 1;

  private static final long REQUIRED = 1L << 21;
  private static final long BARRED = 1L << 42;

  private final Node[] parts;
  private final Occur[] occurs;
  private final @Nullable Hits[] filled;
  private final int required;
  private final int leastOptional;
  private final float tie;

  /** With a tie of 1 the parts add up; otherwise the best counts, and that share of the others. */
  JoinNode(List<Node> parts, List<Occur> occurs, int minShouldMatch, float tie) {
    this.parts = parts.toArray(Node[]::new);
    this.occurs = occurs.toArray(Occur[]::new);
    this.filled = new Hits[parts.size()];
    this.required =
        (int) occurs.stream().filter(occur -> occur == Occur.MUST || occur == Occur.FILTER).count();
    this.leastOptional = Math.max(minShouldMatch, required == 0 ? 1 : 0);
    this.tie = tie;
  }

  @Override
  Hits fill(int from, int to, WindowAccumulator tally) throws IOException {
    next = DocIdSetIterator.NO_MORE_DOCS;
    for (int i = 0; i < parts.length; i++) {
      filled[i] = parts[i].next < to ? parts[i].fill(from, to, tally) : null;
      next = Math.min(next, parts[i].next);
    }

    // Lucene rounds the required clauses' sum and the optional ones' to floats before it adds them.
    addAll(Occur.MUST, tally);
    for (int i = 0; i < parts.length; i++) {
      Hits part = occurs[i] == Occur.MUST ? filled[i] : null;
      for (int k = 0; part != null && k < part.count; k++) {
        tally.floats[part.places[k]] += (float) tally.sums[part.places[k]];
        tally.sums[part.places[k]] = 0;
      }
    }
    addAll(Occur.SHOULD, tally);
    addAll(Occur.FILTER, tally);
    addAll(Occur.MUST_NOT, tally);
    tally.drainTo(hits);
    int kept = 0;
    for (int k = 0; k < hits.count; k++) {
      int place = hits.places[k];
      long count = tally.counts[place];
      float first = tally.floats[place];
      hits.places[kept] = place;
      hits.scores[kept] =
          tie == 1
              ? first + (float) tally.sums[place]
              : (float) (first + (tally.sums[place] - first) * tie);
      kept += count / REQUIRED == required && count % REQUIRED >= leastOptional ? 1 : 0;
      tally.counts[place] = 0;
      tally.sums[place] = 0;
      tally.floats[place] = 0;
    }
    hits.count = kept;
    return hits;
  }

  private void addAll(Occur occur, WindowAccumulator tally) {
    for (int i = 0; i < parts.length; i++) {
      Hits part = filled[i];
      if (part != null && occurs[i] == occur) {
        add(part, occur, tally);
      }
    }
  }

  private void add(Hits part, Occur occur, WindowAccumulator tally) {
    long count = occur == Occur.SHOULD ? OPTIONAL : occur == Occur.MUST_NOT ? BARRED : REQUIRED;
    float counted = occur == Occur.FILTER ? 0 : 1;
    for (int k = 0; k < part.count; k++) {
      int place = part.places[k];
      tally.bits[place >> 6] |= 1L << place;
      tally.counts[place] += count;
      tally.sums[place] += counted * part.scores[k];
    }
    for (int k = 0; tie != 1 && k < part.count; k++) {
      tally.floats[part.places[k]] = Math.max(tally.floats[part.places[k]], part.scores[k]);
    }
  }

  @Override
  long cost() {
    return Stream.of(parts).mapToLong(Node::cost).sum();
  }
}
