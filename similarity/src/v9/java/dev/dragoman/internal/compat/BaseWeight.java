package dev.dragoman.internal.compat;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** A weight whose scorers all come from its supplier, as in Lucene 10. */
public abstract class BaseWeight extends Weight {
  protected BaseWeight(Query query) {
    super(query);
  }

  @Override
  public abstract @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment)
      throws IOException;

  @Override
  public final @Nullable Scorer scorer(LeafReaderContext segment) throws IOException {
    ScorerSupplier supplier = scorerSupplier(segment);
    return supplier == null ? null : supplier.get(Long.MAX_VALUE);
  }
}
