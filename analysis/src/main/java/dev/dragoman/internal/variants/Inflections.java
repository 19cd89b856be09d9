package dev.dragoman.internal.variants;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.WordLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A language's rules for the plurals and feminines that its stemmer does not join to their word.
 * They know no exceptions, so what they give may be no word, or another one.
 */
public final class Inflections {
  private static final int MIN_WORD = 2;
  private static final Set<String> HEAD_FIRST = Set.of("es", "fr", "it", "pt");
  private static final Map<Language, Inflections> BY_LANGUAGE = new ConcurrentHashMap<>();

  private final List<Rule> plurals = new ArrayList<>();
  private final List<Rule> feminines = new ArrayList<>();
  private final Set<String> suffixes;
  private final boolean headFirst;

  private record Rule(String word, String form) {}

  private Inflections(Language language) {
    for (List<String> line : WordLists.lines("inflections-" + language + ".txt")) {
      for (String rule : line.subList(1, line.size())) {
        int arrow = rule.indexOf('>');
        (line.get(0).equals("plural") ? plurals : feminines)
            .add(new Rule(rule.substring(0, arrow), rule.substring(arrow + 1)));
      }
    }
    suffixes = Set.copyOf(WordLists.words("suffixes-" + language + ".txt"));
    headFirst = HEAD_FIRST.contains(language.code());
  }

  public static Inflections of(Language language) {
    return BY_LANGUAGE.computeIfAbsent(language, Inflections::new);
  }

  public List<String> plurals(String text) {
    return apply(plurals, text, true);
  }

  public List<String> singulars(String text) {
    return apply(plurals, text, false);
  }

  public List<String> feminines(String text) {
    return apply(feminines, text, true);
  }

  /** Of a feminine in the singular or the plural. */
  public List<String> masculines(String text) {
    List<String> found = apply(feminines, text, false);
    singulars(text).forEach(singular -> found.addAll(apply(feminines, singular, false)));
    if (text.length() > 1 && text.endsWith("s")) {
      found.addAll(apply(feminines, text.substring(0, text.length() - 1), false));
    }
    return found;
  }

  /** Whether the letters are an ending that makes words, and no word. */
  public boolean isSuffix(String letters) {
    return suffixes.contains(letters.toLowerCase(Locale.ROOT));
  }

  /** Of a phrase, only the head changes: jeux de société, wool scarves. */
  private List<String> apply(List<Rule> rules, String text, boolean forward) {
    int end = headFirst && text.indexOf(' ') > 0 ? text.indexOf(' ') : text.length();
    List<String> found = new ArrayList<>();
    for (Rule rule : rules) {
      String from = forward ? rule.word : rule.form;
      String to = forward ? rule.form : rule.word;
      int stem = end - from.length();
      if (Math.min(end, stem + to.length()) >= MIN_WORD
          && text.regionMatches(true, stem, from, 0, from.length())) {
        found.add(text.substring(0, stem) + to + text.substring(end));
      }
    }
    return found;
  }
}
