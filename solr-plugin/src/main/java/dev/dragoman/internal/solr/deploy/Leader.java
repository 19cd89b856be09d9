package dev.dragoman.internal.solr.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrRequestHandler;
import org.jspecify.annotations.Nullable;

/**
 * The core whose index a follower replicates, and whose packs it copies.
 *
 * @param url that of the core
 * @param user the name and password with which the follower replicates, if it has any
 */
public record Leader(String url, @Nullable String user) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_MILLIS = 120_000;

  /** Null unless the core's replication handler makes it a follower. */
  public static @Nullable Leader of(SolrCore core) {
    PluginBag.PluginHolder<SolrRequestHandler> handler =
        core.getRequestHandlers().getRegistry().get("/replication");
    PluginInfo info = handler == null ? null : handler.getPluginInfo();
    Object section =
        info == null
            ? null
            : Stream.of("follower", "slave")
                .map(info.initArgs::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    SolrParams settings =
        section instanceof NamedList<?> list ? list.toSolrParams() : new ModifiableSolrParams();
    if (section instanceof Map<?, ?> map) {
      // The Config API's sections are maps.
      map.forEach(
          (name, value) ->
              ((ModifiableSolrParams) settings).set(name.toString(), String.valueOf(value)));
    }
    String url = settings.get("leaderUrl", settings.get("masterUrl", "")).strip();
    String name = settings.get("httpBasicAuthUser");
    return url.isEmpty() || !settings.getBool("enable", true)
        ? null
        : new Leader(
            url.replaceFirst("(/replication)?/*$", ""),
            name == null ? null : name + ":" + settings.get("httpBasicAuthPassword", ""));
  }

  /** The SHA-256 of each of its files, by name. */
  Map<String, String> files(String handler) throws IOException {
    JsonNode files = ask(handler, "action=list").path("files");
    if (!files.isObject()) {
      throw new IOException(url + " runs an older Dragoman, which does not list its files.");
    }
    Map<String, String> digests = new TreeMap<>();
    files.fieldNames().forEachRemaining(name -> digests.put(name, files.path(name).asText()));
    return digests;
  }

  /** A piece of a file; empty at its end. */
  byte[] read(String handler, String name, String digest, long offset) throws IOException {
    return Base64.getDecoder()
        .decode(
            ask(
                    handler,
                    "action=read&name="
                        + URLEncoder.encode(name, UTF_8)
                        + "&sha256="
                        + URLEncoder.encode(digest, UTF_8)
                        + "&offset="
                        + offset)
                .path("bytes")
                .asText());
  }

  /** Not by Solr's shard handler, which would not send the follower's password. */
  private JsonNode ask(String handler, String query) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection)
            URI.create(url + handler + "?wt=json&" + query).toURL().openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    if (user != null) {
      connection.setRequestProperty(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
    }
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      int status = connection.getResponseCode();
      connection.disconnect();
      throw new IOException(url + handler + " answers with status " + status + ".");
    }
    try (InputStream body = connection.getInputStream()) {
      return JSON.readTree(body);
    }
  }

  /** Without the password. */
  @Override
  public String toString() {
    return url;
  }
}
