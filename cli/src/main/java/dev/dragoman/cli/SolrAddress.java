package dev.dragoman.cli;

import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import picocli.CommandLine.Option;

/** The option that names a Solr core or collection. */
final class SolrAddress {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description =
          "The core or collection; a bare server means its core 'docs'. Default:"
              + " http://127.0.0.1:8983/solr/docs.")
  String url = "http://127.0.0.1:" + LocalSolr.DEFAULT_PORT;

  SolrConnection connect() {
    return new SolrConnection(url);
  }
}
