package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.text.Negators;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Comparator;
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

  private record Span(int start, int end) {}

  /** The pieces, which are in the text's order, with a "not" wherever one is missing. */
  List<Gloss.Piece> restore(String text, List<Word> words, List<Gloss.Piece> pieces) {
    String not =
        to.equals(Language.ENGLISH) ? "not" : SmallWords.of(Language.ENGLISH, to).get("not");
    List<Gloss.Piece> all = new ArrayList<>(pieces);
    int done = 0;
    for (Span negation : negationsIn(text, words)) {
      int reach = negation.end + (Scripts.isUnspaced(text.charAt(negation.start)) ? 0 : REACH);
      if (!not.isEmpty()
          && negation.start >= done
          && all.stream()
              .noneMatch(
                  piece ->
                      piece.end() >= negation.start
                          && piece.start() < reach
                          && negates(piece.text()))) {
        int place = (int) all.stream().takeWhile(piece -> piece.end() <= negation.start).count();
        int offset =
            place < all.size() ? Math.min(negation.start, all.get(place).start()) : negation.start;
        all.add(place, new Gloss.Piece(offset, offset, not, List.of()));
        done = reach;
      }
    }
    return all;
  }

  private List<Span> negationsIn(String text, List<Word> words) {
    List<Span> found = new ArrayList<>();
    Negators negators = Negators.of(from);
    if (negators != null) {
      negators
          .sure()
          .matcher(text.replace('’', '\''))
          .results()
          .forEach(each -> found.add(new Span(each.start(), each.end())));
    }
    words.stream()
        .filter(word -> isSmallNegation(word.text(), from))
        .forEach(word -> found.add(new Span(word.start(), word.end())));
    found.sort(Comparator.comparingInt(Span::start));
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
