package dev.dragoman.internal.formats.dictd;

import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.Senses;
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

  private static final String SEPARATORS = ",;:،؛、";

  /** Some dictionaries number a word's parts of speech, and the senses anew within each. */
  private static final Pattern PART_NUMBER = Pattern.compile("[IVX]{1,4}\\.\\s+(?:<[^>]*>)?");

  private static final Pattern EXAMPLE = Pattern.compile("\\s+\"(.+)\"\\s+- (.+)");
  private static final Pattern ILLUSTRATION = Pattern.compile(" \\d+\\.|\\s+\".*");

  private FreeDictArticle() {}

  public static DictionaryArticle parse(String article) {
    List<String> lines = article.lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      return new DictionaryArticle(List.of(), List.of());
    }
    List<String> headwords = headwords(lines.get(0));
    List<DictionaryArticle.Sense> senses = new ArrayList<>();
    boolean wanted = true;
    int number = 0;
    for (int i = 1; i < lines.size(); i++) {
      String text = lines.get(i);
      Matcher part = PART_NUMBER.matcher(text);
      if (part.lookingAt() && (i == 1 || PART_NUMBER.matcher(lines.get(1)).lookingAt())) {
        text = text.substring(part.end());
        number = 0;
        wanted = true;
      }
      Matcher numbered = SENSE_NUMBER.matcher(text);
      if (numbered.lookingAt()
          && Integer.parseInt(numbered.group(1)) == number + 1
          && (number > 0 || wanted)
          && !text.matches(" \\d+\\.")) {
        number++;
        wanted = true;
        text = text.substring(numbered.end());
      }
      if (wanted && !NOT_A_TRANSLATION.matcher(text).lookingAt()) {
        List<String> translations =
            translations(number == 0 ? text : beforePhrases(text, headwords));
        if (!translations.isEmpty()) {
          senses.add(
              new DictionaryArticle.Sense(
                  translations,
                  (text.indexOf('[') < 0 ? 1 : Senses.byLabels(text))
                      * Senses.byIllustrations(illustrations(lines, i))));
          wanted = false;
        }
      }
    }
    return new DictionaryArticle(headwords, senses, examples(lines));
  }

  /** Some dictionaries go on, in a sense's own line, with the phrases of the headword. */
  private static String beforePhrases(String text, List<String> headwords) {
    int end = text.length();
    for (String headword : headwords) {
      int phrase = text.indexOf(headword + " ");
      if (phrase >= 0 && (text.lastIndexOf(". ", phrase) >= 0 || text.indexOf("  ", phrase) >= 0)) {
        end = Math.min(end, Math.max(0, text.lastIndexOf(". ", phrase)));
      }
    }
    return text.substring(0, end);
  }

  /** The examples and further definitions between a sense and the next. */
  private static int illustrations(List<String> lines, int sense) {
    int count = 0;
    for (String line : lines.subList(sense + 1, lines.size())) {
      if (Character.isDigit(line.charAt(0))) {
        break;
      }
      count += ILLUSTRATION.matcher(line).matches() ? 1 : 0;
    }
    return count;
  }

  private static List<DictionaryArticle.Example> examples(List<String> lines) {
    List<DictionaryArticle.Example> examples = new ArrayList<>();
    for (String line : lines) {
      Matcher example = EXAMPLE.matcher(line);
      if (example.matches()) {
        List<String> phrases = DictionaryNotes.split(example.group(1), "");
        List<String> translations = translations(example.group(2));
        if (!phrases.isEmpty() && !translations.isEmpty()) {
          examples.add(new DictionaryArticle.Example(phrases.get(0), translations.get(0)));
        }
      }
    }
    return examples;
  }

  private static List<String> headwords(String line) {
    String text = DictionaryNotes.withoutNotes(PRONUNCIATION.matcher(line).replaceAll(""));
    // A comma parts spellings of one word, but is only punctuation in a sentence.
    boolean spellings = Stream.of(text.split(",")).noneMatch(part -> part.strip().contains(" "));
    return DictionaryNotes.split(text, spellings ? SEPARATORS : "");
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
    return DictionaryNotes.split(
        text.replace(">", ">,").replace('~', ' '), sentence ? "" : SEPARATORS);
  }
}
