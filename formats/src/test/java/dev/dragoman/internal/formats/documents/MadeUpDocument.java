package dev.dragoman.internal.formats.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Draws markup from templates, and knows the words that a reader of it sees. In a template, W is a
 * word, N a word of a note, H a word that is left out, I some inline templates, and K a counter.
 */
final class MadeUpDocument {
  private static final Pattern SLOT = Pattern.compile("(?<!\\\\)\\b[WNHIK]\\b");
  private static final String LETTERS = "abcdefghilmnoprstuväößéñ";

  private final Random random;
  private final List<String> inline;
  private final List<String> text = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int counter;

  MadeUpDocument(Random random, String... inline) {
    this.random = random;
    this.inline = List.of(inline);
  }

  /** Up to a dozen of the templates, filled in. */
  String blocks(String... templates) {
    return some(List.of(templates), 12);
  }

  /** The text's words, and then those of the notes. */
  List<String> words() {
    return Stream.concat(text.stream(), notes.stream()).toList();
  }

  private String some(List<String> templates, int most) {
    StringBuilder markup = new StringBuilder();
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      markup.append(
          SLOT.matcher(templates.get(random.nextInt(templates.size())))
              .replaceAll(slot -> Matcher.quoteReplacement(fill(slot.group()))));
    }
    return markup.toString();
  }

  private String fill(String slot) {
    return switch (slot) {
      case "I" -> some(inline, 5);
      case "K" -> "%02d".formatted(counter++);
      case "W" -> word(text);
      case "N" -> word(notes);
      default -> word(new ArrayList<>());
    };
  }

  private String word(List<String> seen) {
    StringBuilder word = new StringBuilder();
    random
        .ints(2 + random.nextInt(7), 0, LETTERS.length())
        .forEach(i -> word.append(LETTERS.charAt(i)));
    seen.add(word.toString());
    return word.toString();
  }
}
