package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.formats.containers.Zip;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gets the text of DOCX and ODT files with all tracked changes accepted. Footnotes come last. */
final class OfficeText {
  private static final int MAX_STYLE_DEPTH = 50;

  private final Path path;
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder notes = new StringBuilder();

  /** The named styles of the file. */
  private final Map<String, XmlNode> styles = new HashMap<>();

  private OfficeText(Path path) {
    this.path = path;
  }

  static DocumentText readDocx(Path path) throws IOException {
    OfficeText text = new OfficeText(path);
    try (Zip zip = new Zip(path)) {
      zip.elements("word/styles.xml", "style")
          .forEach(style -> text.styles.put(style.attribute("styleId"), style));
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
      for (String part : List.of("styles.xml", "content.xml")) {
        zip.elements(part, "style")
            .forEach(style -> text.styles.put(style.attribute("name"), style));
      }
      zip.forEach(
          "content.xml",
          Set.of("p", "h", "tracked-changes", "section"),
          xml -> {
            // A section that is shown may be the whole document, so it is streamed.
            if (!xml.getLocalName().equals("section") || text.isHidden(XmlNode.element(xml))) {
              text.add(Objects.requireNonNullElse(text.openText(XmlNode.read(xml)), ""));
            }
          });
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
      case "sym" -> symbol(element.attribute("char"), element.attribute("font"));
      case "r" -> wordRun(element);
      case "sup" -> Typography.raised(wordChildren(element));
      case "den" -> "/" + wordChildren(element);
      default -> wordChildren(element);
    };
  }

  private String wordChildren(XmlNode element) {
    return element.children().stream().map(this::wordText).collect(Collectors.joining());
  }

  private static String symbol(String code, String font) {
    return code.matches("\\p{XDigit}{1,4}")
        ? Typography.inFont(Character.toString(Integer.parseInt(code, 16)), font)
        : " ";
  }

  private String wordRun(XmlNode run) {
    if (property(run, "vanish")
        .filter(flag -> !flag.attribute("val").matches("0|false|off"))
        .isPresent()) {
      return "";
    }
    String font = property(run, "rFonts").map(fonts -> fonts.attribute("ascii")).orElse("");
    String text =
        run.children().stream()
            .map(part -> Typography.inFont(wordText(part), part.name().equals("t") ? font : ""))
            .collect(Collectors.joining());
    return property(run, "vertAlign")
            .filter(place -> place.attribute("val").equals("superscript"))
            .isPresent()
        ? Typography.raised(text)
        : text;
  }

  /** A run's own property, or else that of its style. */
  private Optional<XmlNode> property(XmlNode run, String name) {
    Optional<XmlNode> own = run.child("rPr");
    return own.flatMap(all -> all.child(name))
        .or(
            () ->
                own.flatMap(all -> all.child("rStyle"))
                    .map(style -> styles.get(style.attribute("val")))
                    .flatMap(style -> style.child("rPr"))
                    .flatMap(all -> all.child(name)));
  }

  private String openSpan(XmlNode span) {
    XmlNode look =
        Optional.ofNullable(styles.get(span.attribute("style-name")))
            .flatMap(style -> style.child("text-properties"))
            .orElse(null);
    if (look == null) {
      return span.text(this::openText);
    }
    String text = Typography.inFont(span.text(this::openText), look.attribute("font-name"));
    return look.attribute("text-position").matches("(super|[1-9]).*")
        ? Typography.raised(text)
        : text;
  }

  /** Whether the element, its style or the nearest parent of that style says so. */
  private boolean isHidden(XmlNode element) {
    String display = element.name().equals("section") ? element.attribute("display") : "";
    XmlNode style = styles.get(element.attribute("style-name"));
    for (int depth = 0; display.isEmpty() && style != null && depth < MAX_STYLE_DEPTH; depth++) {
      display = style.child("text-properties").map(look -> look.attribute("display")).orElse("");
      style = styles.get(style.attribute("parent-style-name"));
    }
    return display.equals("none");
  }

  private @Nullable String openText(XmlNode element) {
    if (isHidden(element)) {
      return "";
    }
    return switch (element.name()) {
      case "p", "h" -> element.text(this::openText).replace('\n', ' ') + "\n";
      case "s", "tab", "line-break" -> " ";
      case "span" -> openSpan(element);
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
