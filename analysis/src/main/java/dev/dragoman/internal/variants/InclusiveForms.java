package dev.dragoman.internal.variants;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words that name both genders at once: Lehrer:innen, étudiant·e·s, impiegato/a. */
public final class InclusiveForms {
  private static final String FRENCH = "(?:e|[nlt]e|e?use|se|t?rice|[èe]re|i?ve)";
  private static final Pattern SOUTHERN = word("[/(](?:as?|t?rice|essa)\\)?");
  private static final Map<String, Pattern> WORDS =
      Map.of(
          "de", word("(?:[*:_·/]-?|\\()in(?:nen)?\\)?"),
          "fr", word("(?:[·⋅•‧./(]" + FRENCH + "\\)?(?:[·⋅•‧./(]?s\\)?)?|-" + FRENCH + "-s)"),
          "es", SOUTHERN,
          "it", SOUTHERN,
          "pt", SOUTHERN);

  private InclusiveForms() {}

  private static Pattern word(String ending) {
    return Pattern.compile("(?iu)(?<!\\p{L})(\\p{L}{3,40})" + ending + "(?![\\p{L}\\p{N}])");
  }

  /** The words of a text, with each inclusive form as one word that has the masculine's key. */
  public static List<Word> join(String text, List<Word> words, Language language) {
    Pattern pattern = WORDS.get(language.code());
    if (pattern == null) {
      return words;
    }
    List<Word> joined = new ArrayList<>();
    Matcher form = pattern.matcher(text);
    boolean found = form.find();
    int done = 0;
    for (Word word : words) {
      while (found && form.end() <= word.start()) {
        found = form.find();
      }
      // The word may begin earlier, with an elided article.
      if (found && word.start() <= form.start() && word.end() >= form.end(1)) {
        List<Word> masculine = WordSplitter.of(language).split(form.group(1));
        done = Math.max(word.end(), form.end());
        joined.add(
            masculine.size() != 1
                ? word
                : new Word(
                    text.substring(word.start(), done),
                    masculine.get(0).key(),
                    word.start(),
                    done,
                    masculine.get(0).content()));
      } else if (word.start() >= done) {
        joined.add(word);
      }
    }
    return joined;
  }

  /**
   * The forms that a tokenizer keeps as one word. At a star, slash or bracket it cuts, and leaves
   * the masculine.
   */
  public static List<String> of(String masculine, String feminine, Language language) {
    if (language.code().equals("de") && feminine.endsWith("in")) {
      String stem = feminine.substring(0, feminine.length() - 2);
      return Stream.of(":in", ":innen", "_in", "_innen").map(stem::concat).toList();
    } else if (!language.code().equals("fr") || masculine.indexOf(' ') >= 0) {
      return List.of();
    }
    int shared = Arrays.mismatch(masculine.toCharArray(), feminine.toCharArray());
    // People write both vendeur·se and vendeur·euse, both acteur·rice and acteur·trice.
    Stream<String> endings =
        feminine.endsWith("euse")
            ? Stream.of("se", "euse")
            : feminine.endsWith("trice")
                ? Stream.of("rice", "trice")
                : Stream.of(feminine.substring(shared));
    return endings
        .flatMap(ending -> Stream.of("·" + ending, "." + ending))
        .flatMap(ending -> Stream.of(ending, ending + "s", ending + ending.charAt(0) + "s"))
        .map(masculine::concat)
        .toList();
  }
}
