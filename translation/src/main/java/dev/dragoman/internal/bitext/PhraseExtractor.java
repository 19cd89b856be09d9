package dev.dragoman.internal.bitext;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.wordalign.Links;
import dev.dragoman.internal.wordalign.WordAligner;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Extracts the phrase pairs that agree with the word links (Koehn, Och and Marcu 2003). A phrase
 * begins and ends with a content word. Pairs are counted by 64-bit hashes, and only those that
 * recur, or are all of a label or title, are kept in full.
 */
final class PhraseExtractor {
  private static final int MAX_TOKENS = 5;
  private static final int MAX_CONTENT_WORDS = 3;
  private static final int MIN_COUNT = 2;

  /** The least product of the two phrase probabilities. */
  private static final double MIN_PRODUCT = 0.002;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final ParallelCorpus corpus;
  private final char[][] links;
  private final WordAligner aligner;
  private final BitextSource.Part part;
  private final Reporter reporter;

  /** One occurrence of a phrase pair: on each side, its first and last position and its hash. */
  private record Match(int sentence, int[] from, int[] to, long[] hashes) {
    long hash() {
      return HashCommon.murmurHash3(hashes[0] * MULTIPLIER + hashes[1]);
    }
  }

  private interface Visitor {
    void visit(Match match) throws IOException;
  }

  PhraseExtractor(
      ParallelCorpus corpus,
      char[][] links,
      WordAligner aligner,
      BitextSource.Part part,
      Reporter reporter) {
    this.corpus = corpus;
    this.links = links;
    this.aligner = aligner;
    this.part = part;
    this.reporter = reporter;
  }

  /** Adds the reliable phrase pairs of a range of sentences. */
  void extract(int from, int to, Evidence evidence) throws IOException {
    Long2IntOpenHashMap counts = countRecurring(from, to);
    List<Int2IntOpenHashMap> occurrences =
        List.of(countWords(0, from, to), countWords(1, from, to));
    List<Long2IntOpenHashMap> totals =
        List.of(new Long2IntOpenHashMap(), new Long2IntOpenHashMap());
    forEach(
        from,
        to,
        match -> {
          for (int side = 0; side < 2 && counts.containsKey(match.hash()); side++) {
            totals.get(side).put(match.hashes[side], 0);
          }
        });
    forEach(
        from,
        to,
        match -> {
          for (int side = 0; side < 2; side++) {
            if (totals.get(side).containsKey(match.hashes[side])) {
              totals.get(side).addTo(match.hashes[side], 1);
            }
          }
        });
    forEach(
        from,
        to,
        match -> {
          int count = counts.remove(match.hash());
          int firstTotal = totals.get(0).get(match.hashes[0]);
          int secondTotal = totals.get(1).get(match.hashes[1]);
          if (count > 0
              && !isWordPair(match)
              && !isFragment(match, count, occurrences)
              && (double) count * count >= MIN_PRODUCT * firstTotal * secondTotal) {
            Phrase first = corpus.side(0).phrase(match.sentence, match.from[0], match.to[0]);
            Phrase second = corpus.side(1).phrase(match.sentence, match.from[1], match.to[1]);
            evidence.pair(
                first,
                second,
                new Scores(count, count, lexicalWeight(match, 0), lexicalWeight(match, 1)),
                firstTotal,
                secondTotal);
          }
        });
  }

