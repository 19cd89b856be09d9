package dev.dragoman.internal.likelihood;

import org.jspecify.annotations.Nullable;

/**
 * The values of one candidate's {@link Feature}s; 0 unless set. Not to be changed once it is
 * shared.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals only index arrays, and are never stored.
public final class FeatureVector {
  static final int COUNT = Feature.values().length;

  private final float[] values = new float[COUNT];
  private final @Nullable FeatureVector part;

  public FeatureVector(Feature kind) {
    this(kind, null);
  }

  /** For compounds, whose probability rests on that of their part. */
  public FeatureVector(Feature kind, @Nullable FeatureVector part) {
    this.part = part;
    set(kind, 1);
  }

  public FeatureVector set(Feature feature, double value) {
    values[feature.ordinal()] = (float) value;
    return this;
  }

  public FeatureVector set(Feature feature, boolean holds) {
    return set(feature, holds ? 1 : 0);
  }

  /** The values in the order of the features, with the part's probability by this model. */
  public float[] values(CandidateModel model) {
    if (part == null) {
      return values;
    }
    float[] all = values.clone();
    all[Feature.OF_PART.ordinal()] = (float) Math.log(model.probability(part));
    all[Feature.CONFIRMED_BY_PART.ordinal()] =
        all[Feature.CONFIRMED.ordinal()] * all[Feature.OF_PART.ordinal()];
    return all;
  }
}
