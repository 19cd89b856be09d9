package dev.dragoman.internal.variants;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a number, with or without its unit, as another language does. */
public final class Numbers {
  /** Digits with marks between them, and a unit of a few letters. */
  private static final Pattern QUANTITY =
      Pattern.compile("(\\d{1,15}(?:[.,'’ \u00A0\u202F]\\d{1,15}){0,5}) ?(\\p{L}{1,4}[²³]?)?");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(\\D)\\d{3}(\\1\\d{3})*");
  private static final int GROUP = 3;

  private Numbers() {}

  /** The ways to write a quantity, but for the text itself; none if the text is no quantity. */
  public static List<String> variants(String text, Language from, Language to) {
    Matcher quantity = QUANTITY.matcher(text);
    if (!quantity.matches()
        || (quantity.group(2) != null && Scripts.isUnspaced(quantity.group(2).charAt(0)))) {
      return List.of();
    }
    String unit = quantity.group(2);
    return ofNumber(quantity.group(1), from, to).stream()
        .flatMap(
            number ->
                unit == null ? Stream.of(number) : Stream.of(number + unit, number + " " + unit))
        .filter(variant -> !variant.equals(text))
        .distinct()
        .toList();
  }

  private static List<String> ofNumber(String number, Language from, Language to) {
    int point = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    // 1,000 is a thousand unless the comma is the asker's decimal mark; 6,5 is never grouped.
    boolean fraction =
        point >= 0
            && number.indexOf(number.charAt(point)) == point
            && (!GROUPED.matcher(number).matches()
                || number.charAt(point) == symbols(from).getDecimalSeparator());
    String whole = fraction ? number.substring(0, point) : number;
    String decimals = fraction ? number.substring(point + 1) : "";
    if (!(whole.matches("\\d+") || GROUPED.matcher(whole).matches()) || !decimals.matches("\\d*")) {
      return List.of();
    }
    DecimalFormatSymbols symbols = symbols(to);
    char mark = symbols.getDecimalSeparator() == ',' ? ',' : '.';
    String digits = whole.replaceAll("\\D", "");
    String end = fraction ? mark + decimals : "";
    List<String> forms = new ArrayList<>(List.of(digits + end));
    if (digits.length() > GROUP && digits.charAt(0) != '0') {
      for (String between : List.of(mark == ',' ? "." : ",", " ", "\u202F")) {
        forms.add(digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", between) + end);
      }
    }
    return forms;
  }

  private static DecimalFormatSymbols symbols(Language language) {
    return DecimalFormatSymbols.getInstance(new ULocale(language.code() + "@numbers=latn"));
  }
}
