package dev.dragoman.internal.formats.checks;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.LanguagePair;
import java.util.stream.IntStream;

/** Tells from scripts and function words whether two columns are in each other's language. */
public final class LanguageOrder {
  private static final int SAMPLE = 500;
  private static final int LEAST_VOTES = 3;
  private static final int MAJORITY = 4;

  private final LanguagePair pair;
  private final String name;
  private int seen;
  private int right;
  private int wrong;

  /** Judges the file or files of this name. */
  public LanguageOrder(LanguagePair pair, String name) {
    this.pair = pair;
    this.name = name;
  }

  /** Takes the next row, and refuses the file as soon as a full sample speaks against it. */
  public void add(String first, String second) {
    if (++seen <= SAMPLE) {
      double asGiven = fit(first, pair.first()) + fit(second, pair.second());
      double swapped = fit(second, pair.first()) + fit(first, pair.second());
      right += asGiven > swapped + 1 ? 1 : 0;
      wrong += swapped > asGiven + 1 ? 1 : 0;
    } else if (seen == SAMPLE + 1) {
      check();
    }
  }

  /** Refuses the file if what was seen of it is in the wrong order. */
  public void check() {
    int rows = Math.min(seen, SAMPLE);
    if (wrong >= Math.min(LEAST_VOTES, rows) && wrong > MAJORITY * right && wrong * 5 >= rows) {
      throw new BadInputException(
          name
              + ": the languages are in the wrong order. The pair "
              + pair
              + " wants "
              + pair.first().displayName()
              + " first, but "
              + pair.second().displayName()
              + " comes first. Swap them, or name the pair "
              + pair.reversed()
              + ".");
    }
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
