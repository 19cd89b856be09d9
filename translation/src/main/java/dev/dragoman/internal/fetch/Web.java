package dev.dragoman.internal.fetch;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Scratch;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLHandshakeException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.TruncatedChunkException;
import org.apache.hc.core5.http.protocol.HttpContext;

/** Downloads files. A host that did not answer, or stayed busy, is not asked again. Thread-safe. */
final class Web {
  /** The variable with an address that stands in for all hosts. */
  static final String STAND_IN = "DRAGOMAN_MIRROR";

  private static final int MAX_REQUESTS_PER_HOST = 2;
  private final Retries retries;
  private final Http http;
  private final Map<String, Semaphore> turns = new ConcurrentHashMap<>();
  private final String standIn;
  private final Map<String, String> deadHosts = new ConcurrentHashMap<>();

  Web(Map<String, String> environment, Reporter reporter) {
    this.retries =
        new Retries(HttpStatus.SC_TOO_MANY_REQUESTS) {
          /** Without a time to come back at, a 503 is a mirror that is down: the next is tried. */
          @Override
          protected boolean isBusy(HttpResponse response) {
            return super.isBusy(response)
                || (response.getCode() == HttpStatus.SC_SERVICE_UNAVAILABLE
                    && response.containsHeader(HttpHeaders.RETRY_AFTER));
          }

          @Override
          protected void onWait(HttpResponse response, long seconds) {
            reporter.status("The server is busy. Trying again in " + seconds + " s.");
          }
        };
    this.http = new Http(environment, Duration.ofMinutes(1), retries, new KeepingTls());
    this.standIn = environment.getOrDefault(STAND_IN, "").strip().replaceFirst("/+$", "");
  }

  /** An address without its password. */
  static String shown(String address) {
    return address.replaceFirst("//[^/]*@", "//");
  }

  /** Fetches from a publisher, or from the mirror that stands in for all of them. */
  Path getPublished(URI publisher, Path folder) throws IOException {
    return get(
        standIn.isEmpty()
            ? publisher.toString()
            : standIn
                + publisher.getRawPath()
                + (publisher.getRawQuery() == null ? "" : "?" + publisher.getRawQuery()),
        folder);
  }

  /** Fetches into a file of the folder. */
  Path get(String address, Path folder) throws IOException {
    Path file = folder.resolve("download");
    try {
      download(new URI(address), file);
      return file;
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException(shown(address) + " is no address, or is redirected to none", e);
    } catch (IOException e) {
      throw Scratch.naming(folder, e) != e
          ? e
          : new IOException(shown(address) + " could not be fetched (" + Http.reason(e) + ")", e);
    }
  }

  private void download(URI address, Path file) throws IOException, URISyntaxException {
    if (!String.valueOf(address.getScheme()).matches("https?") || address.getHost() == null) {
      throw new IOException("not an HTTP address");
    }
    String host = HttpHost.create(address).toURI();
    HttpGet request = new HttpGet(new URI(shown(address.toString())));
    // A turn lasts through the waits, so that a busy host gets no other requests meanwhile.
    Semaphore turn = turns.computeIfAbsent(host, unused -> new Semaphore(MAX_REQUESTS_PER_HOST));
    turn.acquireUninterruptibly();
    try {
      if (deadHosts.containsKey(host)) {
        throw new IOException(deadHosts.get(host));
      }
      http.send(
          request,
          address.getUserInfo(),
          response -> {
            if (response.getCode() != HttpStatus.SC_OK) {
              String reason = "HTTP status " + response.getCode();
              if (retries.isBusy(response)) {
                deadHosts.put(host, reason);
              }
              throw new IOException(reason);
            }
            try {
              return Archives.copy(response.getEntity().getContent(), file, Archives.MAX_BYTES);
            } catch (IOException e) {
              // Or closing would read the rest, which may have no end.
              request.cancel();
              throw e;
            }
          });
    } catch (UnknownHostException
        | ConnectException
        | NoRouteToHostException
        | ConnectTimeoutException
        | SSLHandshakeException
        | NoHttpResponseException e) {
      deadHosts.put(host, Http.reason(e));
      throw e;
    } catch (ConnectionClosedException | TruncatedChunkException e) {
      throw new IOException("the download was cut short", e);
    } finally {
      turn.release();
    }
  }

  private static final class KeepingTls extends DefaultRedirectStrategy {
    @Override
    public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
        throws HttpException {
      URI to = super.getLocationURI(request, response, context);
      if ("https".equals(request.getScheme()) && !"https".equals(to.getScheme())) {
        throw new ProtocolException("it is redirected to an address without TLS");
      }
      return to;
    }

    /** Servers leave spaces in the address, and browsers bear with them. */
    @Override
    protected URI createLocationURI(String location) throws ProtocolException {
      return super.createLocationURI(location.replace(" ", "%20"));
    }
  }
}
