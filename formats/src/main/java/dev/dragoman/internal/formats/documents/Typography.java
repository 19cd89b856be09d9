package dev.dragoman.internal.formats.documents;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes in characters what a document says through its fonts. */
final class Typography {
  private static final String LEVEL = "0123456789+-−–=()abcdefghijklmnoprstuvwxyz";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";

  /** Words, and lone letters but for the usual variables: they end ordinals and abbreviations. */
  private static final Pattern NO_POWER =
      Pattern.compile("\\p{L}{2}|^\\h*[(\\[]?[\\p{L}&&[^iknx]][.)\\]]?\\h*$");

  /** Office files give the characters of symbol fonts as this plus the font's own code. */
  private static final int SYMBOL_AREA = 0xF000;

  /** The pictures of Wingdings that stand for words in running text. */
  private static final Map<Integer, String> WINGDINGS =
      Map.of(
          0xDF, "←", 0xE0, "→", 0xE7, "←", 0xE8, "→", 0xFB, "✗", 0xFC, "✓", 0xA8, "☐", 0xFD, "☒",
          0xFE, "☑");

  private Typography() {}

  /** A superscript, so that a power does not join its number. The "th" of "4th" stays as it is. */
  static String raised(String text) {
    if (NO_POWER.matcher(text).find()) {
      return text;
    }
    return text.codePoints().anyMatch(c -> Character.isLetter(c) && LEVEL.indexOf(c) < 0)
        ? "^(" + text + ")"
        : text.codePoints()
            .map(c -> LEVEL.indexOf(c) < 0 ? c : RAISED.charAt(LEVEL.indexOf(c)))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
  }

  /** What the characters look like in a font. Other pictures than the known ones are spaces. */
  static String inFont(String text, String font) {
    return font.matches("(?i)(symbol|wingdings|webdings) ?\\d*")
        ? text.codePoints().mapToObj(c -> inFont(c, font)).collect(Collectors.joining())
        : text;
  }

  private static String inFont(int character, String font) {
    int code = character >= SYMBOL_AREA ? character - SYMBOL_AREA : character;
    if (code <= ' ' || code > 0xFF) {
      return Character.toString(code > 0xFF ? character : ' ');
    } else if (!font.matches("(?i)symbol.*")) {
      return font.equalsIgnoreCase("Wingdings") ? WINGDINGS.getOrDefault(code, " ") : " ";
    }
    // As in Adobe's table, its mu is the micro sign, which units are typed with.
    return new String(new byte[] {(byte) code}, Charset.forName("x-MacSymbol"))
        .replace('\u03BC', '\u00B5');
  }
}
