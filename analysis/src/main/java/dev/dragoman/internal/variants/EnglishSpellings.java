package dev.dragoman.internal.variants;

import dev.dragoman.internal.text.WordLists;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns British spelling into American, and American into British. */
final class EnglishSpellings {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
  private static final Pattern IZE =
      Pattern.compile("([a-z]{2,}[^aeiouc][iy]|[a-z]+[iy]ci)([sz])(e[drs]?|ers|ing|ations?)");
  private static final Pattern ALWAYS_ISE =
      Pattern.compile(
          ".*(wi|rpri|rti|dvi|evi|rvi|mpri|promi|premi|merchandi|franchi|paradi|sunri|demi|despi|supersi|downsi|oversi|capsi|resi)");
  private static final List<String> INFLECTIONS = List.of("", "s", "ed", "ing");
  private static final Map<String, String> WHOLE = new HashMap<>();
  private static final Map<String, String> BEGINNINGS = new HashMap<>();

  static {
    for (List<String> pair : WordLists.lines("spellings-en.txt")) {
      add(pair.get(0), pair.get(1));
      add(pair.get(1), pair.get(0));
    }
  }

  private EnglishSpellings() {}

  private static void add(String from, String to) {
    if (from.endsWith("-")) {
      BEGINNINGS.put(from.replace("-", ""), to.replace("-", ""));
    } else {
      INFLECTIONS.forEach(ending -> WHOLE.put(from.replace("~", ending), to.replace("~", ending)));
    }
  }

  static List<String> of(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    String other = WORD.matcher(lower).replaceAll(word -> ofWord(word.group()));
    return other.equals(lower) ? List.of() : List.of(other);
  }

  private static String ofWord(String word) {
    for (int end = word.length(); end > 0; end--) {
      String other =
          end == word.length() && WHOLE.containsKey(word)
              ? WHOLE.get(word)
              : BEGINNINGS.get(word.substring(0, end));
      if (other != null) {
        return other + word.substring(end);
      }
    }
    Matcher verb = IZE.matcher(word);
    return verb.matches() && !ALWAYS_ISE.matcher(verb.group(1)).matches()
        ? verb.group(1) + (verb.group(2).equals("s") ? "z" : "s") + verb.group(3)
        : word;
  }
}
