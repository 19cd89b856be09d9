package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.text.Negators;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Puts back the negations that a gloss has lost. Packs leave function words out, so a phrase may
 * swallow one, and the lists of small words lack some.
 */
record LostNegations(Language from, Language to) {
  private static final Set<String> IN_ENGLISH = Set.of("not", "no", "without");

  /** A negation this many characters away is taken for the same one, as in "ne mange pas". */
  private static final int REACH = 16;

  /** The pieces, which are in the text's order, with a "not" wherever one is missing. */
  List<Gloss.Piece> restore(String text, List<Word> words, List<Gloss.Piece> pieces) {
    String not =
        to.equals(Language.ENGLISH) ? "not" : SmallWords.of(Language.ENGLISH, to).get("not");
    List<Gloss.Piece> all = new ArrayList<>(pieces);
    for (int[] negation : negationsIn(text, words)) {
      if (!not.isEmpty()
          && all.stream()
              .noneMatch(
                  piece ->
                      piece.end() >= negation[0]
                          && piece.start() < reachOf(negation[1], text)
                          && negates(piece.text()))) {
        int place = (int) all.stream().takeWhile(piece -> piece.end() <= negation[0]).count();
        int offset =
            place < all.size() ? Math.min(negation[0], all.get(place).start()) : negation[0];
        all.add(place, new Gloss.Piece(offset, offset, not, List.of()));
      }
    }
    return all;
  }

  private int reachOf(int end, String text) {
    return Scripts.isUnspaced(text.charAt(end - 1)) ? end : end + REACH;
  }

  /** The start and the end of each. */
  private List<int[]> negationsIn(String text, List<Word> words) {
    List<int[]> found = new ArrayList<>();
    Negators negators = Negators.of(from);
    if (negators != null) {
      negators
          .sure()
          .matcher(text.replace('’', '\''))
          .results()
          .forEach(each -> found.add(new int[] {each.start(), each.end()}));
    }
    words.stream()
        .filter(word -> isSmallNegation(word.text(), from))
        .forEach(word -> found.add(new int[] {word.start(), word.end()}));
    return found;
  }

  static boolean isSmallNegation(String word, Language language) {
    return IN_ENGLISH.contains(
        language.equals(Language.ENGLISH)
            ? word.toLowerCase(Locale.ROOT)
            : SmallWords.of(language, Language.ENGLISH).get(word));
  }

  private boolean negates(String gloss) {
    Negators negators = Negators.of(to);
    return (negators != null && negators.sure().matcher(gloss.replace('’', '\'')).find())
        || Stream.of(gloss.split(" ")).anyMatch(word -> isSmallNegation(word, to));
  }
}
