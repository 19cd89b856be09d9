package dev.dragoman.cli.demo;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.ConsoleReporter;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.search.Hits;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.cli.server.Port;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
  private static final int HITS_SHOWN = 3;

  @Mixin Port port;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Where the demo keeps its index. Default: ~/.local/share/dragoman/demo.")
  Path home = dataFolder().resolve("demo");

  @Override
  protected void run() throws IOException, InterruptedException {
    LocalSolr.requireFreePort(port.number);
    DemoContent content = DemoContent.prepare(home, packs(), reporter());
    reporter().status("Starting Solr");
    try (LocalSolr solr =
        LocalSolr.start(content.solrHome(), port.number, content.packs(), List.of())) {
      SolrConnection connection = new SolrConnection(solr.coreUrl());
      content.indexUnlessDone(connection);
      Reporter translations = new ConsoleReporter(out());
      for (String query : content.queries()) {
        out().println("\n> " + query);
        Params request =
            new Params()
                .set("defType", "clir")
                .set("clir.from", "en")
                .set("q", query)
                .set("rows", HITS_SHOWN)
                .set("tie", 0.5);
        Hits.print(connection.select(Hits.withSnippets(request)), out(), translations);
      }
      out()
          .println(
              "\nSolr is ready at "
                  + solr.coreUrl()
                  + ". Stop it with Ctrl-C. In another terminal, try:");
      out()
          .println(
              "  bin/dragoman search --url " + solr.coreUrl() + " " + content.queries().get(0));
      out().println("or open " + solr.pageUrl());
      out().flush();
      Thread improver = new Thread(() -> improvePacks(content), "dragoman-demo-packs");
      improver.setDaemon(true);
      improver.start();
      solr.awaitExit();
    }
  }

  private void improvePacks(DemoContent content) {
    try {
      content.improvePacks();
    } catch (IOException | BadInputException e) {
      reporter().warn("The demo goes on with the packs that it has. " + e.getMessage());
    }
  }
}
