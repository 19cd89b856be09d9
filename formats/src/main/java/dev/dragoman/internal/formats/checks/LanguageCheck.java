package dev.dragoman.internal.formats.checks;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.LanguagePair;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks on a sample that each side of a source is text in the language that is claimed. */
public final class LanguageCheck {
  private static final int SAMPLE = 500;
  private static final int MIN_VOTES = 3;
  private static final int MAJORITY = 4;

  private final LanguagePair pair;
  private final String name;
  private final List<String> firsts = new ArrayList<>();
  private final List<String> seconds = new ArrayList<>();
  private boolean checked;

  /** Judges the file or files of this name. */
  public LanguageCheck(LanguagePair pair, String name) {
    this.pair = pair;
    this.name = name;
  }

  /** Takes the next row, and refuses the file as soon as a full sample speaks against it. */
  public void add(String first, String second) {
    if (firsts.size() == SAMPLE) {
      check();
    } else if (!first.isBlank() && !second.isBlank()) {
      firsts.add(SideSample.shortened(first));
      seconds.add(SideSample.shortened(second));
    }
  }

  /** Refuses the file if what was seen of it is not in the pair's languages. */
  public void check() {
    Optional<String> fault = checked ? Optional.empty() : fault(pair, firsts, seconds);
    checked = true;
    if (fault.isPresent()) {
      throw new BadInputException(name + ": " + fault.get());
    }
  }

  /** What is wrong with two columns of the same length, as the sides of the pair. */
  public static Optional<String> fault(
      LanguagePair pair, List<String> firsts, List<String> seconds) {
    SideSample first = new SideSample(firsts);
    SideSample second = new SideSample(seconds);
    Optional<String> noText =
        first
            .insteadOfText(second)
            .map(what -> sideHolds("first", what, pair.first()))
            .or(
                () ->
                    second
                        .insteadOfText(first)
                        .map(what -> sideHolds("second", what, pair.second())));
    if (noText.isEmpty() && isSwapped(pair, firsts, seconds)) {
      return Optional.of(
          "the languages are in the wrong order. The pair "
              + pair
              + " wants "
              + pair.first().displayName()
              + " first, but "
              + pair.second().displayName()
              + " comes first. Swap them, or name the pair "
              + pair.reversed()
              + ".");
    }
    return noText
        .or(() -> first.insteadOf(pair.first()).map(what -> sideHolds("first", what, pair.first())))
        .or(
            () ->
                second
                    .insteadOf(pair.second())
                    .map(what -> sideHolds("second", what, pair.second())));
  }

  /** Refuses a file that labels its texts, and has none in one of the pair's languages. */
  public static void requireBoth(Path file, LanguagePair pair, Set<String> codesSeen) {
    if (!codesSeen.contains(pair.first().code()) || !codesSeen.contains(pair.second().code())) {
      throw new BadInputException(
          file
              + ": there are no "
              + pair
              + " units. The file has "
              + (codesSeen.isEmpty() ? "no text" : String.join(", ", codesSeen))
              + ".");
    }
  }

  private static String sideHolds(String side, String what, Language language) {
    return "the "
        + side
        + " side holds "
        + what
        + ", not "
        + language.displayName()
        + " text. Check the pair, or name a table's columns in a header, as in 'en' and 'de'.";
  }

  private static boolean isSwapped(LanguagePair pair, List<String> firsts, List<String> seconds) {
    int right = 0;
    int wrong = 0;
    for (int i = 0; i < firsts.size(); i++) {
      double asGiven = fit(firsts.get(i), pair.first()) + fit(seconds.get(i), pair.second());
      double swapped = fit(seconds.get(i), pair.first()) + fit(firsts.get(i), pair.second());
      right += asGiven > swapped + 1 ? 1 : 0;
      wrong += swapped > asGiven + 1 ? 1 : 0;
    }
    return wrong >= Math.min(MIN_VOTES, firsts.size())
        && wrong > MAJORITY * right
        && wrong * 5 >= firsts.size();
  }

  private static double fit(String text, Language language) {
    int[] scripts = UScript.getCode(new ULocale(language.code()));
    long letters = text.codePoints().filter(Character::isLetter).count();
    long own =
        scripts == null
            ? 0
            : text.codePoints()
                .filter(
                    c -> IntStream.of(scripts).anyMatch(script -> script == UScript.getScript(c)))
                .count();
    long functionWords =
        WordSplitter.of(language).split(text).stream().filter(word -> !word.content()).count();
    return own == 0 ? 0 : 5.0 * own / Math.max(own, letters) + functionWords;
  }
}
