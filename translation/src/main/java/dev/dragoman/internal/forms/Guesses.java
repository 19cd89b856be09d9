package dev.dragoman.internal.forms;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a word that a pack lacks may be. */
public final class Guesses {
  private static final int MIN_STEM = 4;
  private static final int MAX_ENDING = 3;
  private static final int MAX_NAME = 6;

  private Guesses() {}

  /** Some words that may together be one name, and their joined keys. */
  public record Name(String key, int wordCount) {}

  /**
   * The table's keys that a word's own begins with, the longest first. Stemmers leave some endings
   * on, and dictionaries list few inflected forms. A name or a compound has none.
   */
  public static List<Phrase> shorterStems(Word word, List<Phrase> parts, TranslationTable table) {
    String key = word.key();
    // A capital marks a name, which has no ending to lose; in German it marks any noun.
    boolean name =
        Character.isUpperCase(word.text().charAt(0)) && !table.source().capitalizesNouns();
    // A last part of three letters is more often an ending.
    boolean compound =
        !parts.isEmpty()
            && !(table.source().joinsCompounds()
                && parts.get(parts.size() - 1).form().length() <= MAX_ENDING);
    List<Phrase> stems = new ArrayList<>();
    if (!name && !compound && key.chars().allMatch(Character::isLetter)) {
      for (int end = key.length() - 1;
          end >= Math.max(MIN_STEM, key.length() - MAX_ENDING);
          end--) {
        if (table.evidence(key.substring(0, end)) > 0) {
          stems.add(new Phrase(key.substring(0, end), key));
        }
      }
    }
    return stems;
  }

  /**
   * The names that begin at a word. A segmenter cuts one into single characters and chance words.
   */
  public static List<Name> names(String text, List<Word> words, int first, TranslationTable table) {
    List<Name> names = new ArrayList<>();
    boolean odd = false;
    for (int last = first;
        table.source().code().equals("zh") && !table.sounds().isEmpty() && last < words.size();
        last++) {
      String run = text.substring(words.get(first).start(), words.get(last).end());
      if (run.length() > MAX_NAME || !run.chars().allMatch(Character::isIdeographic)) {
        break;
      }
      odd |= words.get(last).text().length() == 1 || table.evidence(words.get(last).key()) == 0;
      if (odd && run.length() > 1) {
        names.add(
            new Name(
                WordSplitter.of(table.source()).split(run).stream()
                    .map(Word::key)
                    .collect(Collectors.joining()),
                last - first + 1));
      }
    }
    return names;
  }
}
