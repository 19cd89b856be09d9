package dev.dragoman.internal.formats.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.formats.containers.Zip;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;

/** Gets the text of an EPUB: its chapters in reading order, without the table of contents. */
final class EpubText {
  private EpubText() {}

  static DocumentText read(Path path, Reporter reporter) throws IOException {
    try (Zip zip = new Zip(path)) {
      String root =
          zip.elements("META-INF/container.xml", "rootfile").stream()
              .map(file -> file.attribute("full-path"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          path + ": the e-book is damaged; it names no content."));
      Set<String> encrypted =
          zip.elements("META-INF/encryption.xml", "CipherReference").stream()
              .map(file -> resolve("", file.attribute("URI")))
              .collect(Collectors.toSet());
      Map<String, XmlNode> items = new HashMap<>();
      zip.elements(root, "item").forEach(item -> items.put(item.attribute("id"), item));
      StringBuilder text = new StringBuilder();
      for (XmlNode chapter : zip.elements(root, "itemref")) {
        XmlNode item = items.remove(chapter.attribute("idref"));
        if (item == null
            || !item.attribute("media-type").contains("html")
            || item.attribute("properties").matches(".*\\bnav\\b.*")) {
          continue;
        }
        String member = resolve(root, item.attribute("href"));
        if (encrypted.contains(member)) {
          throw new BadInputException(
              path + ": the e-book is protected against copying, so it cannot be read.");
        }
        try (TextFile file =
            TextFile.open(zip.nameOf(member), zip.open(member), List.of(), reporter)) {
          boolean xml = item.attribute("media-type").contains("xml");
          if (text.append(HtmlText.chapter(file.readAll(), xml)).append('\n').length()
              > TextFile.MAX_LINE_LENGTH) {
            throw new BadInputException(
                path
                    + ": the text is longer than the limit of "
                    + TextFile.MAX_LINE_LENGTH
                    + " characters.");
          }
        }
      }
      return new DocumentText(
          first(zip, root, "title"),
          first(zip, root, "language"),
          DocumentText.paragraphs(text.toString().lines()),
          "",
          Map.of(),
          List.of());
    }
  }

  private static String first(Zip zip, String part, String element) throws IOException {
    return zip.elements(part, element).stream()
        .map(node -> node.text().strip())
        .findFirst()
        .orElse("");
  }

  /** The member that an address in another member names. */
  private static String resolve(String from, String address) {
    String decoded =
        address.matches(".*%(?!\\p{XDigit}{2}).*")
            ? address
            : URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
    return Objects.toString(
        FilenameUtils.normalize(from.substring(0, from.lastIndexOf('/') + 1) + decoded, true),
        decoded);
  }
}
