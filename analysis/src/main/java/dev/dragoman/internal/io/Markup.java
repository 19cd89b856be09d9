package dev.dragoman.internal.io;

/** Makes users' text safe inside HTML. */
public final class Markup {
  private static final String STYLE =
      """
      :root { color-scheme: light dark; }
      body { font: 16px/1.45 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
      table { border-collapse: collapse; width: 100%; }
      th, td { text-align: start; vertical-align: top; padding: .2rem .6rem; }
      .sample { table-layout: fixed; margin-bottom: 1.2rem; overflow-wrap: anywhere; }
      .sample td, .sample th { border: 1px solid #8886; }
      .sample caption { text-align: start; }
      .review td { border-top: 1px solid #8884; overflow-wrap: break-word; }
      .review td[lang] { width: 42%; overflow-wrap: anywhere; }
      .doubtful { background: #fc04; }
      .unpaired { background: #f334; }
      .chart td { white-space: nowrap; }
      .chart td:last-child { width: 60%; }
      .bar { height: 1.2em; background: #999; }
      .accepted { background: #2a7ab0; }
      """;

  private Markup() {}

  /** The beginning of a report that needs no other file, down to its heading. */
  public static String pageStart(String title) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n<h1>"
        + escape(title)
        + "</h1>\n";
  }

  /** The text as one line, with its markup escaped. */
  public static String escape(String text) {
    return Cells.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
