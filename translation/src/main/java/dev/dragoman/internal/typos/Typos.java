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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a pack's likeliest word that is one edit from a typed one, or two from a long one. */
public final class Typos {
  private static final int MIN_LENGTH = 4;
  private static final int LONG = 9;
  private static final int MAX_ENDING_LENGTH = 3;
  private static final int MAX_LENGTH = 30;
  private static final float TIMES_COMMONER = 20;
  private static final float WRONG_LETTER = 0.1f;

  /** A script with more letters than this writes syllables, where one edit makes another word. */
  private static final int MAX_LETTERS = 80;

  private final TranslationTable table;
  private final String typed;
  private final List<Guess> guesses = new ArrayList<>();

  /** A guess is listed if the pack has it as written, and not only its stem. */
  private record Guess(String text, boolean listed, float evidence) {}

  private Typos(TranslationTable table, String typed) {
    this.table = table;
    this.typed = typed;
  }

  /**
   * The word that was probably meant; empty if there is none. Sources have typing errors too, so a
   * word that the pack has barely seen may be one.
   */
  public static Optional<String> correct(Word word, TranslationTable table) {
    String typed = word.text().toLowerCase(Locale.ROOT);
    UnicodeSet alphabet = Scripts.alphabet(table.source());
    if (typed.length() < MIN_LENGTH
        || typed.length() > MAX_LENGTH
        || alphabet.size() > 2 * MAX_LETTERS
        || !alphabet.containsAll(typed)
        || Scripts.isUnspaced(typed.charAt(0))) {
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
    float own = table.evidence(word.key());
    return typos.guesses.stream()
        .filter(
            guess -> guess.evidence >= TIMES_COMMONER * own && !guess.text.equalsIgnoreCase(typed))
        .max(Comparator.comparing(Guess::listed).thenComparing(Guess::evidence))
        .map(Guess::text);
  }

  /**
   * Each neighbour is stemmed afresh, because a slip in the ending keeps a stemmer from its work.
   */
  private void addOneEditAway(String letters) {
    for (String near : Edits.neighbours(typed, letters)) {
      WorkLimit.check();
      // People rarely begin with a stray letter, and many words end in another word.
      boolean beheaded = near.equals(typed.substring(1)) && near.charAt(0) != typed.charAt(0);
      Phrase phrase = beheaded ? null : Phrase.of(near, table.source());
      Headword known = phrase == null ? null : table.ceiling(phrase.key());
      if (phrase != null && known != null && known.key().equals(phrase.key())) {
        Optional<String> listed = known.forms().stream().filter(near::equalsIgnoreCase).findFirst();
        // A stemmer cuts deep, so that most neighbours with a known stem are no words.
        if (listed.isPresent()
            || known.forms().stream().anyMatch(form -> isInflection(near, form))) {
          guesses.add(
              new Guess(
                  listed.orElse(known.forms().get(0)),
                  listed.isPresent(),
                  known.evidence() * likelihoodOfSlip(near)));
        }
      }
    }
  }

  /** A letter is left out, doubled or swapped in one way, but a wrong one may be any of many. */
  private float likelihoodOfSlip(String meant) {
    int at = Arrays.mismatch(meant.toCharArray(), typed.toCharArray());
    boolean stray =
        meant.length() < typed.length()
            ? at == 0 || typed.charAt(at) != typed.charAt(at - 1)
            : meant.length() == typed.length()
                && at >= 0
                && meant.regionMatches(at + 1, typed, at + 1, meant.length() - at - 1);
    return stray ? WRONG_LETTER : 1;
  }

  private static boolean isInflection(String word, String form) {
    String stem = form.toLowerCase(Locale.ROOT).replaceFirst("[aeiouy]$", "");
    return word.startsWith(stem) && word.length() - stem.length() <= MAX_ENDING_LENGTH;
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
      if (near >= edits.length) {
        for (String form : known.forms()) {
          if (form.chars().allMatch(Character::isLetter)
              && Edits.between(form.toLowerCase(Locale.ROOT), typed) <= 2) {
            guesses.add(new Guess(form, true, known.evidence()));
          }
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
