package dev.dragoman.cli.client;

import dev.dragoman.cli.server.LocalSolr;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a Solr core or collection. */
public final class SolrAddress {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description =
          "The core or collection; a bare server means its core 'docs'. Default:"
              + " http://127.0.0.1:8983/solr/docs.")
  public @Nullable String url;

  @Option(
      names = "--user",
      paramLabel = "NAME:PASSWORD",
      description =
          "For basic authentication. DRAGOMAN_USER does the same, and keeps the password out of the"
              + " list of processes.")
  @Nullable String user;

  public boolean isGiven() {
    return url != null;
  }

  public SolrConnection connect() {
    return new SolrConnection(
        Objects.requireNonNullElse(url, "http://127.0.0.1:" + LocalSolr.DEFAULT_PORT),
        user != null ? user : System.getenv("DRAGOMAN_USER"));
  }
}
