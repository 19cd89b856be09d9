package dev.dragoman.internal.spelling;

import dev.dragoman.internal.text.Scripts;
import java.util.Locale;

/**
 * Compares the spellings of words of different languages, so that "cathedral" finds "Kathedrale".
 * Letters that stand for the same sound are made equal, and what differs between relatives, such as
 * vowels and endings, costs little.
 */
public final class Spelling {
  /** The consonant classes of a skeleton, 3 bits each. */
  public static final int SKELETON_LENGTH = 10;

  private static final String[] CLASSES = {"bpfv", "kgsxj", "dt", "lr", "mn"};
  private static final String[] NEAR = {
    "ks", "st", "bv", "fv", "kg", "gj", "ij", "uv", "dt", "bp", "mn", "sx", "xj"
  };
  private static final String[][] SAME_SOUND = {
    {"ph", "f"},
    {"th", "t"},
    {"sch", "s"},
    {"sh", "s"},
    {"ch", "k"},
    {"ck", "k"},
    {"qu", "k"},
    {"q", "k"},
    {"y", "i"},
    {"tion", "sion"},
    {"ce", "se"},
    {"ci", "si"},
    {"c", "k"},
    {"tz", "s"},
    {"z", "s"},
    {"w", "v"},
    {"ou", "u"},
    {"x", "ks"}
  };

  /** Costs are whole hundredths of a letter, since the least of two integers needs no branch. */
  private static final int LETTER = 100;

  private static final int[][] SUBSTITUTION = substitutionCosts();
  private static final int[] GAP = gapCosts(LETTER);
  private static final int[] ENDING_GAP = gapCosts(60);
  private static final int EVERY_PLACE = Integer.parseInt("001".repeat(SKELETON_LENGTH), 2);
  private static final double ROUNDING = 1e-4;

  private Spelling() {}

  /** The letters that a lower-case word is compared by; empty unless it is all Latin letters. */
  public static String letters(String word) {
    String text = Scripts.toAscii(word).toLowerCase(Locale.ROOT);
    if (!text.chars().allMatch(c -> c >= 'a' && c <= 'z')) {
      return "";
    }
    for (String[] rule : SAME_SOUND) {
      text = text.replace(rule[0], rule[1]);
    }
    StringBuilder single = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (i == 0 || text.charAt(i) != text.charAt(i - 1)) {
        single.append(text.charAt(i));
      }
    }
    return single.toString();
  }

  /** The classes of the consonants, from the highest bits down, so that prefixes sort together. */
  public static int skeleton(String letters) {
    int skeleton = 0;
    int length = 0;
    int previous = -1;
    for (int i = 0; i < letters.length() && length < SKELETON_LENGTH; i++) {
      for (int group = 0; group < CLASSES.length; group++) {
        if (CLASSES[group].indexOf(letters.charAt(i)) >= 0 && group != previous) {
          skeleton |= (group + 1) << (3 * (SKELETON_LENGTH - ++length));
          previous = group;
        }
      }
    }
    return skeleton;
  }

  public static int skeletonLength(int skeleton) {
    return skeleton == 0 ? 0 : SKELETON_LENGTH - Integer.numberOfTrailingZeros(skeleton) / 3;
  }

  /** From 1 for the same letters down to 0. */
  public static float similarity(String a, String b) {
    return similarity(a, b, 0, b.length(), 0);
  }

  /**
   * The same for a part of a text. It gives up, with 0, once the least that matters is out of
   * reach.
   */
  public static float similarity(String a, String text, int from, int to, double least) {
    int length = to - from;
    int whole = LETTER * Math.max(a.length(), length);
    double allowed = (1 - least) * whole + ROUNDING;
    int[] row = new int[length + 1];
    for (int j = 1; j <= length; j++) {
      row[j] = row[j - 1] + GAP[text.charAt(from + j - 1) - 'a'];
    }
    for (int i = 1; i <= a.length(); i++) {
      int letter = a.charAt(i - 1) - 'a';
      int[] substitutions = SUBSTITUTION[letter];
      int[] gaps = i == a.length() ? ENDING_GAP : GAP;
      int diagonal = row[0];
      row[0] += GAP[letter];
      int cheapest = row[0];
      for (int j = 1, cost = row[0]; j <= length; j++) {
        int other = text.charAt(from + j - 1) - 'a';
        cost =
            Math.min(
                cost + gaps[other],
                Math.min(
                    diagonal + substitutions[other],
                    row[j] + (j == length ? ENDING_GAP : GAP)[letter]));
        diagonal = row[j];
        row[j] = cost;
        cheapest = Math.min(cheapest, cost);
      }
      if (cheapest > allowed) {
        return 0;
      }
    }
    return Math.max(0, 1 - (float) row[length] / whole);
  }

  /** How many consonants one skeleton has that the other lacks, in both directions together. */
  public static int skeletonDifference(int one, int other) {
    int difference = 0;
    for (int group = 1; group <= CLASSES.length; group++) {
      difference += Math.abs(countOf(group, one) - countOf(group, other));
    }
    return difference;
  }

  private static int countOf(int group, int skeleton) {
    int differing = skeleton ^ (group * EVERY_PLACE);
    return SKELETON_LENGTH
        - Integer.bitCount((differing | differing >> 1 | differing >> 2) & EVERY_PLACE);
  }

  private static int[] gapCosts(int letterCost) {
    int[] costs = new int[26];
    for (char letter = 'a'; letter <= 'z'; letter++) {
      costs[letter - 'a'] = isVowel(letter) || letter == 'h' ? letterCost * 6 / 10 : letterCost;
    }
    return costs;
  }

  private static boolean isVowel(char letter) {
    return "aeiou".indexOf(letter) >= 0;
  }

  private static int[][] substitutionCosts() {
    int[][] costs = new int[26][26];
    for (char a = 'a'; a <= 'z'; a++) {
      for (char b = 'a'; b <= 'z'; b++) {
        costs[a - 'a'][b - 'a'] = a == b ? 0 : isVowel(a) && isVowel(b) ? 70 : 130;
      }
    }
    for (String pair : NEAR) {
      costs[pair.charAt(0) - 'a'][pair.charAt(1) - 'a'] = 60;
      costs[pair.charAt(1) - 'a'][pair.charAt(0) - 'a'] = 60;
    }
    return costs;
  }
}
