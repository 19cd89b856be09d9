package dev.dragoman.alignment;

import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.internal.articles.Comparison;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.internal.mining.Cleaner;
import dev.dragoman.internal.sentences.Alignment;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Scored article pairs, whose sentences can be aligned on demand. Thread-safe. */
public final class ArticleMatches {
  /** A bead that is more likely wrong than right has no place in a corpus. */
  private static final double MIN_PROBABILITY = 0.5;

  /** An article with this share of its text unchanged was not translated. */
  private static final double MAX_UNTRANSLATED = 0.9;

  private final Bilingual texts;
  private final List<Article> sources;
  private final List<Article> targets;
  private final List<Map.Entry<Comparison, Double>> ranked;
  private final List<Map.Entry<Comparison, Double>> untranslated;

  /** The articles are in the order of their ids, and may be on disk. */
  ArticleMatches(
      Bilingual texts,
      List<Article> sources,
      List<Article> targets,
      List<Map.Entry<Comparison, Double>> ranked,
      List<Map.Entry<Comparison, Double>> untranslated) {
    this.untranslated = untranslated;
    this.texts = texts;
    this.sources = sources;
    this.targets = targets;
    this.ranked = ranked;
  }

  /** Sets copies apart. What is unchanged in the others aligns perfectly, and so counts half. */
  ArticleMatches withoutCopies() throws IOException {
    double[] shares = new double[ranked.size()];
    Parallel.forEach(
        shares.length,
        () ->
            i ->
                shares[i] =
                    Cleaner.untranslatedShare(
                        sources.get(ranked.get(i).getKey().source()).text(),
                        targets.get(ranked.get(i).getKey().target()).text()));
    return new ArticleMatches(
        texts,
        sources,
        targets,
        IntStream.range(0, shares.length)
            .filter(i -> shares[i] < MAX_UNTRANSLATED)
            .mapToObj(
                i ->
                    Map.entry(
                        ranked.get(i).getKey(), ranked.get(i).getValue() * (1 - shares[i] / 2)))
            .sorted(Map.Entry.<Comparison, Double>comparingByValue().reversed())
            .toList(),
        IntStream.range(0, shares.length)
            .filter(i -> shares[i] >= MAX_UNTRANSLATED)
            .mapToObj(ranked::get)
            .toList());
  }

  static ArticlePair pairOf(
      Map.Entry<Comparison, Double> scored, List<Article> sources, List<Article> targets) {
    Comparison comparison = scored.getKey();
    return new ArticlePair(
        sources.get(comparison.source()),
        targets.get(comparison.target()),
        scored.getValue(),
        comparison.averageSimilarity());
  }

  /** Several articles may have one id. */
  private static int numberOf(Article article, List<Article> all) {
    int low = 0;
    for (int high = all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).id().compareTo(article.id()) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return IntStream.range(low, all.size())
        .filter(i -> all.get(i).equals(article))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("not a pair of these matches"));
  }

  /** The pairs that score at least the threshold, the best first. */
  public List<ArticlePair> pairs(double threshold) {
    return SpillingList.view(
        (int) ranked.stream().filter(scored -> scored.getValue() >= threshold).count(),
        i -> pairOf(ranked.get(i), sources, targets));
  }

  /**
   * The pairs whose second article is a copy of the first, in its language. They are not among
   * {@link #pairs}.
   */
  public List<ArticlePair> untranslated() {
    return SpillingList.view(
        untranslated.size(), i -> pairOf(untranslated.get(i), sources, targets));
  }

  /** The sentences of one of the pairs that translate each other, in the order of the texts. */
  public List<SentencePair> sentences(ArticlePair pair) throws IOException {
    return sentences(pair, MIN_PROBABILITY);
  }

  /** The same down to another probability. With 0, they are the whole alignment. */
  public List<SentencePair> sentences(ArticlePair pair, double minProbability) throws IOException {
    List<Sentence> source =
        new SentenceSplitter(texts.sourceWords().language()).split(pair.source().text());
    List<Sentence> target =
        new SentenceSplitter(texts.targetWords().language()).split(pair.target().text());
    return Alignment.ofArticles(
            texts.pair(numberOf(pair.source(), sources), numberOf(pair.target(), targets)))
        .beads(texts.sourceWords(), texts.targetWords(), true)
        .stream()
        .filter(bead -> bead.isPair() && bead.probability() >= minProbability)
        .map(
            bead -> {
              String first = bead.sourceText(source);
              String second = bead.targetText(target);
              return new SentencePair(
                  first,
                  second,
                  pair.averageSimilarity() * bead.similarity() * Cleaner.prose(first, second),
                  bead.probability());
            })
        .toList();
  }
}
