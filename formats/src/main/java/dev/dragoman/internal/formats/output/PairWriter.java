package dev.dragoman.internal.formats.output;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.Markup;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes pairs of sentences or terms. Only the formats for review show the sentences without a
 * counterpart.
 */
public record PairWriter(LanguagePair languages, OutputFormat format) {
  public static final Set<OutputFormat> OF_SENTENCES =
      Set.of(
          OutputFormat.TSV,
          OutputFormat.CSV,
          OutputFormat.JSONL,
          OutputFormat.TMX,
          OutputFormat.XLIFF,
          OutputFormat.XLSX,
          OutputFormat.HTML,
          OutputFormat.MOSES);
  private static final Set<String> NUMERIC =
      Set.of(CorpusPair.PROBABILITY, "score", "count", "line");

  public boolean isForReview() {
    return format == OutputFormat.XLSX || format == OutputFormat.HTML;
  }

  /** Whether it cannot be written to a stream of text. */
  public boolean needsFile() {
    return format == OutputFormat.XLSX || format == OutputFormat.MOSES;
  }

  public void write(List<CorpusPair> pairs, Path file) throws IOException {
    if (format == OutputFormat.XLSX) {
      OutputFile.writeBytes(file, out -> Workbook.write(languages, pairs, out));
    } else if (format == OutputFormat.MOSES) {
      for (Language language : languages.languages()) {
        OutputFile.writeText(
            sideOf(file, language),
            out ->
                writeLines(
                    pairs,
                    pair ->
                        Cells.oneLine(
                            language.equals(languages.first()) ? pair.source() : pair.target()),
                    out));
      }
    } else {
      OutputFile.writeText(file, out -> write(pairs, out));
    }
  }

  /** One of two line-aligned files: corpus.en of corpus, and corpus.en.gz of corpus.gz. */
  public static Path sideOf(Path file, Language language) {
    return Path.of(
        file.toString().replaceFirst("(?i)(\\.(gz|bz2|xz|zst))?$", "." + language + "$0"));
  }

  public void write(List<CorpusPair> pairs, Writer out) throws IOException {
    switch (format) {
      case TSV -> writeLines(pairs, CorpusPair::tabbed, out);
      case CSV -> {
        out.write(commaSeparated(CorpusPair.header(languages, pairs)) + "\n");
        writeLines(pairs, pair -> commaSeparated(pair.cells()), out);
      }
      case JSONL -> writeLines(pairs, this::json, out);
      case TMX -> PairXml.write(languages, pairs, out, PairXml::tmx);
      case XLIFF -> PairXml.write(languages, pairs, out, PairXml::xliff);
      case TBX -> PairXml.write(languages, pairs, out, PairXml::tbx);
      case HTML -> writeHtml(pairs, out);
      default -> throw new IllegalStateException(format + " is not text");
    }
  }

  private static void writeLines(
      List<CorpusPair> pairs, Function<CorpusPair, String> line, Writer out) throws IOException {
    for (CorpusPair pair : pairs) {
      out.write(line.apply(pair) + "\n");
    }
  }

  private static String commaSeparated(List<String> cells) {
    return cells.stream()
        .map(cell -> "\"" + Cells.tabbed(cell).replace("\"", "\"\"") + "\"")
        .collect(Collectors.joining(","));
  }

  /** The form of Hugging Face's translation datasets. */
  private String json(CorpusPair pair) {
    ObjectNode row = JsonNodeFactory.instance.objectNode();
    row.putObject("translation")
        .put(languages.first().code(), pair.source())
        .put(languages.second().code(), pair.target());
    for (Map.Entry<String, String> property : pair.properties()) {
      if (NUMERIC.contains(property.getKey())) {
        row.put(property.getKey(), new BigDecimal(property.getValue()));
      } else {
        row.put(property.getKey(), property.getValue());
      }
    }
    return row.toString();
  }

  private void writeHtml(List<CorpusPair> pairs, Writer out) throws IOException {
    out.write(Markup.pageStart("Sentence pairs, " + languages));
    out.write(
        "<table class=\"review\">\n<tr><th>"
            + String.join("<th>", CorpusPair.header(languages, pairs))
            + "<th>check\n");
    writeLines(
        pairs,
        pair ->
            "<tr class=\""
                + pair.doubt().label
                + "\"><td dir=\"auto\" lang=\""
                + languages.first()
                + "\">"
                + Markup.escape(pair.source())
                + "<td dir=\"auto\" lang=\""
                + languages.second()
                + "\">"
                + pair.cells().stream()
                    .skip(1)
                    .map(Markup::escape)
                    .collect(Collectors.joining("<td>"))
                + "<td>"
                + pair.doubt().label,
        out);
    out.write("</table>\n");
  }
}
