package dev.dragoman.cli.audit;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.formats.output.OutputFile;
import dev.dragoman.internal.formats.output.OutputFormat;
import dev.dragoman.internal.learning.audit.Audit;
import dev.dragoman.internal.learning.audit.AuditPage;
import dev.dragoman.internal.learning.audit.AuditSummary;
import dev.dragoman.internal.learning.audit.Auditor;
import dev.dragoman.internal.learning.audit.SiteSearch;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says how well a site's searches are translated, what is wrong, and what it costs. */
@Command(
    name = "audit",
    description = "Find the queries that get wrong hits or none, and time them beside edismax.",
    footer = {
      "%nExample:",
      "  dragoman audit --url http://solr1:8983/solr/docs --queries solr.log -o audit.html"
    })
public final class AuditCommand extends Subcommand {
  private static final int QUERIES = 1000;
  private static final int TERMS = 300;

  @Mixin SolrAddress address;

  @Option(
      names = "--queries",
      paramLabel = "LOG",
      description =
          "A list of queries, a table with counts, or Solr's request log. Without it, the site's"
              + " commonest terms are tried.")
  @Nullable Path log;

  @Option(
      names = "--from",
      paramLabel = "LANG",
      description =
          "The language that people ask in. Default: the site's clir.from, or else detected; en"
              + " without a log.")
  @Nullable Language from;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description =
          "A parameter that the site sends, such as qf or mm. It replaces the log's. May be"
              + " repeated.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--staged",
      description = "Search with the staged lessons, and list the queries whose hits they change.")
  boolean staged;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Try so many of the commonest. Default: 1000 queries, or 300 terms.")
  @Nullable Integer limit;

  @Option(
      names = "--rate",
      paramLabel = "N",
      description = "The most requests in a second. They are sent one by one. Default: 25.")
  double rate = 25;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write an HTML page with charts and the whole lists.")
  @Nullable Path page;

  @Option(
      names = "--suggest",
      paramLabel = "SHEET",
      description =
          "Write the failing queries, or the terms, as XLSX, CSV or TSV for 'learn --answers'.")
  @Nullable Path sheet;

  @Override
  protected void run() throws IOException {
    checkOptions();
    SolrConnection solr = address.connect();
    Params given = new Params().override(parameters);
    if (from != null) {
      given.set("clir.from", from);
    }
    Audit audit;
    try (PackFolder packs = packs()) {
      Auditor auditor = new Auditor(searchOf(solr, given, rate), packs, reporter());
      audit =
          log == null
              ? auditor.ofTerms(
                  Objects.requireNonNullElse(from, Language.ENGLISH),
                  Objects.requireNonNullElse(limit, TERMS))
              : auditor.ofLog(
                  QueryLog.read(log, from, solr.name(), reporter()),
                  Objects.requireNonNullElse(limit, QUERIES),
                  staged);
    }
    AuditSummary.print(audit, sheet, out());
    if (page != null) {
      OutputFile.writeText(page, out -> out.write(AuditPage.of(audit, solr.name())));
    }
    if (sheet != null) {
      audit.questions().write(sheet);
    }
  }

  /** Searches a core with some parameters in every request. */
  public static SiteSearch searchOf(SolrConnection solr, Params given, double rate) {
    return new SiteSearch(
        (handler, values) -> solr.request(handler, Params.of(values)), given.asMap(), rate);
  }

  /** Before the searches, which take minutes. */
  private void checkOptions() {
    if (!(rate >= 0.01) || (limit != null && limit < 1)) {
      throw new BadInputException("--rate must be at least 0.01, and --limit at least 1.");
    }
    if (staged && log == null) {
      throw new BadInputException(
          "--staged compares the hits of queries. Give them with --queries.");
    }
    OutputFormat.choose(null, page, Set.of(OutputFormat.HTML));
    OutputFormat.choose(null, sheet, Set.of(OutputFormat.XLSX, OutputFormat.CSV, OutputFormat.TSV));
    if (Stream.of(page, sheet).anyMatch(file -> file != null && Output.isStandard(file))) {
      throw new BadInputException("-o and --suggest take files, since the summary is printed.");
    }
  }
}
