package dev.dragoman.internal.sentences;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much likelier it is for a translation than for a neighbour that two subtitles begin and end
 * together. Two releases of a film differ in frame rate and by cuts, so the shift between them is
 * found from the times alone, for one stretch after the other.
 */
public final class TimeEvidence {

  /** Between 23.976, 24 and 25 frames a second. */
  private static final double[] RATES = {1, 25 / 23.976, 23.976 / 25, 25 / 24.0, 24 / 25.0};

  private static final int STRETCH = 40;

  /** In seconds: the largest shift, the precision of a subtitler, and the usual pause. */
  private static final double MAX_SHIFT = 300;

  private static final double PRECISION = 0.4;
  private static final double BETWEEN = 4;

  /**
   * The share of a stretch's starts that must meet one of the other film's. Chance gives a third.
   */
  private static final double MIN_AGREEMENT = 0.55;

  private static final double TOGETHER = 0.85;

  /** What it costs, in nats, that neither end is near its counterpart. */
  private static final double APART = 4;

  public static final TimeEvidence NONE = new TimeEvidence(List.of(), List.of());

  private final List<Span> source;
  private final List<Span> target;
  private final double rate;

  /** For each stretch of the source; NaN where the times say nothing. */
  private final double[] shifts;

  /** When a sentence is shown, in seconds. */
  public record Span(double start, double end) {}

  private record Fit(double shift, double agreement) {}

  public TimeEvidence(List<Span> source, List<Span> target) {
    this.source = source;
    this.target = target;
    double[] starts = target.stream().mapToDouble(Span::start).sorted().toArray();
    List<Fit> best = List.of();
    double bestRate = 1;
    for (double each : RATES) {
      List<Fit> fits =
          IntStream.range(0, (source.size() + STRETCH - 1) / STRETCH)
              .mapToObj(stretch -> fit(stretch, each, starts))
              .toList();
      if (best.isEmpty() || agreement(fits) > agreement(best)) {
        best = fits;
        bestRate = each;
      }
    }
    rate = bestRate;
    shifts =
        best.stream()
            .mapToDouble(fit -> fit.agreement < MIN_AGREEMENT ? Double.NaN : fit.shift)
            .toArray();
  }

  private static double agreement(List<Fit> fits) {
    return fits.stream().mapToDouble(Fit::agreement).sum();
  }

  /**
   * Of shifts that fit equally well, as they do for evenly spaced subtitles, the least is taken.
   */
  private Fit fit(int stretch, double frames, double[] starts) {
    int end = Math.min(source.size(), (stretch + 1) * STRETCH);
    List<Span> cues = source.subList(Math.max(0, end - STRETCH), end);
    Fit best = new Fit(0, 0);
    for (int step = 0; step * PRECISION / 4 < MAX_SHIFT; step++) {
      double shift = (step % 2 == 0 ? step : -step - 1) * PRECISION / 4;
      double agreement = 0;
      for (Span cue : cues) {
        double time = cue.start() * frames + shift;
        int at = Arrays.binarySearch(starts, time);
        int after = Math.min(starts.length - 1, at < 0 ? -at - 1 : at);
        double distance =
            Math.min(
                    Math.abs(starts[after] - time), Math.abs(starts[Math.max(0, after - 1)] - time))
                / PRECISION;
        agreement += 1 / (1 + distance * distance / 2) / cues.size();
      }
      best = agreement > best.agreement * 1.05 ? new Fit(shift, agreement) : best;
    }
    return best;
  }

  double of(int sourceEnd, int sourceCount, int targetEnd, int targetCount) {
    if (shifts.length == 0) {
      return 0;
    }
    // A cut may lie inside a stretch, so the shifts of those around it are tried too.
    int stretch = (sourceEnd - 1) / STRETCH;
    double best = Double.isNaN(shifts[stretch]) ? 0 : Double.NEGATIVE_INFINITY;
    for (int i = Math.max(0, stretch - 1); i < Math.min(shifts.length, stretch + 2); i++) {
      if (!Double.isNaN(shifts[i])) {
        double early =
            source.get(sourceEnd - sourceCount).start() * rate
                + shifts[i]
                - target.get(targetEnd - targetCount).start();
        double late =
            source.get(sourceEnd - 1).end() * rate + shifts[i] - target.get(targetEnd - 1).end();
        best =
            Math.max(
                best,
                together(early)
                    + together(late)
                    - (Math.min(Math.abs(early), Math.abs(late)) > BETWEEN / 2 ? APART : 0));
      }
    }
    return best;
  }

  private static double together(double distance) {
    return Math.log(
        1
            - TOGETHER
            + TOGETHER * BETWEEN / 2 / PRECISION * Math.exp(-Math.abs(distance) / PRECISION));
  }
}
