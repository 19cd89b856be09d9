package dev.dragoman.internal.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Parses an article as FreeDict lays it out. The first line is the headword. Each sense, numbered
 * or alone, has its translations on its first line; the lines after it are definitions, examples,
 * notes and cross-references.
 */
public final class FreeDictArticle {
  private static final Pattern PRONUNCIATION =
      Pattern.compile("(?<=^|\\s)/{1,2}[^/\\s][^/]*+/{1,2}(?=$|[\\s,)])");
  private static final Pattern SENSE_NUMBER = Pattern.compile("\\s?(\\d{1,2})\\.(?: |$)");
  private static final Pattern NEXT_DEFINITION = Pattern.compile(" \\d{1,2}\\.$");
  private static final Pattern NOT_A_TRANSLATION =
      Pattern.compile("\\s*+(?:(?:see|See also|Synonyms?|Antonyms?|Note):|\".*\"\\s+- )");

  /** An abbreviation follows its translation with no space, and its pronunciation follows it. */
  private static final Pattern JOINED_ABBREVIATION =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}[\\p{L}.]{0,12},  /)");

  private static final String SEPARATORS = ",;،؛、";

  private FreeDictArticle() {}

  public static Article parse(String article) {
    List<String> lines = article.lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      return new Article(List.of(), List.of());
    }
    List<List<String>> senses = new ArrayList<>();
    boolean wanted = true;
    int number = 0;
    for (String line : lines.subList(1, lines.size())) {
      Matcher numbered = SENSE_NUMBER.matcher(line);
      String text = line;
      if (numbered.lookingAt()
          && Integer.parseInt(numbered.group(1)) == number + 1
          && (number > 0 || wanted)
          && !line.matches(" \\d+\\.")) {
        number++;
        wanted = true;
        text = line.substring(numbered.end());
      }
      if (wanted && !NOT_A_TRANSLATION.matcher(text).lookingAt()) {
        List<String> translations = translations(text);
        if (!translations.isEmpty()) {
          senses.add(translations);
          wanted = false;
        }
      }
    }
    return new Article(headwords(lines.get(0)), senses);
  }

  private static List<String> headwords(String line) {
    String text = Glosses.withoutNotes(PRONUNCIATION.matcher(line).replaceAll(""));
    // A comma parts spellings of one word, but is only punctuation in a sentence.
    boolean spellings = Stream.of(text.split(",")).noneMatch(part -> part.strip().contains(" "));
    return Glosses.split(text, spellings ? SEPARATORS : "");
  }

  private static List<String> translations(String line) {
    String text = line.endsWith(".") ? NEXT_DEFINITION.matcher(line).replaceFirst("") : line;
    if (text.contains(" /")) {
      text =
          PRONUNCIATION.matcher(JOINED_ABBREVIATION.matcher(text).replaceAll(", ")).replaceAll("");
    }
    boolean sentence =
        text.length() > 20
            && ".!?".indexOf(text.charAt(text.length() - 1)) >= 0
            && Character.isUpperCase(text.charAt(0))
            && !text.contains("<")
            && !text.endsWith("etw.");
    return Glosses.split(text.replace(">", ">,"), sentence ? "" : SEPARATORS);
  }
}
