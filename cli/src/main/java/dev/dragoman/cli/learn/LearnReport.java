package dev.dragoman.cli.learn;

import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.Markup;
import dev.dragoman.internal.learning.Coverage;
import dev.dragoman.internal.learning.Outcome;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what a run learned, as lines of text or as one self-contained page. */
public record LearnReport(LanguagePair pair, Outcome outcome) {
  private static final int TERMS_A_LINE = 8;

  private Map<String, String> figures() {
    Map<String, String> figures = new LinkedHashMap<>();
    if (outcome.pagePairs() > 0) {
      figures.put("documents paired", String.format(Locale.ROOT, "%,d", outcome.pagePairs()));
    }
    outcome
        .clues()
        .forEach(
            (kind, count) ->
                figures.merge(
                    "proposed by",
                    kind + String.format(Locale.ROOT, " (%,d)", count),
                    (one, other) -> one + ", " + other));
    figures.put("sentences kept", String.format(Locale.ROOT, "%,d", outcome.sentences()));
    for (Coverage coverage : outcome.coverage()) {
      figures.put(
          coverage.language() + " words covered",
          String.format(
              Locale.ROOT,
              "%.1f%% before, %.1f%% after",
              100 * coverage.before(),
              100 * coverage.after()));
    }
    Outcome.Estimate estimate = outcome.estimate();
    figures.put(
        "estimated ranking",
        estimate.isTelling()
            ? String.format(
                Locale.ROOT,
                "%.3f before, %.3f after (mean reciprocal rank of %d searches for held-out text)",
                estimate.before(),
                estimate.after(),
                estimate.queries())
            : "too little text to tell");
    return figures;
  }

  public void print(PrintWriter out) {
    Map<String, String> lines = figures();
    for (Coverage coverage : outcome.coverage()) {
      lines.put(
          "new " + coverage.language() + " terms",
          firstFew(
              coverage.newTerms().stream().map(term -> term.word() + " → " + term.translation())));
      lines.put(
          "unknown " + coverage.language() + " words",
          firstFew(coverage.unknown().stream().map(Coverage.Term::word)));
    }
    lines.forEach(
        (name, value) ->
            out.printf(
                Locale.ROOT, "%-19s%s%n", name, Cells.oneLine(value.isEmpty() ? "none" : value)));
  }

  private static String firstFew(Stream<String> terms) {
    return terms.limit(TERMS_A_LINE).collect(Collectors.joining(", "));
  }

  public void write(Writer out) throws IOException {
    out.write(Markup.pageStart("What the " + pair + " pack learned"));
    out.write(
        outcome.verdict() == Outcome.Verdict.WORSE
            ? "<p>It ranked worse, so the pack was left as it was.</p>\n"
            : "");
    out.write("<table>\n");
    for (Map.Entry<String, String> figure : figures().entrySet()) {
      out.write(
          "<tr><th scope=\"row\">"
              + figure.getKey()
              + "<td>"
              + Markup.escape(figure.getValue())
              + "\n");
    }
    out.write("</table>\n");
    for (Coverage coverage : outcome.coverage()) {
      writeTerms("New " + coverage.language().displayName() + " terms", coverage.newTerms(), out);
      writeTerms(
          coverage.language().displayName() + " words still unknown", coverage.unknown(), out);
    }
  }

  private static void writeTerms(String heading, List<Coverage.Term> terms, Writer out)
      throws IOException {
    out.write("<h2>" + heading + "</h2>\n<table>\n<tr><th>word<th>occurrences<th>translation\n");
    for (Coverage.Term term : terms) {
      out.write(
          "<tr><td dir=\"auto\">"
              + Markup.escape(term.word())
              + "<td>"
              + term.occurrences()
              + "<td dir=\"auto\">"
              + Markup.escape(term.translation())
              + "\n");
    }
    out.write("</table>\n");
  }
}
