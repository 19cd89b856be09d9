package dev.dragoman.cli.corpus;

import dev.dragoman.internal.io.Cells;

/** Makes users' text safe inside XML and HTML. */
final class Markup {
  private Markup() {}

  /** Escapes markup, and puts a space for each character that XML 1.0 forbids. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    Cells.oneLine(text)
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case 0xFFFE, 0xFFFF -> safe.append(' ');
                default ->
                    safe.appendCodePoint(Character.getType(c) == Character.SURROGATE ? ' ' : c);
              }
            });
    return safe.toString();
  }
}
