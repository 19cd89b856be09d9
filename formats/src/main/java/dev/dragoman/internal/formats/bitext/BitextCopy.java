package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.gettext.Catalogue;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;

/**
 * Writes some of the pairs of a parallel text, with all their other columns or properties, as
 * UTF-8.
 *
 * @param starts the lines on which the pairs begin
 * @param kept the numbers of the pairs to write, from 0
 */
public record BitextCopy(BitextFile file, LanguagePair pair, BitSet starts, BitSet kept) {
  /** Whether the file's own form can be written. The others become TSV. */
  public boolean keepsForm() throws IOException {
    if (file.secondPath() != null || FileKind.ofBytes(file.path()) != FileKind.TEXT) {
      return false;
    }
    try (TextFile text = open(file.path(), pair.languages())) {
      FileKind kind = FileKind.of(text);
      return kind != FileKind.XLIFF
          && !Catalogue.isPo(text)
          && (kind != FileKind.JSON || text.peekText().matches("\\{.*}"));
    }
  }

  /** The format that {@link #write} gives, if it is one that has a name. */
  public Optional<OutputFormat> format() throws IOException {
    if (!keepsForm()) {
      return Optional.of(OutputFormat.TSV);
    }
    try (TextFile text = open(file.path(), pair.languages())) {
      return switch (FileKind.of(text)) {
        case TMX -> Optional.of(OutputFormat.TMX);
        case JSON -> Optional.of(OutputFormat.JSONL);
        case TEXT ->
            TextFile.plainName(file.path()).endsWith(".csv")
                ? Optional.of(OutputFormat.CSV)
                : Optional.of(OutputFormat.TSV)
                    .filter(tabs -> text.peek(50).stream().anyMatch(line -> line.contains("\t")));
        default -> Optional.empty();
      };
    }
  }

  public void write(Writer out) throws IOException {
    if (!keepsForm()) {
      int[] number = {0};
      file.read(
          pair,
          (first, second, line) ->
              out.write(kept.get(number[0]++) ? Cells.tabbed(first, second) + "\n" : ""),
          Reporter.SILENT);
      return;
    }
    try (TextFile text = open(file.path(), pair.languages())) {
      if (FileKind.of(text) == FileKind.TMX) {
        XmlFile.read(text, (xml, blankLines) -> copyUnits(xml, out));
      } else {
        copyRows(text, out);
      }
    }
  }

  /** Writes one of two line-aligned files. */
  public void writeSide(int side, Writer out) throws IOException {
    try (TextFile text =
        open(
            side == 0 ? file.path() : Objects.requireNonNull(file.secondPath()),
            List.of(pair.languages().get(side)))) {
      copyRows(text, out);
    }
  }

  private static TextFile open(Path path, List<Language> languages) throws IOException {
    return TextFile.open(path, languages, Reporter.SILENT);
  }

  /** What stands above the first pair is the header. A row goes on while a quotation is open. */
  private void copyRows(TextFile text, Writer out) throws IOException {
    int number = -1;
    boolean quoted = false;
    for (String line; (line = text.readLine()) != null; ) {
      boolean begins = starts.get((int) text.lineNumber());
      number += begins ? 1 : 0;
      if (number < 0 || ((begins || quoted) && kept.get(number))) {
        out.write(line + "\n");
      }
      quoted =
          (begins || quoted)
              && (quoted && !begins) != (line.chars().filter(c -> c == '"').count() % 2 == 1);
    }
  }

  private void copyUnits(XMLStreamReader xml, Writer out) throws IOException, XMLStreamException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    XMLEventReader events = XMLInputFactory.newDefaultFactory().createXMLEventReader(xml);
    XMLEventWriter copy = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(out);
    boolean dropping = false;
    for (int number = 0; events.hasNext(); ) {
      XMLEvent event = events.nextEvent();
      if (event.isStartElement() && event.asStartElement().getName().getLocalPart().equals("tu")) {
        dropping = !kept.get(number++);
      }
      if (!dropping && !event.isStartDocument() && event.getEventType() != XMLStreamConstants.DTD) {
        copy.add(event);
      }
      dropping &=
          !event.isEndElement() || !event.asEndElement().getName().getLocalPart().equals("tu");
    }
    copy.flush();
    out.write("\n");
  }
}
