package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.WorkLimit;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sentence pairs that share rare words and lie in order. They say where to search, so that a book
 * costs about its length even when a chapter is missing on one side.
 */
final class Anchors {
  /** A token in more sentences than this points nowhere in particular. */
  private static final int MAX_PLACES = 50;

  private static final float MIN_WEIGHT = 0.05f;

  private record Link(int row, int column, double total, @Nullable Link previous) {}

  private record Candidate(int column, double score, double offDiagonal) {
    boolean beats(@Nullable Candidate other) {
      return other == null
          || score > other.score
          || (score == other.score && offDiagonal < other.offDiagonal);
    }
  }

  private Anchors() {}

  /** The heaviest chain of anchors, as steps of one sentence a side. */
  static List<Step> find(TextPair texts) throws IOException {
    int columns = texts.target().size();
    Int2ObjectOpenHashMap<int[]> places = placesOfRareTokens(texts);
    Candidate[][] candidates = new Candidate[texts.source().size()][];
    Parallel.forEach(
        candidates.length,
        () -> {
          double[] scores = new double[columns];
          return i -> candidates[i] = candidates(texts, i, places, scores);
        });
    // A Fenwick tree over the columns, for the best chain that ends left of each.
    @Nullable Link[] best = new Link[columns + 1];
    for (int i = 0; i < texts.source().size(); i++) {
      WorkLimit.check();
      List<Link> links = new ArrayList<>();
      for (Candidate candidate : candidates[i]) {
        Link previous = bestBefore(best, candidate.column);
        links.add(
            new Link(
                i,
                candidate.column,
                candidate.score + (previous == null ? 0 : previous.total),
                previous));
      }
      for (Link link : links) {
        for (int at = link.column + 1; at <= columns; at += at & -at) {
          best[at] = heavier(best[at], link);
        }
      }
    }
    Deque<Step> chain = new ArrayDeque<>();
    for (Link link = bestBefore(best, columns); link != null; link = link.previous) {
      chain.push(new Step(link.row, link.row + 1, link.column, link.column + 1));
    }
    return supported(List.copyOf(chain));
  }

  /** For each token, the target's sentences that have it; none if they are too many. */
  private static Int2ObjectOpenHashMap<int[]> placesOfRareTokens(TextPair texts) {
    Int2ObjectOpenHashMap<IntArrayList> found = new Int2ObjectOpenHashMap<>();
    for (int j = 0; j < texts.target().size(); j++) {
      for (int token : texts.target().tokens()[j]) {
        IntArrayList own = found.computeIfAbsent(token, unused -> new IntArrayList(2));
        if (own.isEmpty() || (own.size() <= MAX_PLACES && own.topInt() != j)) {
          own.add(j);
        }
      }
    }
    Int2ObjectOpenHashMap<int[]> places = new Int2ObjectOpenHashMap<>(found.size());
    places.defaultReturnValue(new int[0]);
    found
        .int2ObjectEntrySet()
        .fastForEach(
            token -> {
              if (token.getValue().size() <= MAX_PLACES) {
                places.put(token.getIntKey(), token.getValue().toIntArray());
              }
            });
    return places;
  }

  /** The sentence's best two partners. The scores are a buffer of zeros. */
  private static Candidate[] candidates(
      TextPair texts, int sentence, Int2ObjectOpenHashMap<int[]> places, double[] scores) {
    IntArrayList seen = new IntArrayList();
    for (int word : new IntLinkedOpenHashSet(texts.source().words()[sentence]).toIntArray()) {
      for (int k = 0; k < texts.forward().tokens[word].length; k++) {
        float weight = texts.forward().weights[word][k];
        int[] columns =
            weight < MIN_WEIGHT
                ? places.defaultReturnValue()
                : places.get(texts.forward().tokens[word][k]);
        float gain =
            columns.length == 0
                ? 0
                : (float) (Math.sqrt(weight) * Math.log1p((double) scores.length / columns.length));
        for (int column : columns) {
          if (scores[column] == 0) {
            seen.add(column);
          }
          scores[column] += gain;
        }
      }
    }
    double diagonal = (double) sentence * scores.length / texts.source().size();
    Candidate best = null;
    Candidate second = null;
    for (int i = 0; i < seen.size(); i++) {
      int column = seen.getInt(i);
      Candidate each = new Candidate(column, scores[column], Math.abs(column - diagonal));
      scores[column] = 0;
      if (each.beats(best)) {
        second = best;
        best = each;
      } else if (each.beats(second)) {
        second = each;
      }
    }
    return Stream.of(best, second).filter(Objects::nonNull).toArray(Candidate[]::new);
  }

  private static @Nullable Link bestBefore(@Nullable Link[] best, int column) {
    Link found = null;
    for (int at = column; at > 0; at -= at & -at) {
      found = heavier(found, best[at]);
    }
    return found;
  }

  private static @Nullable Link heavier(@Nullable Link a, @Nullable Link b) {
    return a == null || (b != null && b.total > a.total) ? b : a;
  }

  /** A chain picks up chance matches as it crosses a gap; true anchors have neighbours in line. */
  private static List<Step> supported(List<Step> chain) {
    return IntStream.range(1, chain.size() - 1)
        .filter(
            i -> inLine(chain.get(i - 1), chain.get(i)) && inLine(chain.get(i), chain.get(i + 1)))
        .mapToObj(chain::get)
        .toList();
  }

  static boolean inLine(Step a, Step b) {
    int rows = b.sourceStart() - a.sourceStart();
    int columns = b.targetStart() - a.targetStart();
    return Math.max(rows, columns) <= 2 * Math.min(rows, columns) + 2;
  }
}
