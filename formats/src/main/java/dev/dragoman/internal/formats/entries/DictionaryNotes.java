package dev.dragoman.internal.formats.entries;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Strips a dictionary's notes from a translation. */
public final class DictionaryNotes {
  private static final String OPENING = "([{<（";
  private static final String CLOSING = ")]}>）";
  private static final int MAX_VARIANTS = 3;

  /** Stand-ins for an object, such as "sth." and "jdm.", and marks such as "lit.". */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?<![\\p{L}.])(?:(?:sth|sb|s\\.?o|etw|jd[mns]?|qch|qqch|qn|qqn|lit|fig|esp|usu|e\\.g|i\\.e)\\.|(?:sth|sb|etc|qch|qqch|qqn)\\b\\.?)(?:['’]s)?");

  private DictionaryNotes() {}

  /** Removes bracketed notes, however nested. An unclosed bracket takes the rest with it. */
  public static String withoutNotes(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (OPENING.indexOf(c) >= 0) {
        depth++;
      } else if (CLOSING.indexOf(c) >= 0) {
        depth = Math.max(0, depth - 1);
      } else if (depth == 0 && !isStressMark(text, i)) {
        kept.append(c);
      }
    }
    return kept.toString().strip();
  }

  /** Dictionaries mark the stress of Cyrillic words, as no text does. */
  private static boolean isStressMark(String text, int at) {
    return text.charAt(at) == '\u0301'
        && at > 0
        && Character.UnicodeScript.of(text.charAt(at - 1)) == Character.UnicodeScript.CYRILLIC;
  }

  /** The cleaned translations in a text that lists them between the given separators. */
  public static List<String> split(String text, String separators) {
    List<String> glosses = new ArrayList<>();
    StringTokenizer pieces = new StringTokenizer(withoutNotes(text), separators);
    while (pieces.hasMoreTokens()) {
      String piece = pieces.nextToken();
      boolean mayHavePlaceholder =
          piece.indexOf('.') >= 0
              || piece.contains("sb")
              || piece.contains("sth")
              || piece.contains("etc")
              || piece.contains("qq")
              || piece.contains("qch");
      for (String variant :
          variants(mayHavePlaceholder ? PLACEHOLDER.matcher(piece).replaceAll("") : piece)) {
        if (variant.codePoints().anyMatch(Character::isLetterOrDigit)) {
          glosses.add(variant);
        }
      }
    }
    return glosses;
  }

  /** Spells out "have/get the knack" as "have the knack" and "get the knack". */
  private static Collection<String> variants(String text) {
    if (text.indexOf('/') < 0 && !text.contains("  ")) {
      return List.of(text.strip());
    }
    Set<String> variants = new LinkedHashSet<>();
    for (int i = 0; i < MAX_VARIANTS; i++) {
      for (String whole : text.split(" / ")) {
        StringJoiner variant = new StringJoiner(" ");
        for (String word : whole.split(" ")) {
          List<String> choices =
              Stream.of(word.split("/")).filter(choice -> !choice.isEmpty()).toList();
          if (choices.stream().anyMatch(choice -> choice.length() == 1)) {
            variant.add(word);
          } else if (!choices.isEmpty()) {
            variant.add(choices.get(i < choices.size() ? i : 0));
          }
        }
        variants.add(variant.toString());
      }
    }
    return variants;
  }
}
