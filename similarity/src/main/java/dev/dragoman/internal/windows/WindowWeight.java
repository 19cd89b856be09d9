package dev.dragoman.internal.windows;

import dev.dragoman.internal.compat.BaseWeight;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.jspecify.annotations.Nullable;

/** Scores a tree of nodes. A subclass explains it. */
abstract class WindowWeight extends BaseWeight {
  /** Smaller windows measured slower, and larger ones no faster. */
  static final int USUAL_WINDOW = 1 << 14;

  /** Beside a filter that is this many times rarer, small windows let the lists skip. */
  private static final int SPARSE = 64;

  private final NodeWeight root;
  private final boolean prunes;
  private final int usualSize;

  WindowWeight(Query query, NodeWeight root, ScoreMode scoreMode, int windowSize) {
    super(query);
    this.usualSize = windowSize;
    this.root = root;
    this.prunes = scoreMode == ScoreMode.TOP_SCORES;
  }

  private @Nullable Scorer open(LeafReaderContext segment, int windowSize) throws IOException {
    int maxDoc = segment.reader().maxDoc();
    Window window = new Window(segment.reader(), Math.min(windowSize, Math.max(1, maxDoc)));
    Node node = root.open(new NodeWeight.Segment(segment, window, prunes, new IdentityHashMap<>()));
    return node == null ? null : new WindowScorer(this, node, window, maxDoc, prunes);
  }

  @Override
  public final @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment)
      throws IOException {
    Scorer dense = open(segment, usualSize);
    return dense == null
        ? null
        : new ScorerSupplier() {
          @Override
          public Scorer get(long leadCost) throws IOException {
            return leadCost < (cost() - usualSize) / SPARSE
                ? Objects.requireNonNull(open(segment, Long.SIZE))
                : dense;
          }

          @Override
          public long cost() {
            return dense.iterator().cost();
          }
        };
  }
}
