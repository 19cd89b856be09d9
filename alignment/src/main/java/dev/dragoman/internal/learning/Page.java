package dev.dragoman.internal.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A document of a site.
 *
 * @param id unique among those of its language
 * @param keys values that its translation may share, each by the name of its kind
 */
public record Page(String id, String title, String text, Map<String, String> keys) {
  /** The kind of key that the two languages of one record share. */
  public static final String RECORD = "record";

  /** The title and the lines of the text. Where empty lines part paragraphs, only those do. */
  List<String> paragraphs() {
    boolean spaced = text.contains("\n\n");
    List<String> paragraphs = new ArrayList<>(title.isBlank() ? List.of() : List.of(title.strip()));
    for (String paragraph : text.split(spaced ? "\\n\\s*\\n" : "\\n")) {
      if (!paragraph.isBlank() && !paragraph.strip().equals(title.strip())) {
        paragraphs.add(paragraph.strip());
      }
    }
    return paragraphs;
  }
}
