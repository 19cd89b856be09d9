package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.formats.containers.Zip;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gets the text of DOCX and ODT files with all tracked changes accepted. Footnotes come last. */
final class OfficeText {
  private final Path path;
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder notes = new StringBuilder();

  private OfficeText(Path path) {
    this.path = path;
  }

  static DocumentText readDocx(Path path) throws IOException {
    OfficeText text = new OfficeText(path);
    try (Zip zip = new Zip(path)) {
      for (String name : List.of("document\\d*", "footnotes", "endnotes")) {
        for (String part : zip.members(member -> member.matches("word/" + name + "\\.xml"))) {
          zip.forEach(part, Set.of("p"), xml -> text.add(text.wordParagraph(XmlNode.read(xml))));
        }
      }
      return text.titled(zip.elements("docProps/core.xml", "title"));
    }
  }

  static DocumentText readOdt(Path path) throws IOException {
    OfficeText text = new OfficeText(path);
    try (Zip zip = new Zip(path)) {
      if (!zip.elements("META-INF/manifest.xml", "encryption-data").isEmpty()) {
        throw new BadInputException(path + ": the document has a password. Save it without one.");
      }
      zip.forEach(
          "content.xml",
          Set.of("p", "h", "tracked-changes"),
          xml -> text.add(Objects.requireNonNullElse(text.openText(XmlNode.read(xml)), "")));
      return text.titled(zip.elements("meta.xml", "title"));
    }
  }

  private void add(String paragraph) {
    if (body.append(paragraph).length() + notes.length() > TextFile.MAX_LINE_LENGTH) {
      throw new BadInputException(
          path
              + ": the text is longer than the limit of "
              + TextFile.MAX_LINE_LENGTH
              + " characters.");
    }
  }

  private DocumentText titled(List<XmlNode> titles) {
    return new DocumentText(
        titles.isEmpty() ? "" : titles.get(0).text().strip(),
        DocumentText.paragraphs((body + "\n" + notes).lines()));
  }

  /** A paragraph whose mark was deleted runs on into the next. */
  private String wordParagraph(XmlNode paragraph) {
    boolean runsOn =
        paragraph
            .child("pPr")
            .flatMap(style -> style.child("rPr"))
            .flatMap(mark -> mark.child("del"))
            .isPresent();
    return wordText(paragraph) + (runsOn ? "" : "\n");
  }

  private String wordText(XmlNode element) {
    return switch (element.name()) {
      case "t" -> element.text().replace('\n', ' ');
      case "tab", "ptab", "br", "cr" -> " ";
      case "noBreakHyphen" -> "-";
      case "del", "moveFrom", "pPr", "rt", "Fallback" -> "";
      case "txbxContent" -> {
        element.find("p").forEach(inner -> notes.append(wordParagraph(inner)));
        yield "";
      }
      default ->
          isHidden(element)
              ? ""
              : element.children().stream().map(this::wordText).collect(Collectors.joining());
    };
  }

  private static boolean isHidden(XmlNode run) {
    return run.child("rPr")
        .flatMap(style -> style.child("vanish"))
        .filter(flag -> !flag.attribute("val").matches("0|false|off"))
        .isPresent();
  }

  private @Nullable String openText(XmlNode element) {
    return switch (element.name()) {
      case "p", "h" -> element.text(this::openText).replace('\n', ' ') + "\n";
      case "s", "tab", "line-break" -> " ";
      case "tracked-changes", "annotation", "ruby-text", "note-citation", "binary-data", "desc" ->
          "";
      case "note",
          "frame",
          "custom-shape",
          "g",
          "rect",
          "ellipse",
          "circle",
          "line",
          "polygon",
          "polyline",
          "regular-polygon",
          "path",
          "connector",
          "caption",
          "measure" -> {
        element.find("p", "h").forEach(inner -> notes.append(openText(inner)));
        yield "";
      }
      default -> null;
    };
  }
}
