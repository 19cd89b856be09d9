package dev.dragoman.internal.compat;

import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** A scorer for either major version. Lucene 9's knows its weight. */
public abstract class BaseScorer extends Scorer {
  protected BaseScorer(Weight weight) {
    super(weight);
  }
}
