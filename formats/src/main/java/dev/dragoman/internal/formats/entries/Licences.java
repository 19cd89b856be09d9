package dev.dragoman.internal.formats.entries;

import dev.dragoman.internal.io.TextFile;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a source says of its own terms. */
public final class Licences {
  /** What a pack records for a source that says nothing. */
  public static final String NOT_STATED = "not stated";

  private static final int MAX_QUOTED = 240;
  private static final Pattern STANZA =
      Pattern.compile(
          "(?m)^Files:((?:.*)(?:\\n[ \\t].*)*+)(?:\\n(?!License:).+)*+\\nLicense:[ \\t]*(.+)");
  private static final Pattern TRANSLATIONS =
      Pattern.compile("(?:\\S*/)?(?:po|i18n|l10n|locales?|lang|translations?)/\\*|\\*\\.po");
  private static final Pattern PACKAGE_FIELD =
      Pattern.compile("(?s)^\\{.*\"license\"\\s*:\\s*\"([^\"]+)\"");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=[\\p{L})]{4}\\.|\\d\\.)\\s+(?=\\p{Lu})|\\n\\s*\\n");
  private static final Pattern MENTION = Pattern.compile("(?i)licen[cs]|Redistribution and use");

  /** A licence's name, in full or short, and its version if that follows. */
  private static final Pattern NAMED =
      Pattern.compile(
          "(?i)(?<name>(?:Affero |Lesser |Library )?General Public Licen[cs]e|GNU Public"
              + " Licen[cs]e|Free Documentation Licen[cs]e|Mozilla Public Licen[cs]e|Apache"
              + " Licen[cs]e|(?:Creative Commons |\\bCC[- ])(?:Attribution|BY)(?:[-"
              + " ]+(?:Non-?Commercial|NC|Share[- ]?Alike|SA|No[- ]?Deriv\\w+|ND)\\b)*(?:"
              + " Licen[cs]e)?|public"
              + " domain|\\b(?-i:[AL]?GPL|GFDL|MPL|CC0|BSD|MIT)(?=v?\\d|\\b))(?:(?:[\\s,(-]|v(?:er(?:sion)?)?\\.?|\\(?[AL]?GPL\\)|as"
              + " published by the Free Software"
              + " Foundation[;,]?|either|licen[cs]e){0,12}(?<version>\\d(?:\\.\\d)?)(?!\\d)(?<later>\\+|(?:"
              + " of the Licen[cs]e)?,? (?:or|and) (?:\\(at your option\\) )?(?:any"
              + " )?(?:later|higher|newer))?)?");

  private Licences() {}

  /** The short names of all licences that a text names, or else its sentence about terms. */
  public static String in(String text) {
    Matcher named = NAMED.matcher(text.replaceAll("\\s+", " "));
    Map<String, String> versions = new LinkedHashMap<>();
    while (named.find()) {
      String version =
          named.group("version") == null
              ? ""
              : " " + named.group("version") + (named.group("later") == null ? "" : " or later");
      versions.merge(
          shortName(named.group("name")), version, (first, next) -> first.isEmpty() ? next : first);
    }
    if (!versions.isEmpty()) {
      return versions.entrySet().stream()
          .map(licence -> licence.getKey() + licence.getValue())
          .collect(Collectors.joining(", "));
    }
    return SENTENCE_END
        .splitAsStream(text)
        .map(sentence -> sentence.replaceAll("\\s+", " "))
        .filter(MENTION.asPredicate())
        .findFirst()
        .map(Licences::tidy)
        .orElse(NOT_STATED);
  }

  private static String shortName(String written) {
    String name = written.toUpperCase(Locale.ROOT);
    if (name.matches("(CREATIVE|CC[- ]).*")) {
      return "CC BY"
          + (name.matches(".*(COMMERCIAL|\\bNC).*") ? "-NC" : "")
          + (name.matches(".*(ALIKE|\\bSA).*") ? "-SA" : "")
          + (name.matches(".*(DERIV|\\bND).*") ? "-ND" : "");
    }
    return switch (name.split(" ")[0]) {
      case "AFFERO" -> "AGPL";
      case "LESSER", "LIBRARY" -> "LGPL";
      case "GENERAL", "GNU" -> "GPL";
      case "FREE" -> "GFDL";
      case "MOZILLA" -> "MPL";
      case "APACHE" -> "Apache";
      case "PUBLIC" -> "public domain";
      default -> name;
    };
  }

  /**
   * What a Debian copyright file or a package.json states. Of Debian's paragraphs, that of the
   * package's own folder counts, or else those of all files and of translations.
   */
  public static String ofPackage(String text, String name) {
    Matcher field = PACKAGE_FIELD.matcher(text);
    if (field.find()) {
      return field.group(1);
    }
    Set<String> own = new LinkedHashSet<>();
    Set<String> general = new LinkedHashSet<>();
    STANZA
        .matcher(text)
        .results()
        .forEach(
            stanza -> {
              for (String files : stanza.group(1).strip().split("\\s+")) {
                if (files.endsWith("/*")
                    && name.endsWith("-" + files.substring(0, files.length() - 2))) {
                  own.add(tidy(stanza.group(2)));
                } else if (files.equals("*")
                    || (TRANSLATIONS.matcher(files).matches() && !files.startsWith("debian/"))) {
                  general.add(tidy(stanza.group(2)));
                }
              }
            });
    return general.isEmpty() && own.isEmpty()
        ? in(text)
        : String.join(", ", own.isEmpty() ? general : own);
  }

  /** {@link #in} for the comments at the top of a file. */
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
            .replace("__", " ")
            .strip()
            .replaceFirst("(?i)^(availability|licen[cs]e)\\s*[:=]\\s*", "")
            .replaceFirst("\\.$", "");
    return line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "…" : line;
  }
}
