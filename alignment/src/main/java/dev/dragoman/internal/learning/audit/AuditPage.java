package dev.dragoman.internal.learning.audit;

import static dev.dragoman.internal.io.Markup.escape;
import static dev.dragoman.internal.learning.audit.AuditSummary.counted;
import static dev.dragoman.internal.learning.audit.AuditSummary.hitsOf;
import static dev.dragoman.internal.learning.audit.AuditSummary.percent;

import dev.dragoman.internal.io.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes an audit as one HTML page that needs no other file, and has no script. */
public final class AuditPage {
  private static final int WORDS_CHARTED = 10;
  private static final String STYLE =
      """
      <style>
      .chart td:first-child { white-space: normal; overflow-wrap: anywhere; width: 28%; }
      .review th { border-bottom: 2px solid #8886; }
      .review td { max-width: 18rem; }
      .review ul { margin: 0; padding-inline-start: 1rem; }
      .scrolling { overflow-x: auto; }
      .UNSURE { background: #e0a020; }
      .UNTRANSLATED, .REFUSED { background: #c8453c; }
      .SURE { background: #2a7ab0; }
      </style>
      """;

  private final Audit audit;
  private final StringBuilder page = new StringBuilder();

  /** A bar of a chart; its length is a share of the longest possible. */
  private record Bar(String label, String figure, double length, String style) {}

  private AuditPage(Audit audit) {
    this.audit = audit;
  }

  public static String of(Audit audit, String site) {
    return new AuditPage(audit).write(site);
  }

  private String write(String site) {
    page.append(Markup.pageStart("Search audit of " + site)).append(STYLE);
    if (audit.findings.isEmpty()) {
      addTerms();
    } else {
      addShares();
      if (audit.changes != null) {
        addChanges(audit.changes);
      }
      addBlamedWords();
      addTiming();
    }
    if (!audit.warnings.isEmpty()) {
      page.append("<h2>Warnings</h2>\n").append(list(audit.warnings));
    }
    addFailing();
    return page.append("</html>\n").toString();
  }

  private void addShares() {
    section(
        "How well are the searches understood?",
        AuditSummary.scope(audit)
            + ". "
            + percent(audit.share(Finding::isFailing))
            + " of them probably get wrong hits or none; "
            + percent(audit.share(finding -> finding.hits() == 0))
            + " find nothing. This is an estimate, made without knowing the right hits.");
    List<Bar> bars = new ArrayList<>();
    for (Finding.Verdict verdict : audit.verdicts()) {
      double share = audit.share(finding -> finding.verdict() == verdict);
      bars.add(new Bar(verdict.label, percent(share), share, verdict.name()));
    }
    chart(bars);
  }

  private void addBlamedWords() {
    Map<String, Long> searches = new LinkedHashMap<>();
    audit.failing().stream()
        .filter(finding -> !finding.blamed().isEmpty())
        .forEach(
            finding ->
                searches.merge(
                    finding.blamed().toLowerCase(Locale.ROOT), finding.query().count(), Long::sum));
    if (searches.isEmpty()) {
      return;
    }
    section("Which words cost most?", "The failing searches in which each is the word to blame.");
    double most = Collections.max(searches.values());
    chart(
        searches.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(WORDS_CHARTED)
            .map(
                word ->
                    new Bar(word.getKey(), "" + word.getValue(), word.getValue() / most, "UNSURE"))
            .toList());
  }

  private void addTiming() {
    Timing timing = audit.timing;
    if (timing.clir().isEmpty()) {
      return;
    }
    section(
        "What does translating cost?",
        "The time of a whole request, for the commonest "
            + counted(timing.clir().size(), "query", "queries")
            + ". Half of them are faster than the typical time, and 95% than the slow one.");
    double longest =
        Math.max(Timing.percentile(timing.clir(), 0.95), Timing.percentile(timing.edismax(), 0.95));
    chart(
        List.of(
            timeBar("typical, translated (clir)", timing.clir(), 0.5, longest, "SURE"),
            timeBar("typical, untranslated (edismax)", timing.edismax(), 0.5, longest, ""),
            timeBar("slow, translated", timing.clir(), 0.95, longest, "SURE"),
            timeBar("slow, untranslated", timing.edismax(), 0.95, longest, "")));
  }

