package dev.dragoman.internal.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** Gets files from their publishers, or from the mirror that stands in for them. */
record Web(Map<String, String> environment) {
  static final Duration CONNECT_PATIENCE = Duration.ofSeconds(15);

  /** Fetches into a file of the folder. */
  Path get(URI publisher, Path folder) throws IOException {
    String mirror = environment.get("DRAGOMAN_MIRROR");
    URI address =
        mirror == null
            ? publisher
            : URI.create(
                mirror.replaceFirst("/$", "")
                    + publisher.getRawPath()
                    + (publisher.getRawQuery() == null ? "" : "?" + publisher.getRawQuery()));
    Path file = folder.resolve("download");
    try {
      if (!(address.toURL().openConnection() instanceof HttpURLConnection connection)) {
        throw new IOException("not an HTTP address");
      }
      connection.setConnectTimeout((int) CONNECT_PATIENCE.toMillis());
      connection.setReadTimeout((int) CONNECT_PATIENCE.multipliedBy(4).toMillis());
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        if (Archives.copy(in, file, Archives.MOST_BYTES) < connection.getContentLengthLong()) {
          throw new IOException("the download was cut short");
        }
      }
      return file;
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          address
              + " could not be fetched ("
              + (e instanceof UnknownHostException ? "unknown host" : e.getMessage())
              + ")",
          e);
    }
  }
}
