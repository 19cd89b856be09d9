package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.ARTICLE_GAP;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.TEXT_GAP;

import dev.dragoman.alignment.Bead;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.internal.evidence.Vocabulary;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The best path through a pair of texts, with the lattice that scored it. */
public record Alignment(
    TextPair texts,
    TimeEvidence times,
    BeadShapes shapes,
    BeadScores scores,
    Lattice lattice,
    Band band,
    List<Step> path) {
  /** A table, or a stretch between anchors, of up to so many cells is searched whole. */
  private static final int SMALL_TABLE = 10_000;

  /** For articles of up to so many cells, finding anchors costs more than it saves. */
  private static final int SMALL_ARTICLES = 1_000;

  /** The least probability of a bead that a later pass learns from. */
  private static final double MIN_LESSON = 0.5;

  private static final int MARGIN = 4;

  /** A book has so many anchors that its path keeps close to them. */
  private static final int MARGIN_IN_BOOKS = 2;

  private static final int BOOK_SENTENCES = 1_500;

  /**
   * A pass that has only to find the way is not repeated for a band that is less than this wider.
   */
  private static final double ROUGH_GROWTH = 1.01;

  private static final int NEAR_EDGE = 2;

  /** The band grows to at most so many cells for each sentence, beyond a fixed allowance. */
  private static final int CELLS_A_SENTENCE = 40;

  private static final int CELL_ALLOWANCE = 4_000_000;

  /** Aligns texts that are taken to be translations, so that a gap needs good evidence. */
  static Alignment ofTexts(TextPair texts, TimeEvidence times, int shapeCount) throws IOException {
    List<Step> anchors = Anchors.find(texts);
    return search(
        texts,
        times,
        BeadShapes.initial(ratio(texts, anchors), TEXT_GAP),
        between(anchors, texts),
        shapeCount);
  }

  /**
   * Aligns articles that may have little in common. Their lengths then say nothing of the ratio, so
   * it is that of the lengths of their words.
   */
  public static Alignment ofArticles(TextPair texts) throws IOException {
    List<Step> anchors =
        (long) texts.source().size() * texts.target().size() <= SMALL_ARTICLES
            ? List.of()
            : Anchors.find(texts);
    return search(
        texts,
        TimeEvidence.NONE,
        BeadShapes.initial(texts.target().wordLength() / texts.source().wordLength(), ARTICLE_GAP),
        between(anchors, texts),
        BeadShapes.SOURCE.length);
  }

  private static Band.Builder between(List<Step> anchors, TextPair texts) {
    int rows = texts.source().size();
    int columns = texts.target().size();
    Band.Builder band = new Band.Builder(rows, columns);
    Step last = new Step(0, 0, 0, 0);
    for (Step anchor :
        Stream.concat(anchors.stream(), Stream.of(new Step(rows, rows, columns, columns)))
            .toList()) {
      addStretch(
          band, last.sourceStart(), last.targetStart(), anchor.sourceEnd(), anchor.targetEnd());
      last = anchor;
    }
    return band;
  }

  /** A long stretch is cut into overlapping pieces along its diagonal. */
  private static void addStretch(
      Band.Builder band, int fromRow, int fromColumn, int toRow, int toColumn) {
    long rows = (long) toRow - fromRow;
    long columns = (long) toColumn - fromColumn;
    long pieces = rows * columns <= SMALL_TABLE ? 1 : Math.max(1, Math.min(rows, columns) / MARGIN);
    for (long piece = 0; piece < pieces; piece++) {
      band.add(
          (int) (fromRow + rows * piece / pieces),
          (int) (fromColumn + columns * piece / pieces),
          (int) (fromRow + rows * (piece + 1) / pieces),
          (int) (fromColumn + columns * (piece + 1) / pieces),
          pieces > 1 ? 2 * MARGIN : band.rows() > BOOK_SENTENCES ? MARGIN_IN_BOOKS : MARGIN);
    }
  }

  /** From the stretches between close anchors, since a missing part would skew the whole. */
  private static double ratio(TextPair texts, List<Step> anchors) {
    double unit = LengthEvidence.meanLength(texts.source());
    double source = 5 * unit;
    double target =
        source
            * (IntStream.of(texts.target().lengths()).asLongStream().sum() + 1)
            / (IntStream.of(texts.source().lengths()).asLongStream().sum() + 1);
    for (int i = 1; i < anchors.size(); i++) {
      Step from = anchors.get(i - 1);
      Step to = anchors.get(i);
      if (Anchors.inLine(from, to)) {
        source +=
            Arrays.stream(texts.source().lengths(), from.sourceStart(), to.sourceStart()).sum();
        target +=
            Arrays.stream(texts.target().lengths(), from.targetStart(), to.targetStart()).sum();
      }
    }
    return target / source;
  }

  /** Widens the band wherever the path comes near its edge, and searches again. */
  private static Alignment search(
      TextPair texts, TimeEvidence times, BeadShapes shapes, Band.Builder builder, int shapeCount)
      throws IOException {
    long maxCells =
        CELL_ALLOWANCE + (long) CELLS_A_SENTENCE * (texts.source().size() + texts.target().size());
    Band band = builder.build();
    for (int margin = 4 * MARGIN; ; margin *= 2) {
      BeadScores scores = new BeadScores(texts, times, shapes, band);
      Lattice lattice = new Lattice(scores, shapes.gapStart(), shapeCount);
      List<Step> path = lattice.bestPath(band);
      for (Step step : path) {
        if (band.isNearEdge(step.sourceEnd(), step.targetEnd(), NEAR_EDGE)) {
          builder.add(
              step.sourceEnd(), step.targetEnd(), step.sourceEnd(), step.targetEnd(), margin);
        }
      }
      Band wider = builder.build();

      if (wider.cells() <= band.cells() * (shapeCount == BeadShapes.SMALL ? ROUGH_GROWTH : 1)
          || wider.cells() > maxCells) {
        return new Alignment(texts, times, shapes, scores, lattice, band, path);
      }
      band = wider;
    }
  }

  /** Chooses again among the likely beads near this path, by the places of their words. */
  Alignment polished() throws IOException {
    Band near = Band.around(path, band.rows(), band.columns(), NEAR_EDGE + 1).within(band);
    Lattice fine = lattice.rescored(near, () -> new FineScores(this, texts)::of);
    return new Alignment(texts, times, shapes, scores, fine, near, fine.bestPath(near));
  }

  /** The beads that a later pass can learn from. */
  List<Step> sure() {
    double[] probabilities = probabilities();
    return IntStream.range(0, path.size())
        .filter(i -> path.get(i).isPair() && probabilities[i] >= MIN_LESSON)
        .mapToObj(path::get)
        .toList();
  }

  /** Aligns texts near these steps, with the lengths and shapes that this path teaches. */
  Alignment again(TextPair taught, List<Step> steps) throws IOException {
    Band.Builder near = new Band.Builder(band.rows(), band.columns());
    Step last = new Step(0, 0, 0, 0);
    for (Step step :
        Stream.concat(
                steps.stream(),
                Stream.of(new Step(band.rows(), band.rows(), band.columns(), band.columns())))
            .toList()) {
      addStretch(near, last.sourceEnd(), last.targetEnd(), step.sourceEnd(), step.targetEnd());
      last = step;
    }
    return search(
        taught,
        times,
        shapes.learn(path, texts.source(), texts.target()),
        near,
        BeadShapes.SOURCE.length);
  }

  /** The probability of each step of the path, among the paths near it. */
  double[] probabilities() {
    return lattice.probabilities(
        path, Band.around(path, band.rows(), band.columns(), NEAR_EDGE).within(band));
  }

  /** The path as beads with their scores. */
  public List<Bead> beads(Vocabulary source, Vocabulary target, boolean matched) {
    List<Overlap> overlaps = path.stream().map(step -> overlap(step, source, target)).toList();
    double[] probabilities = BeadCalibration.of(this, probabilities(), overlaps, matched);
    return IntStream.range(0, path.size())
        .mapToObj(
            i -> {
              Step step = path.get(i);
              return new Bead(
                  step.sourceStart(),
                  step.sourceEnd(),
                  step.targetStart(),
                  step.targetEnd(),
                  probabilities[i],
                  overlaps.get(i).similarity());
            })
        .toList();
  }

  /** How many of a bead's content words, on both sides together, are linked one to one. */
  public record Overlap(int links, int words) {
    /** SIM of Utiyama and Isahara. */
    public double similarity() {
      return (links + 1.0) / (words - 2 * links + 2);
    }
  }

  /** A word is linked to a free word that has one of its translations as its first token. */
  public Overlap overlap(Step step, Vocabulary source, Vocabulary target) {
    int[] left =
        IntStream.of(TextPair.join(texts.source().words(), step.sourceStart(), step.sourceEnd()))
            .filter(word -> source.word(word).content())
            .toArray();
    int[] right =
        IntStream.of(TextPair.join(texts.target().words(), step.targetStart(), step.targetEnd()))
            .filter(word -> target.word(word).content())
            .toArray();
    Int2IntOpenHashMap free = new Int2IntOpenHashMap();
    for (int word : right) {
      free.addTo(target.tokensOf(word)[0], 1);
    }
    int linked = 0;
    for (int word : left) {
      int[] tokens = texts.forward().tokens[word];
      float[] weights = texts.forward().weights[word];
      int best = -1;
      for (int k = 0; k < tokens.length; k++) {
        best = free.get(tokens[k]) > 0 && (best < 0 || weights[k] > weights[best]) ? k : best;
      }
      if (best >= 0) {
        free.addTo(tokens[best], -1);
        linked++;
      }
    }
    return new Overlap(linked, left.length + right.length);
  }
}