  private Int2IntOpenHashMap countWords(int side, int from, int to) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (int sentence = from; sentence < to && part.minShareOfWord() > 0; sentence++) {
      for (int type : corpus.side(side).types().get(sentence)) {
        counts.addTo(type, 1);
      }
    }
    return counts;
  }

  /** A phrase that seldom stands for a single word is its translation with a chance neighbour. */
  private boolean isFragment(Match match, int count, List<Int2IntOpenHashMap> occurrences) {
    for (int side = 0; side < 2; side++) {
      int word = corpus.side(side).types().get(match.sentence)[match.from[side]];
      if (match.from[side] == match.to[side]
          && count < part.minShareOfWord() * occurrences.get(side).get(word)) {
        return !isWhole(match);
      }
    }
    return false;
  }

  /** Single words have been counted already, and better, from the links' probabilities. */
  private static boolean isWordPair(Match match) {
    return match.from[0] == match.to[0] && match.from[1] == match.to[1];
  }

  private boolean isWhole(Match match) {
    return IntStream.range(0, 2)
        .allMatch(
            side ->
                match.from[side] == 0
                    && match.to[side] == corpus.side(side).types().get(match.sentence).length - 1);
  }

  private Long2IntOpenHashMap countRecurring(int from, int to) throws IOException {
    // Sorted in parts, so that no array has to be copied whole as it grows.
    LongSet whole = new LongOpenHashSet();
    List<LongArrayList> parts = Stream.generate(LongArrayList::new).limit(256).toList();
    forEach(
        from,
        to,
        match -> {
          if (!isWordPair(match)) {
            parts.get((int) (match.hash() & 0xFF)).add(match.hash());
            if (isWhole(match)) {
              whole.add(match.hash());
            }
          }
        });
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (LongArrayList part : parts) {
      long[] hashes = part.toLongArray();
      Arrays.sort(hashes);
      for (int start = 0, end = 0; start < hashes.length; start = end) {
        while (end < hashes.length && hashes[end] == hashes[start]) {
          end++;
        }
        if (end - start >= MIN_COUNT || whole.contains(hashes[start])) {
          counts.put(hashes[start], end - start);
        }
      }
    }
    return counts;
  }

  private void forEach(int from, int to, Visitor visitor) throws IOException {
    for (int sentence = from; sentence < to; sentence++) {
      visitSentence(sentence, visitor);
      reporter.progress("Extracting phrases", sentence - from, to - from);
    }
  }

  private void visitSentence(int sentence, Visitor visitor) throws IOException {
    int[] first = corpus.side(0).types().get(sentence);
    int[] second = corpus.side(1).types().get(sentence);
    int[][] ofFirst = contentLinks(sentence, 0, first, second);
    int[][] ofSecond = contentLinks(sentence, 1, second, first);
    for (int start = 0; start < first.length; start++) {
      int low = Integer.MAX_VALUE;
      int high = -1;
      for (int end = start;
          ofFirst[1][start] >= 0 && end < Math.min(first.length, start + MAX_TOKENS);
          end++) {
        low = Math.min(low, ofFirst[0][end]);
        high = Math.max(high, ofFirst[1][end]);
        boolean consistent = ofFirst[1][end] >= 0 && high - low < MAX_TOKENS;
        for (int j = low; consistent && j <= high; j++) {
          consistent = ofSecond[0][j] >= start && ofSecond[1][j] <= end;
        }
        long firstHash = consistent ? hash(0, sentence, start, end) : 0;
        long secondHash = firstHash != 0 ? hash(1, sentence, low, high) : 0;
        if (secondHash != 0) {
          Match match =
              new Match(
                  sentence,
                  new int[] {start, low},
                  new int[] {end, high},
                  new long[] {firstHash, secondHash});
          visitor.visit(match);
          if (part.withUnlinkedWords()) {
            visitWidened(match, 0, ofFirst[1], visitor);
            visitWidened(match, 1, ofSecond[1], visitor);
          }
        }
      }
    }
  }

  /**
   * A single word is often linked to only one word of its term, as cocotte to "dutch" of "dutch
   * oven". So the term may take in a neighbour that has no link.
   */
  private void visitWidened(Match match, int side, int[] highestLinks, Visitor visitor)
      throws IOException {
    if (match.from[1 - side] != match.to[1 - side]) {
      return;
    }
    int[] types = corpus.side(side).types().get(match.sentence);
    for (int at : new int[] {match.from[side] - 1, match.to[side] + 1}) {
      if (at >= 0
          && at < types.length
          && highestLinks[at] < 0
          && corpus.side(side).isContent(types[at])) {
        Match wider =
            new Match(match.sentence, match.from.clone(), match.to.clone(), match.hashes.clone());
        wider.from[side] = Math.min(at, match.from[side]);
        wider.to[side] = Math.max(at, match.to[side]);
        wider.hashes[side] = hash(side, match.sentence, wider.from[side], wider.to[side]);
        if (wider.hashes[side] != 0) {
          visitor.visit(wider);
        }
      }
    }
  }

  /** For each word of a side, the lowest and the highest content word that it is linked to. */
  private int[][] contentLinks(int sentence, int side, int[] own, int[] other) {
    int[][] bounds = new int[2][own.length];
    Arrays.fill(bounds[0], Integer.MAX_VALUE);
    Arrays.fill(bounds[1], -1);
    for (char link : links[sentence]) {
      int here = Links.position(link, side);
      int there = Links.position(link, 1 - side);
      if (corpus.side(side).isContent(own[here]) && corpus.side(1 - side).isContent(other[there])) {
        bounds[0][here] = Math.min(bounds[0][here], there);
        bounds[1][here] = Math.max(bounds[1][here], there);
      }
    }
    return bounds;
  }

  /** The hash of a span's content words, or 0 if it has too many or runs across punctuation. */
  private long hash(int side, int sentence, int from, int to) {
    CorpusSide words = corpus.side(side);
    long hash = 0;
    int count = 0;
    for (int i = from; i <= to; i++) {
      int type = words.types().get(sentence)[i];
      if (words.isContent(type)) {
        hash = HashCommon.murmurHash3(hash * MULTIPLIER + type + 1);
        count++;
      }
      if (count > MAX_CONTENT_WORDS || (i > from && words.isBrokenBefore(sentence, i))) {
        return 0;
      }
    }
    return hash;
  }

  /** The product, over the other side's content words, of their mean probability by their links. */
  private float lexicalWeight(Match match, int given) {
    int side = 1 - given;
    int[] first = corpus.side(0).types().get(match.sentence);
    int[] second = corpus.side(1).types().get(match.sentence);
    double weight = 1;
    for (int position = match.from[side]; position <= match.to[side]; position++) {
      int word = side == 0 ? first[position] : second[position];
      double sum = 0;
      int count = 0;
      for (char link : links[match.sentence]) {
        if (Links.position(link, side) == position) {
          sum +=
              aligner.probability(
                  given, first[Links.position(link, 0)], second[Links.position(link, 1)]);
          count++;
        }
      }
      if (corpus.side(side).isContent(word)) {
        weight *= count > 0 ? sum / count : aligner.unlinkedProbability(side, word);
      }
    }
    return (float) weight;
  }
}
