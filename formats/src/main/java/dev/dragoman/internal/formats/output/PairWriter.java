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
import java.util.concurrent.atomic.AtomicInteger;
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
      case TMX -> Tmx.write(languages, pairs, out);
      case XLIFF -> writeXliff(pairs, out);
      case TBX -> writeTbx(pairs, out);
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

  private static String notes(CorpusPair pair) {
    return pair.properties().stream()
        .map(each -> "<note>" + each.getKey() + ": " + Markup.escape(each.getValue()) + "</note>")
        .collect(Collectors.joining());
  }

  /** Version 1.2, which every translation tool reads. */
  private void writeXliff(List<CorpusPair> pairs, Writer out) throws IOException {
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n"
            + "<file original=\"corpus\" datatype=\"plaintext\" source-language=\""
            + languages.first()
            + "\" target-language=\""
            + languages.second()
            + "\">\n<body>\n");
    AtomicInteger number = new AtomicInteger();
    writeLines(
        pairs,
        pair ->
            "<trans-unit id=\""
                + number.incrementAndGet()
                + "\"><source>"
                + Markup.escape(pair.source())
                + "</source><target state=\"translated\">"
                + Markup.escape(pair.target())
                + "</target>"
                + notes(pair)
                + "</trans-unit>",
        out);
    out.write("</body>\n</file>\n</xliff>\n");
  }

  /** The 2008 edition, likewise. */
  private void writeTbx(List<CorpusPair> pairs, Writer out) throws IOException {
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<martif type=\"TBX\" xml:lang=\""
            + languages.first()
            + "\">\n"
            + "<martifHeader><fileDesc><sourceDesc><p>Dragoman</p></sourceDesc></fileDesc></martifHeader>\n"
            + "<text><body>\n");
    AtomicInteger number = new AtomicInteger();
    writeLines(
        pairs,
        pair ->
            "<termEntry id=\"t"
                + number.incrementAndGet()
                + "\">"
                + notes(pair)
                + term(languages.first(), pair.source())
                + term(languages.second(), pair.target())
                + "</termEntry>",
        out);
    out.write("</body></text>\n</martif>\n");
  }

  private static String term(Language language, String text) {
    return "<langSet xml:lang=\""
        + language
        + "\"><tig><term>"
        + Markup.escape(text)
        + "</term></tig></langSet>";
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
