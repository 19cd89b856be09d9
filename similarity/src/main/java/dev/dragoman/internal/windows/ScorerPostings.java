package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** The hits of any other query, through its own scorer. */
final class ScorerPostings extends WindowPostings {
  private final IOSupplier<Scorer> scorers;
  private final Scorer scorer;
  private final boolean scored;
  private final @Nullable TwoPhaseIterator check;
  private final DocIdSetIterator candidates;

  /** The supplier gives further scorers like the first. */
  ScorerPostings(Scorer scorer, IOSupplier<Scorer> scorers, boolean scored, Window window) {
    super(window);
    this.scorer = scorer;
    this.scorers = scorers;
    this.scored = scored;
    this.check = scorer.twoPhaseIterator();
    this.candidates = check == null ? scorer.iterator() : check.approximation();
  }

  @Override
  int readLists(Window window, long @Nullable [] among) throws IOException {
    int doc =
        candidates.docID() < window.from ? candidates.advance(window.from) : candidates.docID();
    for (; ; doc = candidates.nextDoc()) {
      doc = among == null ? doc : seek(candidates, doc, window, among);
      if (doc >= window.to) {
        return doc;
      } else if (check == null || check.matches()) {
        add(doc - window.from, scored ? scorer.score() : 0);
      }
    }
  }

  /** Only before anything is read. */
  float maxScore() throws IOException {
    scorer.advanceShallow(0);
    return scorer.getMaxScore(NO_MORE_DOCS);
  }

  @Override
  WindowPostings reopen(Window window) throws IOException {
    return new ScorerPostings(scorers.get(), scorers, scored, window);
  }

  @Override
  long cost() {
    return candidates.cost();
  }

  @Override
  boolean isCostly() {
    return check != null;
  }
}
