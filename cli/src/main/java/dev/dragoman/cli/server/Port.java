package dev.dragoman.cli.server;

import picocli.CommandLine.Option;

/** The option that chooses a local Solr's port. */
public final class Port {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
  public int number = LocalSolr.DEFAULT_PORT;
}
