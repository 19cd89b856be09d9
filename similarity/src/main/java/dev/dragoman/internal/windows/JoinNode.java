package dev.dragoman.internal.windows;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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

  /** The required parts come first, and of those the rarest. */
  private final int[] order;

  private final int required;
  private final int leastOptional;
  private final float tie;

  /** With a tie of 1 the parts add up; otherwise the best counts, and that share of the others. */
  JoinNode(List<Node> parts, List<Occur> occurs, int minShouldMatch, float tie) {
    this.parts = parts.toArray(Node[]::new);
    this.occurs = occurs.toArray(Occur[]::new);
    this.filled = new Hits[parts.size()];
    this.required = (int) occurs.stream().filter(JoinNode::isRequired).count();
    long[] costs =
        IntStream.range(0, parts.size())
            .mapToLong(
                i ->
                    required > 0 && isRequired(occurs.get(i))
                        ? parts.get(i).cost()
                        : Long.MAX_VALUE)
            .toArray();
    this.order =
        IntStream.range(0, parts.size())
            .boxed()
            .sorted(Comparator.comparingLong(i -> costs[i]))
            .mapToInt(i -> i)
            .toArray();
    this.leastOptional = Math.max(minShouldMatch, required == 0 ? 1 : 0);
    this.tie = tie;
  }

  @Override
  Hits fill(int from, int to, WindowAccumulator sums) throws IOException {
    if (!fillParts(from, to, sums)) {
      hits.count = 0;
      return hits;
    }

    // Lucene rounds the required clauses' sum and the optional ones' to floats before it adds them.
    addAll(Occur.MUST, sums);
    for (int i = 0; i < parts.length; i++) {
      Hits part = occurs[i] == Occur.MUST ? filled[i] : null;
      for (int k = 0; part != null && k < part.count; k++) {
        sums.floats[part.places[k]] += (float) sums.totals[part.places[k]];
        sums.totals[part.places[k]] = 0;
      }
    }
    addAll(Occur.SHOULD, sums);
    addAll(Occur.FILTER, sums);
    addAll(Occur.MUST_NOT, sums);
    sums.drainTo(hits);
    int kept = 0;
    for (int k = 0; k < hits.count; k++) {
      int place = hits.places[k];
      long count = sums.counts[place];
      float first = sums.floats[place];
      hits.places[kept] = place;
      hits.scores[kept] =
          tie == 1
              ? first + (float) sums.totals[place]
              : (float) (first + (sums.totals[place] - first) * tie);
      kept += count / REQUIRED == required && count % REQUIRED >= leastOptional ? 1 : 0;
      sums.counts[place] = 0;
      sums.totals[place] = 0;
      sums.floats[place] = 0;
    }
    hits.count = kept;
    return hits;
  }

  /** False if a required part has nothing in the window, so that the others need not be read. */
  private boolean fillParts(int from, int to, WindowAccumulator sums) throws IOException {
    next = required == 0 ? DocIdSetIterator.NO_MORE_DOCS : to;
    for (int i : order) {
      Hits part = parts[i].next < to ? parts[i].fill(from, to, sums) : null;
      filled[i] = part;
      if (isRequired(occurs[i])) {
        next = Math.max(next, parts[i].next);
        if (part == null || part.count == 0) {
          return false;
        }
      } else if (required == 0) {
        next = Math.min(next, parts[i].next);
      }
    }
    return true;
  }

  private static boolean isRequired(Occur occur) {
    return occur == Occur.MUST || occur == Occur.FILTER;
  }

  private void addAll(Occur occur, WindowAccumulator sums) {
    for (int i = 0; i < parts.length; i++) {
      Hits part = filled[i];
      if (part != null && occurs[i] == occur) {
        add(part, occur, sums);
      }
    }
  }

  private void add(Hits part, Occur occur, WindowAccumulator sums) {
    long count = occur == Occur.SHOULD ? OPTIONAL : occur == Occur.MUST_NOT ? BARRED : REQUIRED;
    float counted = occur == Occur.FILTER ? 0 : 1;
    for (int k = 0; k < part.count; k++) {
      int place = part.places[k];
      sums.bits[place >> 6] |= 1L << place;
      sums.counts[place] += count;
      sums.totals[place] += counted * part.scores[k];
    }
    for (int k = 0; tie != 1 && k < part.count; k++) {
      sums.floats[part.places[k]] = Math.max(sums.floats[part.places[k]], part.scores[k]);
    }
  }

  @Override
  long cost() {
    return Stream.of(parts).mapToLong(Node::cost).sum();
  }
}
