package dev.dragoman.internal.windows;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean query, or the best of several. Each clause is read only for the documents that the
 * rarer ones have left, and one that only adds to the score, only for hits. It rounds as Lucene
 * does.
 */
final class JoinNode extends Node {
  private static final Comparator<Clause> CHEAPEST_FIRST =
      Comparator.comparing((Clause clause) -> clause.node.isCostly())
          .thenComparingLong(clause -> clause.node.cost());

  private final Clause[] required;
  private final Clause[] optional;
  private final Clause[] barring;
  private final Clause[] scoring;
  private final int minOptional;
  private final float tie;

  /** Whether both required and optional clauses score. */
  private final boolean mixed;

  private final long cost;
  private final long[] wantedOfClause;

  /** For each place, a binary number that overflows with the last optional clause that it needs. */
  private final long[][] counters;

  /** A clause, and whether it has documents in the current window. */
  static final class Clause {
    final Node node;
    final Occur occur;

    boolean matched;

    Clause(Node node, Occur occur) {
      this.node = node;
      this.occur = occur;
    }
  }

  /**
   * With a tie of 1 the clauses add up; otherwise the best counts, and that share of the others.
   */
  JoinNode(List<Clause> clauses, int minShouldMatch, float tie, Window window) {
    super(window);
    boolean all =
        clauses.stream().filter(clause -> clause.occur == Occur.SHOULD).count() == minShouldMatch;
    List<Clause> sorted = clauses.stream().sorted(CHEAPEST_FIRST).toList();
    required =
        select(
            sorted, clause -> clause.occur == Occur.SHOULD ? all : clause.occur != Occur.MUST_NOT);
    optional = select(sorted, clause -> clause.occur == Occur.SHOULD && !all);
    barring = select(sorted, clause -> clause.occur == Occur.MUST_NOT);
    scoring = select(clauses, clause -> clause.node.isScored());
    minOptional = all ? 0 : Math.max(minShouldMatch, required.length == 0 ? 1 : 0);
    this.tie = tie;
    mixed = Stream.of(scoring).anyMatch(clause -> clause.occur != scoring[0].occur);
    wantedOfClause = window.newBits();
    counters =
        new long[minOptional < 2 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(minOptional - 1)]
            [bits.length];
    cost =
        required.length > 0
            ? Stream.of(required).mapToLong(clause -> clause.node.cost()).min().orElseThrow()
            : Stream.of(optional).limit(leaders()).mapToLong(clause -> clause.node.cost()).sum();
  }

  private static Clause[] select(List<Clause> clauses, Predicate<Clause> test) {
    return clauses.stream().filter(test).toArray(Clause[]::new);
  }

  /** Every hit has one of the first so many optional clauses. */
  private int leaders() {
    return optional.length - minOptional + 1;
  }

  @Override
  boolean find(Window window, long @Nullable [] among) throws IOException {
    next = window.to;
    long[] left = among;
    for (Clause clause : required) {
      clause.matched = clause.node.match(window, left);
      next = Math.max(next, clause.node.next);
      if (!clause.matched) {
        return false;
      }
      left = clause.node.bits;
    }
    if (minOptional == 0) {
      WindowBits.intersect(bits, Objects.requireNonNull(left), null);
    } else if (!matchOptional(window, left)) {
      return false;
    }
    for (Clause clause : barring) {
      if (clause.node.match(window, bits)) {
        WindowBits.remove(bits, clause.node.bits);
      }
    }
    return barring.length == 0 || WindowBits.intersect(bits, bits, null);
  }

  private boolean matchOptional(Window window, long @Nullable [] among) throws IOException {
    Arrays.fill(bits, 0);
    boolean any = false;
    int first = NO_MORE_DOCS;
    for (int i = 0; i < leaders(); i++) {
      Clause clause = optional[i];
      clause.matched = clause.node.match(window, among);
      first = Math.min(first, clause.node.next);
      if (clause.matched) {
        any = true;
        WindowBits.add(bits, clause.node.bits);
      }
    }
    next = Math.max(next, first);
    if (!any || minOptional == 1) {
      return any;
    }
    for (int i = leaders(); i < optional.length; i++) {
      optional[i].matched = optional[i].node.match(window, bits);
    }
    return keepThoseWithEnough();
  }

