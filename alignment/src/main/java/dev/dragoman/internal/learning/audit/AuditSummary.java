package dev.dragoman.internal.learning.audit;

import dev.dragoman.internal.io.Cells;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an audit for a terminal. */
public final class AuditSummary {
  private static final int QUERIES_SHOWN = 15;
  private static final int TERMS_SHOWN = 40;
  private static final int WARNINGS_SHOWN = 20;

  private final Audit audit;
  private final PrintWriter out;

  private AuditSummary(Audit audit, PrintWriter out) {
    this.audit = audit;
    this.out = out;
  }

  /**
   * Prints the audit, and what to do next.
   *
   * @param sheet where its questions were written, if they were
   */
  public static void print(Audit audit, @Nullable Path sheet, PrintWriter out) {
    AuditSummary summary = new AuditSummary(audit, out);
    if (audit.findings.isEmpty()) {
      summary.printTerms();
    } else {
      summary.printShares();
      if (audit.changes == null) {
        summary.printFailing();
      } else {
        summary.printChanges(audit.changes);
      }
      summary.printTiming();
    }
    summary.printSome(
        audit.warnings, WARNINGS_SHOWN, "\nWarnings:", each -> summary.line("  %s", each));
    if (audit.pair != null && !audit.questions().rows().isEmpty()) {
      out.println();
      if (sheet == null) {
        summary.line("To correct these, add --suggest sheet.xlsx, and fill in that sheet.");
      } else {
        summary.line(
            "Fill in the column 'translations' of %s, in %s. Then run:",
            sheet, audit.pair.second().displayName());
        summary.line("  dragoman learn %s --answers %s --stage", audit.pair, sheet);
      }
    }
  }

  static String scope(Audit audit) {
    long searches = audit.searches(finding -> true);
    return counted(searches, "search", "searches")
        + " for "
        + counted(audit.findings.size(), "query", "queries")
        + (searches < audit.searchesInLog
            ? ", the commonest " + percent((double) searches / audit.searchesInLog) + " of the log"
            : "")
        + (audit.changes == null ? "" : ", with the staged lessons");
  }

  static String counted(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  static String hitsOf(Finding finding) {
    return finding.hits() == 0 ? "no hits" : counted(finding.hits(), "hit", "hits");
  }

  private void printShares() {
    line("%s:", scope(audit));
    for (Finding.Verdict verdict : audit.verdicts()) {
      line("  %4s  %s", percent(audit.share(each -> each.verdict() == verdict)), verdict.label);
    }
    line("%s of the searches find nothing.", percent(audit.share(each -> each.hits() == 0)));
  }

  private void printFailing() {
    printSome(
        audit.failing(),
        QUERIES_SHOWN,
        "\nFailing queries, the commonest first:",
        finding -> {
          line("%6d  %s  (%s)", finding.query().count(), finding.query().text(), hitsOf(finding));
          detail(finding.blamed().isEmpty() ? "why" : finding.blamed(), List.of(finding.reason()));
          detail("first hits", finding.firstHits());
          detail("likely terms", finding.likelyTerms());
        });
  }

  /** All of them, since this list is what a lesson is accepted by. */
  private void printChanges(List<Audit.Change> changes) {
    out.println();
    line(
        "The staged lessons change the hits of %s.",
        changes.isEmpty() ? "no query" : counted(changes.size(), "query", "queries"));
    for (Audit.Change change : changes) {
      Finding live = change.live();
      Finding staged = change.staged();
      line(
          "%6d  %s  (%s -> %s, now %s)",
          live.query().count(),
          live.query().text(),
          hitsOf(live),
          hitsOf(staged),
          staged.verdict().label);
      detail("live", live.firstHits());
      detail("staged", staged.firstHits());
    }
  }

  private void printTiming() {
    Timing timing = audit.timing;
    if (!timing.clir().isEmpty()) {
      out.println();
      line("Time of a request, for %s:", counted(timing.clir().size(), "query", "queries"));
      printTimes("clir", timing.clir());
      printTimes("edismax", timing.edismax());
    }
  }

  private void printTimes(String parser, List<Double> times) {
    line(
        "  %-8s median %.1f ms, 95th percentile %.1f ms",
        parser, Timing.percentile(times, 0.5), Timing.percentile(times, 0.95));
  }

  private void printTerms() {
    if (audit.terms.isEmpty()) {
      line("Each term that was tried is reached by some word of the visitors' language.");
    }
    printSome(
        audit.terms,
        TERMS_SHOWN,
        "Common terms that no word of the visitors' language reaches, by their documents:",
        term -> line("%6d  [%s] %s", term.documents(), term.language(), term.text()));
    out.println();
    line("This says nothing of wrong hits. To find those, give a log with --queries.");
  }

  private <T> void printSome(List<T> items, int most, String heading, Consumer<T> printer) {
    if (!items.isEmpty()) {
      out.println(heading);
      items.stream().limit(most).forEach(printer);
    }
    if (items.size() > most) {
      line("  and %d more, which -o FILE.html lists.", items.size() - most);
    }
  }

  private void detail(String name, List<String> values) {
    if (!values.isEmpty()) {
      line("          %s: %s", name, String.join(" | ", values));
    }
  }

  /** Visitors' text may hold a terminal's control codes. */
  private void line(String layout, Object... values) {
    Object[] plain =
        Stream.of(values)
            .map(each -> each instanceof String text ? Cells.oneLine(text) : each)
            .toArray();
    out.println(String.format(Locale.ROOT, layout, plain));
  }
}
