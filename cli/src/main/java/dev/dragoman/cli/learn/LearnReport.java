package dev.dragoman.cli.learn;

import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.Markup;
import dev.dragoman.internal.learning.Coverage;
import dev.dragoman.internal.learning.Estimate;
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
  private static final int SEARCHES_LISTED = 30;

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
    Estimate estimate = outcome.estimate();
    if (!estimate.isTelling()) {
      figures.put("estimated ranking", "too little text to tell");
      return figures;
    }
    figures.put(
        "searches tried",
        estimate.searches().size()
            + (estimate.independent()
                ? ", from held-out text"
                : ", in the translator's own words, so a gain proves little"));
    figures.put("estimated ranking", describe("nDCG@10", estimate.ranking()));
    figures.put("estimated hit sets", describe("F1", estimate.hits()));
    figures.put("in a mixed index", describe("nDCG@10", estimate.mixed()));
    return figures;
  }

  private static String describe(String measure, Estimate.Summary summary) {
    return String.format(
        Locale.ROOT,
        "%s %.3f before, %.3f after; the change is %+.3f to %+.3f, with 95%% confidence",
        measure,
        summary.mean().before(),
        summary.mean().after(),
        summary.low(),
        summary.high());
  }

  public void print(PrintWriter out) {
    Map<String, String> lines = figures();
    if (!outcome.estimate().searches().isEmpty()) {
      lines.put(
          "gained most", firstFew(outcome.estimate().gains().stream().map(Estimate.Search::query)));
      lines.put(
          "lost most", firstFew(outcome.estimate().losses().stream().map(Estimate.Search::query)));
    }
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
                Locale.ROOT, "%-20s%s%n", name, Cells.oneLine(value.isEmpty() ? "none" : value)));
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
    writeSearches("Searches that gained most", outcome.estimate().gains(), out);
    writeSearches("Searches that lost most", outcome.estimate().losses(), out);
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

  private static void writeSearches(String heading, List<Estimate.Search> searches, Writer out)
      throws IOException {
    out.write(
        "<h2>"
            + heading
            + "</h2>\n"
            + "<table>\n"
            + "<tr><th>query<th>nDCG@10 before<th>after<th>F1 of the hits before<th>after"
            + "<th>nDCG@10 in a mixed index before<th>after\n");
    for (Estimate.Search search : searches.stream().limit(SEARCHES_LISTED).toList()) {
      out.write(
          String.format(
              Locale.ROOT,
              "<tr><td dir=\"auto\">%s<td>%.2f<td>%.2f<td>%.2f<td>%.2f<td>%.2f<td>%.2f%n",
              Markup.escape(search.query()),
              search.ranking().before(),
              search.ranking().after(),
              search.hits().before(),
              search.hits().after(),
              search.mixed().before(),
              search.mixed().after()));
    }
    out.write("</table>\n");
  }
}
