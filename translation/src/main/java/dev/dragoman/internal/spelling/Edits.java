package dev.dragoman.internal.spelling;

import java.util.LinkedHashSet;
import java.util.Set;

/** Counts the letters that were added, dropped, replaced or swapped between two words. */
public final class Edits {
  private Edits() {}

  /** Row i, column j holds the edits between the first i letters of one and j of the other. */
  public static int[][] table(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits;
  }

  public static int between(String one, String other) {
    return table(one, other)[one.length()][other.length()];
  }

  /** Every text that is one edit away, with new letters taken from those given. */
  public static Set<String> neighbours(String word, String letters) {
    Set<String> near = new LinkedHashSet<>();
    for (int i = 0; i <= word.length(); i++) {
      String head = word.substring(0, i);
      String tail = word.substring(Math.min(word.length(), i + 1));
      near.add(head + tail);
      if (!tail.isEmpty()) {
        near.add(head + tail.charAt(0) + word.charAt(i) + tail.substring(1));
      }
      for (int letter = 0; letter < letters.length(); letter++) {
        near.add(head + letters.charAt(letter) + word.substring(i));
        near.add(head + letters.charAt(letter) + tail);
      }
    }
    near.remove(word);
    return near;
  }
}
