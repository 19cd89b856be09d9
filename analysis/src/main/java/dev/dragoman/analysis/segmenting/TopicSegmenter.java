package dev.dragoman.analysis.segmenting;

import static dev.dragoman.internal.tuning.analysis.AnalysisTuning.CUT_COST;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where a text changes its subject, by the cuts that let each part's own word counts encode
 * it most briefly (Utiyama and Isahara 2001). A long text goes a window at a time, so time is
 * linear, and a topic in a book is as long as one in an article. Thread-safe.
 */
public final class TopicSegmenter {
  /** The sentences that are weighed together, and so the most that a topic can have. */
  private static final int WINDOW = 120;

  private final Language language;

  public TopicSegmenter(Language language) {
    this.language = language;
  }

  /** The sentences in runs of one topic each. */
  public List<List<String>> segment(List<String> sentences) {
    List<List<String>> words =
        sentences.stream()
            .map(
                sentence ->
                    WordSplitter.of(language).contentWords(sentence).stream()
                        .map(Word::key)
                        .toList())
            .toList();
    List<List<String>> topics = new ArrayList<>();
    for (int start = 0; start < sentences.size(); ) {
      int offset = start;
      int end = Math.min(sentences.size(), start + WINDOW);
      for (int cut : cuts(words.subList(start, end))) {
        // The window's last topics may go on beyond it, so they are left to the next one.
        if (end == sentences.size() || start - offset < WINDOW / 2) {
          topics.add(sentences.subList(start, offset + cut));
          start = offset + cut;
        }
      }
    }
    return topics;
  }

  /** Where each part ends. */
  private static Deque<Integer> cuts(List<List<String>> sentences) {
    Map<String, Integer> ids = new HashMap<>();
    int[][] words =
        sentences.stream()
            .map(
                sentence ->
                    sentence.stream()
                        .mapToInt(word -> ids.computeIfAbsent(word, unused -> ids.size()))
                        .toArray())
            .toArray(int[][]::new);
    int all = Stream.of(words).mapToInt(sentence -> sentence.length).sum();
    double[] savings =
        IntStream.rangeClosed(0, all).mapToDouble(count -> count * Math.log(count + 1)).toArray();
    double[] costs = new double[words.length + 1];
    int[] from = new int[words.length + 1];
    Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
    for (int start = 0; start < words.length; start++) {
      int[] counts = new int[ids.size()];
      double saved = 0;
      int size = 0;
      for (int end = start + 1; end <= words.length; end++) {
        for (int word : words[end - 1]) {
          saved += savings[counts[word] + 1] - savings[counts[word]++];
        }
        size += words[end - 1].length;
        double cost =
            costs[start]
                + size * Math.log(Math.max(1, size + ids.size()))
                - saved
                + CUT_COST * Math.log(all + 2);
        if (cost < costs[end]) {
          costs[end] = cost;
          from[end] = start;
        }
      }
    }
    Deque<Integer> cuts = new ArrayDeque<>();
    for (int end = words.length; end > 0; end = from[end]) {
      cuts.push(end);
    }
    return cuts;
  }
}
