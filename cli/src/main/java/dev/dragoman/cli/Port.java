package dev.dragoman.cli;

import dev.dragoman.cli.server.LocalSolr;
import picocli.CommandLine.Option;

/** The option that chooses a local Solr's port. */
final class Port {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
  int number = LocalSolr.DEFAULT_PORT;
}