  private static Bar timeBar(
      String label, List<Double> times, double share, double longest, String style) {
    double time = Timing.percentile(times, share);
    return new Bar(label, String.format(Locale.ROOT, "%.1f ms", time), time / longest, style);
  }

  private void addFailing() {
    if (audit.failing().isEmpty()) {
      return;
    }
    section(
        "Which queries fail?",
        "The commonest come first. Look at the first hits. If they are wrong, write the right"
            + " translation into the sheet that 'audit --suggest' makes. The likely terms are"
            + " words of your own documents.");
    table(
        List.of("asked", "query", "word to blame", "first hits", "likely terms"),
        audit.failing(),
        finding ->
            List.of(
                Long.toString(finding.query().count()),
                strong(finding.query().text()) + hitsOf(finding),
                strong(finding.blamed()) + escape(finding.reason()),
                list(finding.firstHits()),
                escape(String.join(", ", finding.likelyTerms()))));
  }

  private void addChanges(List<Audit.Change> changes) {
    section(
        "What do the staged lessons change?",
        "The hits of " + counted(changes.size(), "query", "queries") + " change.");
    table(
        List.of("asked", "query", "live", "staged"),
        changes,
        change ->
            List.of(
                Long.toString(change.live().query().count()),
                strong(change.live().query().text()),
                outcome(change.live()),
                outcome(change.staged())));
  }

  private static String outcome(Finding finding) {
    return hitsOf(finding) + ", " + escape(finding.verdict().label) + list(finding.firstHits());
  }

  private void addTerms() {
    section(
        "Which terms can visitors not ask for?",
        "Among the commonest terms, no word of the visitors' language reaches "
            + counted(audit.terms.size(), "term", "terms")
            + ". Wrong hits show only in the audit of a query log.");
    chart(
        audit.terms.stream()
            .limit(WORDS_CHARTED)
            .map(
                term ->
                    new Bar(
                        term.text(),
                        counted(term.documents(), "document", "documents"),
                        (double) term.documents() / audit.terms.get(0).documents(),
                        "UNTRANSLATED"))
            .toList());
    table(
        List.of("documents", "term", "example"),
        audit.terms,
        term -> List.of("" + term.documents(), strong(term.text()), escape(term.example())));
  }

  private void section(String heading, String text) {
    page.append("<h2>" + escape(heading) + "</h2>\n<p>" + escape(text) + "</p>\n");
  }

  private void chart(List<Bar> bars) {
    page.append("<table class=\"chart\">\n");
    for (Bar bar : bars) {
      page.append(
          "<tr><td>%s<td>%s<td><div class=\"bar %s\" style=\"width:%s\"></div>\n"
              .formatted(escape(bar.label), bar.figure, bar.style, percent(bar.length)));
    }
    page.append("</table>\n");
  }

  /** The cells are markup. */
  private <T> void table(List<String> header, List<T> rows, Function<T, List<String>> cells) {
    if (rows.isEmpty()) {
      return;
    }
    page.append("<div class=\"scrolling\"><table class=\"review\">\n<tr><th>")
        .append(String.join("<th>", header));
    rows.forEach(row -> page.append("\n<tr><td>").append(String.join("<td>", cells.apply(row))));
    page.append("\n</table></div>\n");
  }

  private static String strong(String text) {
    return text.isEmpty() ? "" : "<b><bdi>" + escape(text) + "</bdi></b><br>";
  }

  private static String list(List<String> texts) {
    return texts.stream()
        .map(text -> "<li><bdi>" + escape(text) + "</bdi>")
        .collect(Collectors.joining("", "<ul>", "</ul>"));
  }
}
