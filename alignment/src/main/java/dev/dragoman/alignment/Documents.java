package dev.dragoman.alignment;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.mining.Cleaner;
import dev.dragoman.internal.sentences.TextInput;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads documents, and writes translation memories. Thread-safe. */
public final class Documents {
  private Documents() {}

  /**
   * The sentences of a text, HTML, Markdown, DOCX, ODT, EPUB, PDF or subtitle file. PDF needs
   * PDFBox on the class path, and Markdown commonmark's tables.
   *
   * @throws BadInputException if the file is none of those, damaged or empty
   */
  public static List<Sentence> read(Path file, Language language, Reporter reporter)
      throws IOException {
    return TextInput.read(file, language, false, reporter).sentences();
  }

  /**
   * The pairs among the beads of two texts, without those that are identical, code or contents, and
   * without bullets and footnote marks.
   */
  public static List<SentencePair> cleanPairs(
      List<Bead> beads, List<Sentence> source, List<Sentence> target) {
    return beads.stream()
        .map(
            bead ->
                new SentencePair(
                    Cleaner.strip(bead.sourceText(source)),
                    Cleaner.strip(bead.targetText(target)),
                    bead.similarity(),
                    bead.probability()))
        .filter(pair -> Cleaner.isClean(pair.source(), pair.target()))
        .toList();
  }

  /** Writes TMX 1.4. A file that is there stays whole until the new one takes its place. */
  public static void writeTmx(LanguagePair languages, List<SentencePair> pairs, Path file)
      throws IOException {
    new PairWriter(languages, OutputFormat.TMX)
        .write(
            pairs.stream()
                .map(
                    pair ->
                        new CorpusPair(
                            pair.source(),
                            pair.target(),
                            List.of(
                                Map.entry(
                                    CorpusPair.PROBABILITY,
                                    CorpusPair.number(pair.probability())))))
                .toList(),
            file);
  }
}
