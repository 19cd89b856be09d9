package dev.dragoman.internal.evidence;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.spelling.Spelling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the words of a vocabulary that are spelled like a given one. Thread-safe. */
final class Cognates {
  private static final int MIN_LENGTH = 4;
  private static final int MAX_COMPARED = 300;
  private static final double MIN_SIMILARITY = 0.75;

  /**
   * Words that differ in more consonants than one, and one for so many letters, are not compared.
   */
  private static final int LETTERS_A_DIFFERENCE = 5;

  private final Map<String, IntList> byLetters = new HashMap<>();

  /**
   * Without words in Han characters, which have so few sounds that only the same means anything.
   */
  private final Map<Integer, List<Entry>> bySkeleton = new HashMap<>();

  private record Entry(int id, String letters, int skeleton) {}

  /** Takes a word's number and how alike it is, up to 1. */
  interface Visitor {
    void visit(int id, float similarity);
  }

  Cognates(Vocabulary vocabulary) {
    for (int id = 0; id < vocabulary.size(); id++) {
      String letters = vocabulary.letters(id);
      if (letters.length() >= MIN_LENGTH) {
        byLetters.computeIfAbsent(letters, unused -> new IntArrayList(1)).add(id);
        if (!isHan(vocabulary.word(id))) {
          int skeleton = Spelling.skeleton(letters);
          bySkeleton
              .computeIfAbsent(bucket(skeleton), unused -> new ArrayList<>())
              .add(new Entry(id, letters, skeleton));
        }
      }
    }
  }

  /** The first three consonant classes. */
  private static int bucket(int skeleton) {
    return skeleton >> (3 * (Spelling.SKELETON_LENGTH - 3));
  }

  private static boolean isHan(Word word) {
    return word.key().codePoints().anyMatch(Character::isIdeographic);
  }

  void forEachLike(Word word, String letters, Visitor visitor) {
    byLetters.getOrDefault(letters, IntList.of()).forEach(id -> visitor.visit(id, 1));
    if (letters.length() < MIN_LENGTH || isHan(word)) {
      return;
    }
    int skeleton = Spelling.skeleton(letters);
    int compared = 0;
    for (Entry entry : bySkeleton.getOrDefault(bucket(skeleton), List.of())) {
      if (Math.abs(entry.letters.length() - letters.length()) > 3) {
        continue;
      } else if (++compared > MAX_COMPARED) {
        return;
      }
      if (Spelling.skeletonDifference(skeleton, entry.skeleton)
          <= 1 + letters.length() / LETTERS_A_DIFFERENCE) {
        float similarity =
            Spelling.similarity(letters, entry.letters, 0, entry.letters.length(), MIN_SIMILARITY);
        if (similarity >= MIN_SIMILARITY && similarity < 1) {
          visitor.visit(entry.id, similarity);
        }
      }
    }
  }
}
