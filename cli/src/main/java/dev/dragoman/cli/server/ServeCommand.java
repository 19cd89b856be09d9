package dev.dragoman.cli.server;

import dev.dragoman.cli.common.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a local Solr. */
@Command(
    name = "serve",
    description = "Run Solr with the plugin on loopback, in the foreground, with the core 'docs'.",
    footer = {"%nExample:", "  dragoman serve --port 8983 --home ./solr-home"})
public final class ServeCommand extends Subcommand {
  @Mixin Port port;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "The Solr home, which is made if needed. Default: ~/.local/share/dragoman/solr.")
  Path home = dataFolder().resolve("solr");

  @Override
  protected void run() throws IOException, InterruptedException {
    try (LocalSolr solr = LocalSolr.start(home, port.number, packs().path(), List.of())) {
      out().println("Solr is ready at " + solr.coreUrl());
      out().println("The search page is at " + solr.pageUrl());
      out().flush();
      solr.awaitExit();
    }
  }
}