  private boolean keepThoseWithEnough() {
    for (int digit = 0; digit < counters.length; digit++) {
      Arrays.fill(counters[digit], -(-minOptional >> digit & 1));
    }
    Arrays.fill(bits, 0);
    for (Clause clause : optional) {
      for (int i = 0; clause.matched && i < bits.length; i++) {
        long carry = clause.node.bits[i];
        for (long[] digit : counters) {
          digit[i] ^= carry;
          carry &= ~digit[i];
        }
        bits[i] |= carry;
      }
    }
    return WindowBits.intersect(bits, bits, null);
  }

  @Override
  void addScores(Window window, long[] wanted, double[] sums) throws IOException {
    int present = 0;
    for (Clause clause : scoring) {
      if (minOptional == 0 && optional.length > 0 && clause.occur == Occur.SHOULD) {
        clause.matched = clause.node.match(window, wanted);
      }
      present += clause.matched ? 1 : 0;
    }
    if (present <= 1) {
      addClauses(window, wanted, null, sums);
    } else if (tie == 1) {
      addSum(window, wanted, sums);
    } else {
      addBest(window, wanted, sums);
    }
  }

  private void addClauses(Window window, long[] wanted, @Nullable Occur only, double[] sums)
      throws IOException {
    for (Clause clause : scoring) {
      if (only == null || clause.occur == only) {
        addClause(window, wanted, clause, sums);
      }
    }
  }

  private boolean addClause(Window window, long[] wanted, Clause clause, double[] sums)
      throws IOException {
    boolean any = clause.matched && WindowBits.intersect(wantedOfClause, clause.node.bits, wanted);
    if (any) {
      clause.node.addScores(window, wantedOfClause, sums);
    }
    return any;
  }

  /**
   * Lucene rounds the required clauses' sum and the optional ones' to floats before it adds them.
   */
  private void addSum(Window window, long[] wanted, double[] sums) throws IOException {
    double[] total = window.borrow();
    addClauses(window, wanted, mixed ? Occur.MUST : null, total);
    double[] optionals = window.borrow();
    if (mixed) {
      addClauses(window, wanted, Occur.SHOULD, optionals);
    }
    for (int i = 0, count = window.listRanks(wanted); i < count; i++) {
      int rank = window.listed[i];
      sums[rank] += (float) total[rank] + (float) optionals[rank];
      total[rank] = 0;
      optionals[rank] = 0;
    }
    window.giveBack(optionals);
    window.giveBack(total);
  }

  private void addBest(Window window, long[] wanted, double[] sums) throws IOException {
    double[] own = window.borrow();
    double[] best = window.borrow();
    double[] total = window.borrow();
    for (Clause clause : scoring) {
      if (addClause(window, wanted, clause, own)) {
        for (int i = 0, count = window.listRanks(wantedOfClause); i < count; i++) {
          int rank = window.listed[i];
          best[rank] = own[rank] > best[rank] ? own[rank] : best[rank];
          total[rank] += own[rank];
          own[rank] = 0;
        }
      }
    }
    for (int i = 0, count = window.listRanks(wanted); i < count; i++) {
      int rank = window.listed[i];
      sums[rank] += (float) (best[rank] + (total[rank] - best[rank]) * tie);
      best[rank] = 0;
      total[rank] = 0;
    }
    window.giveBack(own);
    window.giveBack(best);
    window.giveBack(total);
  }

  @Override
  Stream<LeafNode> scoringLeaves() {
    return Stream.of(scoring).flatMap(clause -> clause.node.scoringLeaves());
  }

  @Override
  boolean isScored() {
    return scoring.length > 0;
  }

  @Override
  long cost() {
    return cost;
  }

  @Override
  boolean isCostly() {
    return Stream.of(required, optional)
        .flatMap(Stream::of)
        .anyMatch(clause -> clause.node.isCostly());
  }
}
