package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.Bead;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.ReviewedPairs;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.sentences.ConfirmedPairs;
import dev.dragoman.internal.sentences.IterativeAligner;
import dev.dragoman.internal.sentences.TextInput;
import dev.dragoman.internal.sentences.TimeEvidence;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    description =
        "Align the sentences of a text and its translation, or of many. Without a format, it prints"
            + " beads, as in [0, 1]:[2]:0.98.",
    footer = {
      "%nExample:",
      "  dragoman align sentences de-fr buch.pdf livre.pdf --clean -o book.tmx"
    })
final class AlignSentencesCommand extends AligningCommand {

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "A",
      description = "The text in the first language, or a folder of them.")
  @Nullable Path sourceFile;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "B",
      description = "The same in the second language.")
  @Nullable Path targetFile;

  @Option(
      names = "--list",
      paramLabel = "FILE",
      description = "In the place of A and B: a table with the paths of two documents in each row.")
  @Nullable Path list;

  @Option(
      names = "--anchors",
      paramLabel = "FILE",
      description =
          "Pairs that are right, such as a reviewed workbook. The rest is aligned around them.")
  @Nullable String anchors;

  @Option(
      names = "--lines",
      description = "Each line is one sentence. Without this, the text is split.")
  boolean lines;

  @Mixin PairOutput pairs;

  @Option(
      names = "--min-probability",
      paramLabel = "P",
      converter = LeastProbability.class,
      description = "Leave the sentences of less likely pairs without counterparts. Default: 0.")
  double minProbability;

  @Option(names = "--in-order", description = "Do not pair sentences that changed places.")
  boolean inOrder;

  @Mixin TaggerOptions taggers;

  /** One aligned pair of documents. */
  private record Aligned(List<Sentence> source, List<Sentence> target, List<Bead> beads) {}

  @Override
  void run(@Nullable Translator translator) throws IOException {
    List<FilePair> files = files();
    boolean many = list != null || Files.isDirectory(Objects.requireNonNull(sourceFile));
    Set<OutputFormat> formats = new HashSet<>(PairWriter.OF_SENTENCES);
    formats.addAll(many || pairs.clean ? Set.of() : Set.of(OutputFormat.BEADS));
    OutputFormat format =
        OutputFormat.choose(pairs.format, output.file(), formats)
            .orElse(formats.contains(OutputFormat.BEADS) ? OutputFormat.BEADS : OutputFormat.TSV);
    PairWriter writer = format == OutputFormat.BEADS ? null : pairs.writerFor(pair, output.file());
    IterativeAligner passes = new IterativeAligner(pair, translator, taggers.load(pair));
    List<CorpusPair> rows = CorpusPair.newList();
    List<ReviewedPairs.Row> confirmed =
        anchors == null
            ? new ArrayList<>()
            : ReviewedPairs.read(BitextFile.parse(anchors, pair), pair, reporter());
    long alone = 0;
    long paired = 0;
    for (FilePair each : files) {
      Aligned aligned;
      try {
        aligned = align(each, passes, confirmed, many);
      } catch (BadInputException e) {
        if (!many) {
          throw e;
        }
        reporter().warn(e.getMessage() + " " + each.firstName() + " is left out.");
        continue;
      }
      for (Bead bead : aligned.beads) {
        CorpusPair row = row(bead, aligned, many ? each : null);
        rows.add(row);
        paired += row.isPaired() ? 1 : 0;
        alone += row.isPaired() || (row.source() + row.target()).isEmpty() ? 0 : 1;
      }
      if (writer == null) {
        Output.write(
            output.file(), out(), Output.lines(aligned.beads.stream().map(Bead::toString)));
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException("None of the documents could be aligned.");
    }
    Skipped unplaced = new Skipped(Path.of(String.valueOf(anchors)));
    confirmed.forEach(
        each ->
            unplaced.add(
                "pairs whose words are not those of whole sentences in the documents",
                each.line()));
    unplaced.report(reporter());
    reporter()
        .status(
            (writer == null ? paired : pairs.write(writer, rows, output.file(), out(), reporter()))
                + " pairs; "
                + alone
                + " sentences have no counterpart.");
  }

  private List<FilePair> files() throws IOException {
    if (list != null && sourceFile == null) {
      return FilePair.inList(list, pair, reporter());
    } else if (list != null
        || sourceFile == null
        || targetFile == null
        || Files.isDirectory(sourceFile) != Files.isDirectory(targetFile)) {
      throw new BadInputException("Give two files, two folders, or --list.");
    }
    return Files.isDirectory(sourceFile)
        ? FilePair.inFolders(sourceFile, targetFile, pair, reporter())
        : List.of(new FilePair(sourceFile, targetFile, "", ""));
  }

  /** Takes the confirmed pairs that these documents have out of the list. */
  private Aligned align(
      FilePair files, IterativeAligner passes, List<ReviewedPairs.Row> confirmed, boolean many)
      throws IOException {
    TextInput first = TextInput.read(files.first(), pair.first(), lines, reporter());
    TextInput second = TextInput.read(files.second(), pair.second(), lines, reporter());
    TextInput.check(pair, files.first() + " and " + files.second(), first.texts(), second.texts());
    boolean timed = !first.times().isEmpty() && !second.times().isEmpty();
    List<Bead> beads =
        passes.align(
            first.sentences(),
            second.sentences(),
            timed ? new TimeEvidence(first.spans(), second.spans()) : TimeEvidence.NONE,
            !timed && !inOrder,
            many ? message -> reporter().warn(files.firstName() + ": " + message) : reporter());
    ConfirmedPairs fixed =
        confirmed.isEmpty() ? null : new ConfirmedPairs(first.sentences(), second.sentences());
    if (fixed != null && confirmed.removeIf(fixed::add)) {
      beads =
          fixed.applyTo(
              beads,
              (source, target) ->
                  passes.align(source, target, TimeEvidence.NONE, false, Reporter.SILENT));
    }
    return new Aligned(
        pairs.clean ? first.spoken() : first.sentences(),
        pairs.clean ? second.spoken() : second.sentences(),
        beads.stream().flatMap(this::likelyOrApart).toList());
  }

  private static CorpusPair row(Bead bead, Aligned texts, @Nullable FilePair files) {
    List<Map.Entry<String, String>> properties =
        new ArrayList<>(
            List.of(
                Map.entry(
                    CorpusPair.PROBABILITY,
                    bead.isPair() ? CorpusPair.number(bead.probability()) : "")));
    if (files != null) {
      properties.addAll(
          List.of(
              Map.entry("source-id", files.firstName()),
              Map.entry("target-id", files.secondName())));
    }
    return new CorpusPair(bead.sourceText(texts.source), bead.targetText(texts.target), properties);
  }

  /** Every sentence stays in exactly one bead. */
  private Stream<Bead> likelyOrApart(Bead bead) {
    if (!bead.isPair() || bead.probability() >= minProbability) {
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
