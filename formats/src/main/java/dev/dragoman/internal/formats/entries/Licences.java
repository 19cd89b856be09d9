package dev.dragoman.internal.formats.entries;

import dev.dragoman.internal.io.TextFile;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a source says of its own terms. */
public final class Licences {
  /** What a pack records for a source that says nothing. */
  public static final String NOT_STATED = "not stated";

  private static final int LONGEST = 240;
  private static final Pattern MAIN_FILES =
      Pattern.compile("(?m)^Files:\\s+\\*\\s*$(?s:.*?)^License:\\s*(.+)");
  private static final Pattern PACKAGE_FIELD =
      Pattern.compile("(?s)^\\{.*\"license\"\\s*:\\s*\"([^\"]+)\"");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=[\\p{L})]{4}\\.|\\d\\.)\\s+(?=\\p{Lu})|\\n\\s*\\n");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?i)General Public Licen|Creative Commons|public domain|\\b(?:[AL]?GPL|CC[-"
              + " ]BY|CC0|BSD|MIT)\\b");
  private static final Pattern MENTION = Pattern.compile("(?i)licen[cs]|Redistribution and use");

  private Licences() {}

  /**
   * The licence field of a package's description, or else the sentence of a text that names one.
   */
  public static String in(String text) {
    for (Pattern field : List.of(MAIN_FILES, PACKAGE_FIELD)) {
      Matcher stated = field.matcher(text);
      if (stated.find()) {
        return tidy(stated.group(1).replace("__", " "));
      }
    }
    List<String> sentences =
        SENTENCE_END.splitAsStream(text).map(sentence -> sentence.replaceAll("\\s+", " ")).toList();
    return Stream.of(NAMED, MENTION)
        .flatMap(sign -> sentences.stream().filter(sign.asPredicate()))
        .findFirst()
        .map(Licences::tidy)
        .orElse(NOT_STATED);
  }

  /** The same for the comments at the top of a file. */
  public static String inComments(TextFile file) {
    return in(
        file.peek(60).stream()
            .filter(line -> line.startsWith("#"))
            .map(line -> line.replaceFirst("^#+!?", ""))
            .collect(Collectors.joining("\n")));
  }

  /** The first that is stated. */
  public static String firstOf(String... licences) {
    return Stream.of(licences)
        .filter(licence -> !licence.equals(NOT_STATED))
        .findFirst()
        .orElse(NOT_STATED);
  }

  private static String tidy(String statement) {
    String line =
        statement
            .strip()
            .replaceFirst("(?i)^(availability|licen[cs]e)\\s*[:=]\\s*", "")
            .replaceFirst("\\.$", "");
    return line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line;
  }
}
