package dev.dragoman.internal.sentences;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MIN_TRANSLATED;

import dev.dragoman.alignment.Bead;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.Step;
import dev.dragoman.internal.evidence.TextPair;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Aligns a text and its translation several times, each time with what the last one taught. */
public record IterativeAligner(
    LanguagePair pair, @Nullable Translator translator, Map<Language, Tagger> taggers) {
  private static final int LATER_PASSES = 2;

  /** Past so many sentences, one later pass has all there is to learn. */
  private static final int LONG_TEXT = 1_500;

  /** The beads in the order of the source. Times, if any, are those of the sentences. */
  public List<Bead> align(
      List<Sentence> source,
      List<Sentence> target,
      TimeEvidence times,
      boolean followMoves,
      Reporter reporter)
      throws IOException {
    BlankLines first = new BlankLines(source);
    BlankLines second = new BlankLines(target);
    Bilingual texts =
        Bilingual.of(
            pair, translator, taggers, List.of(first.kept), List.of(second.kept), reporter);
    TextPair untaught = texts.pair(0, 0);
    int[] order = IntStream.range(0, second.kept.size()).toArray();
    // The first pass over a book has only to find the way.
    Alignment alignment =
        Alignment.ofTexts(
            untaught,
            times,
            source.size() > 4 * LONG_TEXT ? BeadShapes.SMALL : BeadShapes.SOURCE.length);
    int passes = source.size() > LONG_TEXT ? 1 : LATER_PASSES;
    for (int pass = 0; pass < passes; pass++) {
      reporter.progress("Aligning sentences", pass + 1, passes + 1);
      TextPair taught = untaught.reordered(order).learn(alignment.sure());
      List<Step> near = alignment.path();
      if (followMoves) {
        MovedRuns.Reordering moved = new MovedRuns(alignment, taught).reordering();
        int[] before = order;
        order = IntStream.of(moved.order()).map(j -> before[j]).toArray();
        taught =
            new TextPair(
                taught.source(),
                untaught.target().select(order),
                taught.forward(),
                taught.backward());
        near = moved.steps();
      }
      alignment = alignment.again(taught, near).polished();
    }
    List<Bead> beads = alignment.beads(texts.sourceWords(), texts.targetWords(), false);
    double likely =
        beads.stream()
            .filter(Bead::isPair)
            .mapToDouble(
                bead ->
                    bead.probability()
                        * Math.min(
                            bead.sourceEnd() - bead.sourceStart(),
                            bead.targetEnd() - bead.targetStart()))
            .sum();
    if (likely < MIN_TRANSLATED * Math.min(first.kept.size(), second.kept.size())) {
      reporter.warn(
          "These texts do not look like translations of each other: few of their pairs are likely"
              + " to be right.");
    }
    return BlankLines.restore(beads, first, second, order);
  }
}
