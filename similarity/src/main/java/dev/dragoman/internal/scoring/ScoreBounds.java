package dev.dragoman.internal.scoring;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.Impact;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsSource;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the score of a weighted sum of postings over a range of documents. Each list of impacts
 * says how often its term can occur in a document of a given length; the bound is the best score
 * over the lengths at which that sum steps up.
 */
final class ScoreBounds {
  private static final List<Impact> NO_DOCUMENTS = List.of();
  private static final List<Impact> UNKNOWN = List.of(new Impact(Integer.MAX_VALUE, 1));

  private final AlternativePostings[] postings;
  private final List<List<Impact>> impacts = new ArrayList<>();
  private final int[] passed;
  private int shallowTarget = -1;

  ScoreBounds(AlternativePostings[] postings) {
    this.postings = postings;
    this.passed = new int[postings.length];
  }

  /** Returns the last document of the range from the target that shares one bound. */
  int advanceShallow(int target) throws IOException {
    shallowTarget = Math.max(shallowTarget, target);
    int upTo = NO_MORE_DOCS;
    for (AlternativePostings each : postings) {
      ImpactsSource source = each.impacts();
      if (source != null && each.docID() != NO_MORE_DOCS) {
        source.advanceShallow(Math.max(shallowTarget, each.docID()));
        upTo = Math.min(upTo, source.getImpacts().getDocIdUpTo(0));
      }
    }
    return upTo;
  }

  float maxScore(int upTo, SimScorer similarity) throws IOException {
    impacts.clear();
    for (AlternativePostings each : postings) {
      impacts.add(impactsOf(each, upTo));
    }
    Arrays.fill(passed, 0);
    float best = 0;
    for (Impact step; (step = nextStep()) != null; ) {
      // Summed in the scorer's order, so that rounding cannot put a score above its bound.
      float freq = 0;
      for (int i = 0; i < postings.length; i++) {
        List<Impact> list = impacts.get(i);
        if (passed[i] < list.size() && list.get(passed[i]).norm == step.norm) {
          passed[i]++;
        }
        if (passed[i] > 0) {
          freq +=
              postings[i].weight()
                  * Math.min(list.get(passed[i] - 1).freq, postings[i].highestFreq());
        }
      }
      best = Math.max(best, similarity.score(freq, step.norm));
    }
    return best;
  }

  /** The impact with the smallest norm that is not yet passed. */
  private @Nullable Impact nextStep() {
    Impact next = null;
    for (int i = 0; i < postings.length; i++) {
      if (passed[i] < impacts.get(i).size()) {
        Impact impact = impacts.get(i).get(passed[i]);
        next = next == null || Long.compareUnsigned(impact.norm, next.norm) < 0 ? impact : next;
      }
    }
    return next;
  }

  private List<Impact> impactsOf(AlternativePostings each, int upTo) throws IOException {
    ImpactsSource source = each.impacts();
    if (each.docID() > upTo || each.docID() == NO_MORE_DOCS) {
      return NO_DOCUMENTS;
    }
    if (source != null && Math.max(shallowTarget, each.docID()) >= 0) {
      Impacts levels = source.getImpacts();
      for (int level = 0; level < levels.numLevels(); level++) {
        if (levels.getDocIdUpTo(level) >= upTo) {
          return levels.getImpacts(level);
        }
      }
    }
    return UNKNOWN;
  }
}
