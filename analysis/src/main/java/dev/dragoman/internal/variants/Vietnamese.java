package dev.dragoman.internal.variants;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Vietnamese is often written without diacritics, although they alone tell many words apart. */
public final class Vietnamese {
  private static final Map<Character, String> LETTERS =
      Map.of('a', "aăâ", 'e', "eê", 'o', "oôơ", 'u', "uư", 'd', "dđ");
  private static final String TONES = "\u0300\u0301\u0303\u0309\u0323";
  private static final Pattern SYLLABLE =
      Pattern.compile("[b-df-hj-np-tv-xz]{0,3}[aeiouy]{1,3}(c|ch|m|n|ng|nh|p|t)?");

  private Vietnamese() {}

  public static String withoutDiacritics(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replace('đ', 'd')
        .replace('Đ', 'D');
  }

  /** Every way to put diacritics on a bare syllable in lower case; none for any other text. */
  public static List<String> withDiacritics(String bare) {
    if (!SYLLABLE.matcher(bare).matches()) {
      return List.of();
    }
    List<String> lettered = List.of("");
    for (int i = 0; i < bare.length(); i++) {
      char letter = bare.charAt(i);
      lettered =
          lettered.stream()
              .flatMap(
                  start ->
                      LETTERS
                          .getOrDefault(letter, String.valueOf(letter))
                          .chars()
                          .mapToObj(c -> start + (char) c))
              .toList();
    }
    List<String> all = new ArrayList<>(lettered);
    for (String syllable : lettered) {
      for (int end = 1; end <= bare.length(); end++) {
        for (int tone = 0;
            "aeiouy".indexOf(bare.charAt(end - 1)) >= 0 && tone < TONES.length();
            tone++) {
          all.add(
              Normalizer.normalize(
                  syllable.substring(0, end) + TONES.charAt(tone) + syllable.substring(end),
                  Normalizer.Form.NFC));
        }
      }
    }
    all.remove(bare);
    return all;
  }
}
