package dev.dragoman.internal.articles;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.PER_WORD;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.PRIOR_WORDS;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.SURE_EVIDENCE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.SURE_LINKED;

import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.evidence.WordMatches;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.sentences.Alignment;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What speaks for and against two articles being translations, as numbers. Not thread-safe. */
public final class ArticleFeatures {
  /** Aligning costs most, so a candidate needs this share of the best one's cover. */
  private static final double MIN_SHARE_OF_BEST = 0.8;

  private static final int MIN_ALIGNED = 2;

  /** More candidates are aligned while they have fewer words than this in all. */
  private static final int WORDS_ALIGNED = 200;

  private final Bilingual texts;
  private final WordMatches forward;
  private final WordMatches backward;
  private final int[] counts;

  /**
   * The features of a source with one target, and their AVSIM.
   *
   * @param titlesDiffer whether each title has a number that the other lacks
   */
  public record Measured(
      int source, int target, double[] features, double averageSimilarity, boolean titlesDiffer) {}

  private record Linked(
      int target, EncodedText text, ArticleCover left, ArticleCover right, double share) {}

  public ArticleFeatures(Bilingual texts) {
    this.texts = texts;
    forward = new WordMatches(texts.forward());
    backward = new WordMatches(texts.backward());
    counts = new int[Math.max(texts.sourceWords().size(), texts.targetWords().size())];
  }

  /** Measures a source with one target. */
  public Measured of(int source, int target) throws IOException {
    EncodedText text = texts.sources().get(source);
    return measure(source, text, link(text, target));
  }

  /** Measures a source with those of some targets whose words fit best. */
  public List<Measured> ofBest(int source, EncodedText text, int[] targets) throws IOException {
    List<Linked> all =
        IntStream.of(targets)
            .mapToObj(target -> link(text, target))
            .sorted(Comparator.comparingDouble(each -> -each.share))
            .toList();
    List<Measured> measured = new ArrayList<>();
    for (Linked each : all) {
      if (each.share >= MIN_SHARE_OF_BEST * all.get(0).share
          && (measured.size() < MIN_ALIGNED
              || measured.size() * each.left.words.length < WORDS_ALIGNED)) {
        measured.add(measure(source, text, each));
      }
    }
    return measured;
  }

  private Linked link(EncodedText source, int target) {
    WorkLimit.check();
    EncodedText text = texts.targets().get(target);
    ArticleCover left = new ArticleCover(source, texts.sourceWords());
    ArticleCover right = new ArticleCover(text, texts.targetWords());
    left.link(right, forward.between(left.words, right.tokens));
    right.link(left, backward.between(right.words, left.tokens));
    return new Linked(target, text, left, right, left.share() + right.share());
  }

  /** The features do not depend on which language is the first. */
  private Measured measure(int source, EncodedText text, Linked pair) throws IOException {
    DoubleArrayList features = new DoubleArrayList();
    double[] left = pair.left.features(texts.forward().known, counts);
    double[] right = pair.right.features(texts.backward().known, counts);
    for (int i = 0; i < left.length; i++) {
      features.add(Math.min(left[i], right[i]));
      features.add(Math.max(left[i], right[i]));
    }
    left = pair.left.sizes();
    right = pair.right.sizes();
    for (int i = 0; i < left.length; i++) {
      features.add(Math.abs(left[i] - right[i]));
    }
    features.add(left[0] + right[0]);
    features.add(text.size() == pair.text.size() ? left[1] : 0);
    double similarity =
        addAlignment(
            Alignment.ofArticles(new TextPair(text, pair.text, texts.forward(), texts.backward())),
            features);
    return new Measured(
        source,
        pair.target,
        features.toDoubleArray(),
        similarity,
        pair.left.hasOwnNumberInTitle() && pair.right.hasOwnNumberInTitle());
  }

  /** Adds the share of the words that are in beads which the words support, and returns AVSIM. */
  private double addAlignment(Alignment alignment, DoubleArrayList features) {
    double covered = 0;
    double similarity = 0;
    int all = 0;
    for (Step step : alignment.path()) {
      WorkLimit.check();
      int words =
          alignment.texts().source().wordCount(step.sourceStart(), step.sourceEnd())
              + alignment.texts().target().wordCount(step.targetStart(), step.targetEnd());
      all += words;
      if (step.isPair()) {
        Alignment.Overlap overlap =
            alignment.overlap(step, texts.sourceWords(), texts.targetWords());
        double support =
            Math.min(
                alignment.scores().words(step) / (SURE_EVIDENCE + PER_WORD * words),
                2.0 * overlap.links() / Math.max(1, overlap.words()) / SURE_LINKED);
        covered += words * Math.max(0, Math.min(1, support));
        similarity += overlap.similarity() / alignment.path().size();
      }
    }
    features.add(covered / (all + PRIOR_WORDS));
    features.add(Math.log1p(similarity));
    return similarity;
  }
}
