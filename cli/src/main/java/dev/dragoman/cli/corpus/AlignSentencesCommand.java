package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.Bead;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.formats.bitext.CorpusPair;
import dev.dragoman.internal.formats.bitext.Tmx;
import dev.dragoman.internal.sentences.Passes;
import dev.dragoman.internal.sentences.TimeEvidence;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Aligns the sentences of two texts. */
@Command(
    name = "sentences",
    description = "Align the sentences of a text and its translation.",
    footer = {
      "%nExample:",
      "  dragoman align sentences de-fr buch.txt livre.txt --format tmx -o book.tmx"
    })
final class AlignSentencesCommand extends AligningCommand {
  enum Format {
    BEADS,
    TSV,
    TMX
  }

  @Parameters(index = "1", paramLabel = "A", description = "The text in the first language.")
  Path sourceFile;

  @Parameters(index = "2", paramLabel = "B", description = "The text in the second language.")
  Path targetFile;

  @Option(
      names = "--lines",
      description = "Each line is one sentence. Without this, the text is split.")
  boolean lines;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "beads, as in [0, 1]:[2]:0.98, which is the default; or the text of the pairs as tsv or"
              + " tmx.")
  Format format = Format.BEADS;

  @Option(
      names = "--min-probability",
      paramLabel = "P",
      converter = LeastProbability.class,
      description = "Leave the sentences of less likely pairs without counterparts. Default: 0.")
  double leastProbability;

  @Option(names = "--in-order", description = "Do not pair sentences that changed places.")
  boolean inOrder;

  @Mixin TaggerOptions taggers;

  @Override
  void run(@Nullable Translator translator) throws IOException {
    TextInput first = TextInput.read(sourceFile, pair.first(), lines, reporter());
    TextInput second = TextInput.read(targetFile, pair.second(), lines, reporter());
    TextInput.check(pair, sourceFile + " and " + targetFile, first.texts(), second.texts());
    List<Sentence> source = first.sentences();
    List<Sentence> target = second.sentences();
    boolean timed = !first.times().isEmpty() && !second.times().isEmpty();
    List<Bead> beads =
        new Passes(pair, translator, taggers.load(pair))
                .align(
                    source,
                    target,
                    timed ? new TimeEvidence(first.spans(), second.spans()) : TimeEvidence.NONE,
                    !timed && !inOrder,
                    reporter())
                .stream()
                .flatMap(this::likelyOrApart)
                .toList();
    List<CorpusPair> pairs =
        format == Format.BEADS
            ? List.of()
            : beads.stream()
                .filter(Bead::isPair)
                .map(
                    bead ->
                        new CorpusPair(
                            bead.sourceText(source),
                            bead.targetText(target),
                            List.of(
                                Map.entry("probability", CorpusPair.number(bead.probability())))))
                .toList();
    output.write(
        out(),
        format == Format.TMX
            ? text -> Tmx.write(pair, pairs, text)
            : Output.lines(
                format == Format.TSV
                    ? pairs.stream().map(CorpusPair::tabbed)
                    : beads.stream().map(Bead::toString)));
    long alone =
        beads.stream()
            .filter(
                bead ->
                    !bead.isPair()
                        && !(bead.sourceText(source) + bead.targetText(target)).isEmpty())
            .count();
    reporter()
        .status(
            beads.stream().filter(Bead::isPair).count()
                + " pairs; "
                + alone
                + " sentences have no counterpart.");
  }

  /** Every sentence stays in exactly one bead. */
  private Stream<Bead> likelyOrApart(Bead bead) {
    if (!bead.isPair() || bead.probability() >= leastProbability) {
      return Stream.of(bead);
    }
    double alone = 1 - bead.probability();
    return Stream.concat(
        IntStream.range(bead.sourceStart(), bead.sourceEnd())
            .mapToObj(i -> new Bead(i, i + 1, bead.targetStart(), bead.targetStart(), alone, 0)),
        IntStream.range(bead.targetStart(), bead.targetEnd())
            .mapToObj(j -> new Bead(bead.sourceEnd(), bead.sourceEnd(), j, j + 1, alone, 0)));
  }
}
