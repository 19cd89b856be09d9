package dev.dragoman.internal.sentences;

import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.io.WorkLimit;
import it.unimi.dsi.fastutil.ints.AbstractInt2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sentence pairs that share rare words and lie in order. They say where to search, so that a book
 * costs about its length even when a chapter is missing on one side.
 */
final class Anchors {
  /** A token in more sentences than this points nowhere in particular. */
  private static final int MAX_PLACES = 50;

  private static final float MIN_WEIGHT = 0.05f;
  private static final int CANDIDATES = 2;

  private record Link(int row, int column, double total, @Nullable Link previous) {}

  private Anchors() {}

  /** The heaviest chain of anchors, as steps of one sentence a side. */
  static List<Step> find(TextPair texts) {
    int columns = texts.target().size();
    Int2ObjectOpenHashMap<IntArrayList> places = new Int2ObjectOpenHashMap<>();
    for (int j = 0; j < columns; j++) {
      for (int token : IntStream.of(texts.target().tokens()[j]).distinct().toArray()) {
        places.computeIfAbsent(token, unused -> new IntArrayList(2)).add(j);
      }
    }
    // A Fenwick tree over the columns, for the best chain that ends left of each.
    @Nullable Link[] best = new Link[columns + 1];
    for (int i = 0; i < texts.source().size(); i++) {
      WorkLimit.check();
      List<Link> links = new ArrayList<>();
      for (Int2DoubleMap.Entry candidate : candidates(texts, i, places)) {
        Link previous = bestBefore(best, candidate.getIntKey());
        links.add(
            new Link(
                i,
                candidate.getIntKey(),
                candidate.getDoubleValue() + (previous == null ? 0 : previous.total),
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

  private static List<Int2DoubleMap.Entry> candidates(
      TextPair texts, int sentence, Int2ObjectOpenHashMap<IntArrayList> places) {
    Int2DoubleOpenHashMap scores = new Int2DoubleOpenHashMap();
    for (int word : IntStream.of(texts.source().words()[sentence]).distinct().toArray()) {
      for (int k = 0; k < texts.forward().tokens[word].length; k++) {
        float weight = texts.forward().weights[word][k];
        IntArrayList columns =
            weight < MIN_WEIGHT ? null : places.get(texts.forward().tokens[word][k]);
        if (columns != null && columns.size() <= MAX_PLACES) {
          float gain =
              (float)
                  (Math.sqrt(weight) * Math.log1p((double) texts.target().size() / columns.size()));
          columns.forEach(column -> scores.addTo(column, gain));
        }
      }
    }
    double diagonal = (double) sentence * texts.target().size() / texts.source().size();
    List<Int2DoubleMap.Entry> top = new ArrayList<>();
    while (top.size() < CANDIDATES && !scores.isEmpty()) {
      int column =
          Collections.max(
                  scores.int2DoubleEntrySet(),
                  Comparator.comparingDouble(Int2DoubleMap.Entry::getDoubleValue)
                      .thenComparingDouble(entry -> -Math.abs(entry.getIntKey() - diagonal)))
              .getIntKey();
      top.add(new AbstractInt2DoubleMap.BasicEntry(column, scores.remove(column)));
    }
    return top;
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
