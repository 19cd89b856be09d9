package dev.dragoman.internal.learning;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * What a lesson did to searches for held-out text. Each search is judged by what it finds in its
 * own language.
 *
 * @param independent false if a machine's own translations were searched for, which favours it
 */
public record Estimate(List<Search> searches, boolean independent) {
  static final Estimate NONE = new Estimate(List.of(), true);

  /** With fewer searches, the interval cannot be trusted. */
  private static final int MIN_SEARCHES = 30;

  private static final double STANDARD_ERRORS_OF_95_PERCENT = 1.96;

  /** A measure with the old pack and with the new one. */
  public record Change(double before, double after) {
    public double gain() {
      return after - before;
    }
  }

  /**
   * One query, with the nDCG@10 of its ranking and the F1 of its hits when all words are required.
   *
   * @param mixed the nDCG@10 in an index that has half of the documents in each language
   */
  public record Search(String query, Change ranking, Change hits, Change mixed) {
    double gain() {
      return ranking.gain() + hits.gain() + mixed.gain();
    }
  }

  /** The mean of a measure, and the 95% interval of its gain. */
  public record Summary(Change mean, double low, double high) {}

  public boolean isTelling() {
    return searches.size() >= MIN_SEARCHES;
  }

  public Summary ranking() {
    return summarise(Search::ranking);
  }

  public Summary hits() {
    return summarise(Search::hits);
  }

  public Summary mixed() {
    return summarise(Search::mixed);
  }

  private Summary summarise(Function<Search, Change> measure) {
    List<Change> changes = searches.stream().map(measure).toList();
    Change mean =
        new Change(
            changes.stream().mapToDouble(Change::before).average().orElse(0),
            changes.stream().mapToDouble(Change::after).average().orElse(0));
    double squares =
        changes.stream().mapToDouble(each -> Math.pow(each.gain() - mean.gain(), 2)).sum();
    double margin =
        STANDARD_ERRORS_OF_95_PERCENT * Math.sqrt(squares) / Math.max(1, changes.size() - 1);
    return new Summary(mean, mean.gain() - margin, mean.gain() + margin);
  }

  /** Whether one measure is clearly worse, and the others do not make up for it. */
  boolean isLoss() {
    List<Summary> measures = List.of(ranking(), hits(), mixed());
    return isTelling()
        && measures.stream().anyMatch(each -> each.high < 0)
        && measures.stream().mapToDouble(each -> each.mean.gain()).sum() < 0;
  }

  /** The searches that gained, the most first. */
  public List<Search> gains() {
    return searches.stream()
        .filter(search -> search.gain() > 0)
        .sorted(Comparator.comparingDouble(search -> -search.gain()))
        .toList();
  }

  /** The searches that lost, the most first. */
  public List<Search> losses() {
    return searches.stream()
        .filter(search -> search.gain() < 0)
        .sorted(Comparator.comparingDouble(Search::gain))
        .toList();
  }
}
