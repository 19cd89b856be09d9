package dev.dragoman.internal.typos;

import com.ibm.icu.text.UnicodeSet;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.spelling.Edits;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a pack's likeliest word that is one edit from a typed one, or two from a long one. */
public final class Typos {
  private static final int SHORTEST = 4;
  private static final int LONG = 9;
  private static final int LONGEST = 30;

  /** A script with more letters than this writes syllables, where one edit makes another word. */
  private static final int MOST_LETTERS = 80;

  private final TranslationTable table;
  private final String typed;
  private final List<Guess> guesses = new ArrayList<>();

  /** A guess is listed if the pack has it as written, and not only its stem. */
  private record Guess(String text, boolean listed, float evidence) {}

  private Typos(TranslationTable table, String typed) {
    this.table = table;
    this.typed = typed;
  }

  /** The word that was probably meant; empty if there is none, or the pack has the typed one. */
  public static Optional<String> correct(Word word, TranslationTable table) {
    String typed = word.text().toLowerCase(Locale.ROOT);
    UnicodeSet alphabet = Scripts.alphabet(table.source());
    if (typed.length() < SHORTEST
        || typed.length() > LONGEST
        || alphabet.size() > 2 * MOST_LETTERS
        || !alphabet.containsAll(typed)
        || Scripts.isUnspaced(typed.charAt(0))
        || table.evidence(word.key()) > 0) {
      return Optional.empty();
    }
    Typos typos = new Typos(table, typed);
    StringBuilder letters = new StringBuilder();
    alphabet.forEach(
        letter -> letters.append(letter.equals(letter.toLowerCase(Locale.ROOT)) ? letter : ""));
    typos.addOneEditAway(letters.toString());
    if (typos.guesses.isEmpty() && typed.length() >= LONG) {
      typos.addTwoEditsAway(word.key());
    }
    return typos.guesses.stream()
        .max(Comparator.comparing(Guess::listed).thenComparing(Guess::evidence))
        .map(Guess::text);
  }

  /**
   * Each neighbour is stemmed afresh, because a slip in the ending keeps a stemmer from its work.
   */
  private void addOneEditAway(String letters) {
    for (String near : Edits.neighbours(typed, letters)) {
      WorkLimit.check();
      Phrase phrase = Phrase.of(near, table.source());
      Headword known = phrase == null ? null : table.ceiling(phrase.key());
      if (phrase != null && known != null && known.key().equals(phrase.key())) {
        Optional<String> listed = known.forms().stream().filter(near::equalsIgnoreCase).findFirst();
        guesses.add(
            new Guess(listed.orElse(known.forms().get(0)), listed.isPresent(), known.evidence()));
      }
    }
  }

  /** Walks the keys with the same first letter, past every prefix that is already too far off. */
  private void addTwoEditsAway(String key) {
    String first = key.substring(0, 1);
    Headword known = table.ceiling(first);
    while (known != null && known.key().startsWith(first)) {
      int[][] edits = Edits.table(known.key(), typed);
      int near = 0;
      while (near < edits.length && IntStream.of(edits[near]).min().orElse(0) <= 2) {
        near++;
      }
      for (String form : near < edits.length ? List.<String>of() : known.forms()) {
        if (form.chars().allMatch(Character::isLetter)
            && Edits.between(form.toLowerCase(Locale.ROOT), typed) <= 2) {
          guesses.add(new Guess(form, true, known.evidence()));
        }
      }
      boolean skip = near < edits.length && !Character.isSurrogate(known.key().charAt(near - 1));
      known =
          table.ceiling(
              skip
                  ? known.key().substring(0, near) + Character.toString(Character.MAX_CODE_POINT)
                  : known.key() + '\0');
    }
  }
}
