package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.ArticleMatches;
import dev.dragoman.alignment.ArticlePair;
import dev.dragoman.alignment.SentencePair;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.SpillingList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The sentence pairs of matched articles, the best first. They may be more than the heap holds. */
final class RankedCorpus {
  private static final int BATCH = 1_000;

  private RankedCorpus() {}

  static List<CorpusPair> of(ArticleMatches matches, List<ArticlePair> accepted, Reporter reporter)
      throws IOException {
    List<CorpusPair> pairs = CorpusPair.newList();
    DoubleArrayList scores = new DoubleArrayList();
    for (int start = 0; start < accepted.size(); start += BATCH) {
      List<ArticlePair> batch =
          List.copyOf(accepted.subList(start, Math.min(accepted.size(), start + BATCH)));
      List<List<SentencePair>> found =
          new ArrayList<>(Collections.nCopies(batch.size(), List.of()));
      Parallel.forEach(batch.size(), () -> i -> found.set(i, matches.sentences(batch.get(i))));
      for (int i = 0; i < batch.size(); i++) {
        for (SentencePair sentence : found.get(i)) {
          pairs.add(corpusPair(sentence, batch.get(i)));
          scores.add(sentence.score());
        }
      }
      reporter.progress("Aligning sentences", start, accepted.size());
    }
    int[] order = IntStream.range(0, pairs.size()).toArray();
    IntArrays.mergeSort(
        order, (one, other) -> Double.compare(scores.getDouble(other), scores.getDouble(one)));
    return SpillingList.view(order.length, i -> pairs.get(order[i]));
  }

  private static CorpusPair corpusPair(SentencePair sentence, ArticlePair articles) {
    return new CorpusPair(
        sentence.source(),
        sentence.target(),
        List.of(
            Map.entry("score", CorpusPair.number(sentence.score())),
            Map.entry("probability", CorpusPair.number(sentence.probability())),
            Map.entry("source-id", articles.source().id()),
            Map.entry("target-id", articles.target().id())));
  }
}
