package dev.dragoman.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.ConsoleReporter;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.search.Hits;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.cli.server.Port;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Packs, documents and Solr in one step. */
@Command(
    name = "demo",
    description =
        "Start Solr on LibreOffice's help in German, Japanese and Chinese, and search it in"
            + " English.",
    footer = {"%nExample:", "  dragoman demo --port 8983"})
public final class DemoCommand extends Subcommand {
  private static final List<String> QUERIES =
      List.of(
          "protect cells with a password",
          "insert page numbers in the footer",
          "how do I rotate text?",
          "print labels",
          "spellcheck dictionary");
  private static final int QUERIES_SHOWN = 3;
  private static final int HITS_SHOWN = 3;

  @Mixin Port port;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "Where the demo keeps its index and packs. Default: ~/.local/share/dragoman/demo.")
  Path home = dataFolder().resolve("demo");

  @Option(
      names = "--site",
      paramLabel = "PATH",
      description = "Your own folder or file of documents, in the place of the help.")
  @Nullable Path ownDocuments;

  @Override
  protected void run() throws IOException, InterruptedException {
    LocalSolr.requireFreePort(port.number);
    if (ownDocuments == null) {
      serveHelp();
    } else {
      serveOwn(ownDocuments);
    }
  }

  private void serveOwn(Path documents) throws IOException, InterruptedException {
    if (!Files.isDirectory(documents)) {
      FileBytes.requireFile(documents);
    }
    Path solrHome = home.resolve("own");
    if (documents.toAbsolutePath().normalize().startsWith(solrHome.toAbsolutePath().normalize())) {
      throw new BadInputException(
          solrHome + " is made anew at each start. Keep your documents elsewhere.");
    }
    IOUtils.rm(solrHome);
    OwnSite site = new OwnSite(documents, packs(), reporter());
    reporter().status("Starting Solr");
    try (LocalSolr solr = LocalSolr.start(solrHome, port.number, site.packs().path(), List.of())) {
      Map<Language, Long> counts = site.index(new SolrConnection(solr.coreUrl()));
      counts.forEach(
          (language, count) -> out().println(language.displayName() + " documents: " + count));
      out().flush();
      site.buildPacks(counts);
      out().println("\nSolr is ready at " + solr.coreUrl() + ". Stop it with Ctrl-C.");
      out().println("Search your documents in English at " + solr.pageUrl());
      out().flush();
      solr.awaitExit();
    }
  }

  private void serveHelp() throws IOException, InterruptedException {
    Path site = home.resolve("site");
    DemoPacks packs = new DemoPacks(new PackFolder(site.resolve("packs")), packs(), reporter());
    Future<?> firstPack = Parallel.start(packs::start);
    try {
      HelpPages pages = HelpPages.fetch(reporter());
      serve(
          site,
          QUERIES,
          "queries.tsv",
          sink -> pages.read(sink, reporter()),
          () -> Parallel.await(firstPack),
          () -> packs.improve(pages));
    } catch (Fetcher.UnavailableException e) {
      reporter()
          .warn(
              "The demo's documents or dictionaries could not be downloaded: "
                  + e.getMessage()
                  + "\nRunning on a small built-in sample instead.");
      // A folder of its own, so that the sample's packs never stand in for real ones.
      Path sample = home.resolve("sample");
      Path documents =
          DemoSample.prepare(sample, new PackFolder(sample.resolve("packs")), reporter());
      serve(
          sample,
          DemoSample.QUERIES,
          "sample-queries.tsv",
          sink -> new DocumentFiles(null, reporter()).read(documents, sink),
          () -> {},
          () -> {});
    }
  }

  private interface Documents {
    void read(SourceDocument.Sink sink) throws IOException;
  }

  private void serve(
      Path solrHome,
      List<String> queries,
      String logName,
      Documents documents,
      Parallel.Job firstPack,
      Parallel.Job improvement)
      throws IOException, InterruptedException {
    Path log = DemoSample.copyResource(logName, Files.createDirectories(solrHome));
    reporter().status("Starting Solr");
    // The quick compiler alone has Solr up sooner, and leaves the cores to the packs.
    try (LocalSolr solr =
        LocalSolr.start(
            solrHome,
            port.number,
            solrHome.resolve("packs"),
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-Ddragoman.groupField=" + HelpPages.PAGE_FIELD,
                "-Ddragoman.suggestions=" + String.join("|", queries)))) {
      SolrConnection connection = new SolrConnection(solr.coreUrl());
      try {
        indexOnce(connection, documents, solrHome.resolve("indexed"));
        firstPack.run();
        showHits(connection, queries.subList(0, QUERIES_SHOWN));
      } catch (IOException e) {
        // Ctrl-C ends Solr first, which is no failure.
        if (solr.isStopped()) {
          return;
        }
        throw e;
      }
      out()
          .println(
              "\nSolr is ready at "
                  + solr.coreUrl()
                  + ". Stop it with Ctrl-C. In another terminal, try:");
      out().println("  bin/dragoman search --url " + solr.coreUrl() + " " + queries.get(0));
      out().println("or open " + solr.pageUrl());
      out().println("To see which queries of a small log fail on the German pages, run:");
      out()
          .println(
              "  bin/dragoman audit --url "
                  + solr.coreUrl()
                  + " --from en --param 'qf=title_de text_de' --param mm=100% --queries "
                  + log
                  + " -o audit.html");
      out().flush();
      Thread improver = new Thread(() -> improve(improvement), "dragoman-demo-packs");
      improver.setDaemon(true);
      improver.start();
      solr.awaitExit();
    }
  }

  private void indexOnce(SolrConnection connection, Documents documents, Path done)
      throws IOException {
    if (!Files.exists(done)) {
      Indexer indexer = new Indexer(connection, reporter());
      documents.read(indexer::add);
      Files.writeString(done, indexer.commit() + " pages\n");
    }
  }

  private void showHits(SolrConnection connection, List<String> queries) throws IOException {
    for (String query : queries) {
      out().println("\n> " + query);
      Params request =
          new Params()
              .set("defType", "clir")
              .set("clir.from", "en")
              .set("q", query)
              .set("rows", HITS_SHOWN)
              .set("tie", 0.5);
      JsonNode response = connection.select(Hits.withSnippets(request));
      // The packs that it misses are being built.
      response.withObject("/clir").remove("warnings");
      Hits.print(response, out(), new ConsoleReporter(out()));
    }
  }

  private void improve(Parallel.Job improvement) {
    try {
      improvement.run();
    } catch (IOException | BadInputException e) {
      reporter().warn("The demo goes on with the packs that it has. " + e.getMessage());
    }
  }
}
