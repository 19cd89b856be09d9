package dev.dragoman.internal.spelling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a romanized Russian name in Cyrillic again, whether a newspaper, a passport or a library
 * romanized it. It needs no pack, and reaches names whose stems are too short to compare: Юрий.
 */
public final class RussianNames {
  private static final int MAX_SPELLINGS = 24;
  private static final int MIN_LENGTH = 3;
  private static final int MAX_LENGTH = 24;
  private static final int MAX_LETTERS = 5;

  /**
   * Latin letters, with ^ and $ for a name's ends, and what they stand for, the likeliest first.
   */
  private static final Map<String, List<String>> RULES = new HashMap<>();

  static {
    for (String rule :
        ("a=а b=б c=к,ц d=д e=е,ё f=ф g=г h=х i=и,й j=й,ж k=к l=л,ль m=м n=н o=о p=п q=к r=р s=с"
             + " t=т u=у v=в w=в x=кс y=ы,й,и z=з ch=ч tch=ч tsch=ч sh=ш sch=ш,щ shch=щ zh=ж kh=х"
             + " ts=ц,тс tz=ц ph=ф th=т ck=к ou=у ya=я,ья ia=я,ия,ья ja=я,ья yu=ю,ью iu=ю,ью ju=ю"
             + " ye=е,ье ie=ие,ье,е yo=ё,йо ^e=е,э ^yo=йо,ё y$=ий,й,ый i$=ий,й,и ii$=ий iy$=ий"
             + " yi$=ый yy$=ый ij$=ий ff$=в r$=р,рь ʹ=ь")
            .split(" ")) {
      int equals = rule.indexOf('=');
      RULES.put(rule.substring(0, equals), List.of(rule.substring(equals + 1).split(",")));
    }
  }

  private RussianNames() {}

  /** The likelier first; none unless the name is in Latin letters. */
  public static List<String> of(String name) {
    // The soft sign is written as a prime, which plain letters leave out.
    String latin =
        Stream.of(name.split("[ʹ'’](?!s$)", -1))
            .map(Transliteration::plain)
            .collect(Collectors.joining("ʹ"));
    if (latin.length() < MIN_LENGTH
        || latin.length() > MAX_LENGTH
        || !Transliteration.isLatin(latin.replace("ʹ", ""))) {
      return List.of();
    }
    String text = '^' + latin + '$';
    List<String> spellings = List.of("");
    for (int at = 0, end; at < text.length(); at = end) {
      end = Math.min(text.length(), at + MAX_LETTERS);
      while (end > at + 1 && !RULES.containsKey(text.substring(at, end))) {
        end--;
      }
      List<String> before = spellings;
      spellings =
          RULES.getOrDefault(text.substring(at, end), List.of("")).stream()
              .flatMap(letters -> before.stream().map(start -> start + letters))
              .limit(MAX_SPELLINGS)
              .toList();
    }
    return spellings;
  }
}
