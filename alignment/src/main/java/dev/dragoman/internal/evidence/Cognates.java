package dev.dragoman.internal.evidence;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.spelling.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the words of a vocabulary that are spelled like a given one. Thread-safe. */
final class Cognates {
  private static final int MIN_LENGTH = 4;
  private static final int MAX_COMPARED = 300;
  private static final double MIN_SIMILARITY = 0.75;

  private final Map<Integer, List<Entry>> bySkeleton = new HashMap<>();

  private record Entry(int id, String letters, boolean han) {}

  /** Takes a word's number and how alike it is, up to 1. */
  interface Visitor {
    void visit(int id, float similarity);
  }

  Cognates(Vocabulary vocabulary) {
    for (int id = 0; id < vocabulary.size(); id++) {
      String letters = vocabulary.letters(id);
      if (letters.length() >= MIN_LENGTH) {
        bySkeleton
            .computeIfAbsent(bucket(letters), unused -> new ArrayList<>())
            .add(new Entry(id, letters, isHan(vocabulary.word(id))));
      }
    }
  }

  /** The first three consonant classes. */
  private static int bucket(String letters) {
    return Spelling.skeleton(letters) >> (3 * (Spelling.SKELETON_LENGTH - 3));
  }

  private static boolean isHan(Word word) {
    return word.key().codePoints().anyMatch(Character::isIdeographic);
  }

  void forEachLike(Word word, String letters, Visitor visitor) {
    boolean han = isHan(word);
    List<Entry> entries =
        letters.length() < MIN_LENGTH
            ? List.of()
            : bySkeleton.getOrDefault(bucket(letters), List.of());
    int compared = 0;
    for (Entry entry : entries) {
      // Han characters have so few sounds that only the very same one means anything.
      boolean exact =
          han
              || entry.han
              || Math.abs(entry.letters.length() - letters.length()) > 3
              || ++compared > MAX_COMPARED;
      float similarity =
          entry.letters.equals(letters)
              ? 1
              : exact ? 0 : Spelling.similarity(letters, entry.letters);
      if (similarity >= MIN_SIMILARITY) {
        visitor.visit(entry.id, similarity);
      }
    }
  }
}
