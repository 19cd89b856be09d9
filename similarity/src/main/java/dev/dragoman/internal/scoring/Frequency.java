package dev.dragoman.internal.scoring;

import java.util.Collection;

/** In how many documents something is, and how often in all. Weighted sums are not whole. */
public record Frequency(double documents, double occurrences) {
  public static final Frequency NONE = new Frequency(0, 0);

  public Frequency plus(Frequency other) {
    return new Frequency(documents + other.documents, occurrences + other.occurrences);
  }

  public Frequency times(double factor) {
    return new Frequency(documents * factor, occurrences * factor);
  }

  public static Frequency sum(Collection<Frequency> all) {
    double documents = 0;
    double occurrences = 0;
    for (Frequency each : all) {
      documents += each.documents;
      occurrences += each.occurrences;
    }
    return new Frequency(documents, occurrences);
  }
}
