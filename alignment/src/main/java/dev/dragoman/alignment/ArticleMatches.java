package dev.dragoman.alignment;

import dev.dragoman.analysis.Sentence;
import dev.dragoman.internal.articles.Comparison;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.sentences.Alignment;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Scored article pairs, whose sentences can be aligned on demand. Thread-safe. */
public final class ArticleMatches {
  /** A bead that is more likely wrong than right has no place in a corpus. */
  private static final double LEAST_PROBABILITY = 0.5;

  private final Bilingual texts;
  private final List<List<Sentence>> sources;
  private final List<List<Sentence>> targets;
  private final Map<ArticlePair, Comparison> pairs;

  ArticleMatches(
      Bilingual texts,
      List<List<Sentence>> sources,
      List<List<Sentence>> targets,
      Map<ArticlePair, Comparison> pairs) {
    this.texts = texts;
    this.sources = sources;
    this.targets = targets;
    this.pairs = pairs;
  }

  /** The pairs that score at least the threshold, the best first. */
  public List<ArticlePair> pairs(double threshold) {
    return pairs.keySet().stream().filter(pair -> pair.score() >= threshold).toList();
  }

  /** The sentences of one of the pairs that translate each other, in the order of the texts. */
  public List<SentencePair> sentences(ArticlePair pair) throws IOException {
    return sentences(pair, LEAST_PROBABILITY);
  }

  /** The same down to another probability. With 0, they are the whole alignment. */
  public List<SentencePair> sentences(ArticlePair pair, double leastProbability)
      throws IOException {
    Comparison comparison = Objects.requireNonNull(pairs.get(pair), "not a pair of these matches");
    return Alignment.ofArticles(texts.pair(comparison.source(), comparison.target()))
        .beads(texts.sourceWords(), texts.targetWords(), true)
        .stream()
        .filter(bead -> bead.isPair() && bead.probability() >= leastProbability)
        .map(
            bead ->
                new SentencePair(
                    bead.sourceText(sources.get(comparison.source())),
                    bead.targetText(targets.get(comparison.target())),
                    pair.averageSimilarity() * bead.similarity(),
                    bead.probability()))
        .toList();
  }
}
