package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.Bead;
import dev.dragoman.alignment.SentenceAligner;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.formats.bitext.CorpusPair;
import dev.dragoman.internal.formats.bitext.Tmx;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

  @Mixin TaggerOptions taggers;

  @Override
  void run(@Nullable Translator translator) throws IOException {
    List<Sentence> source = read(sourceFile, pair.first());
    List<Sentence> target = read(targetFile, pair.second());
    LanguageCheck order = new LanguageCheck(pair, sourceFile + " and " + targetFile);
    IntStream.range(0, Math.min(source.size(), target.size()))
        .forEach(i -> order.add(source.get(i).text(), target.get(i).text()));
    order.check();
    List<Bead> beads =
        new SentenceAligner(pair, translator, taggers.load(pair)).align(source, target, reporter());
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

  private List<Sentence> read(Path path, Language language) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    try (TextFile file = TextFile.open(path, List.of(language), reporter())) {
      for (String line; lines && (line = file.readLine()) != null; ) {
        sentences.add(new Sentence(line.strip(), false));
      }
      sentences.addAll(new SentenceSplitter(language).split(file.readAll()));
    }
    while (!sentences.isEmpty() && sentences.get(sentences.size() - 1).text().isEmpty()) {
      sentences.remove(sentences.size() - 1);
    }
    if (sentences.isEmpty()) {
      throw new BadInputException(path, 1, "the file is empty, so there is nothing to align.");
    }
    return sentences;
  }
}
