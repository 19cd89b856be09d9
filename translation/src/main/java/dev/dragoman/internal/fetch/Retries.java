package dev.dragoman.internal.fetch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.List;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;

/**
 * Asks a busy server again: when its Retry-After says, or after waits that double from a second.
 */
public class Retries extends DefaultHttpRequestRetryStrategy {
  /** So many waits outlast a limit that is counted by the minute. */
  private static final int MAX_RETRIES = 7;

  private static final TimeValue MAX_WAIT = TimeValue.ofMinutes(5);

  private final List<Integer> statuses;

  /** Takes the statuses that mean "busy". */
  public Retries(Integer... statuses) {
    super(
        MAX_RETRIES,
        TimeValue.ZERO_MILLISECONDS,
        List.of(
            InterruptedIOException.class,
            UnknownHostException.class,
            ConnectException.class,
            NoRouteToHostException.class,
            SSLException.class),
        List.of());
    this.statuses = List.of(statuses);
  }

  protected boolean isBusy(HttpResponse response) {
    return statuses.contains(response.getCode());
  }

  /** Called before each wait. */
  protected void onWait(HttpResponse response, long seconds) {}

  @Override
  public final boolean retryRequest(HttpResponse response, int attempts, HttpContext context) {
    TimeValue wait = getRetryInterval(response, attempts, context);
    boolean again = attempts <= MAX_RETRIES && wait.compareTo(MAX_WAIT) <= 0 && isBusy(response);
    if (again) {
      onWait(response, wait.toSeconds());
    }
    return again;
  }

  @Override
  public final TimeValue getRetryInterval(
      HttpResponse response, int attempts, HttpContext context) {
    return response.containsHeader(HttpHeaders.RETRY_AFTER)
        ? super.getRetryInterval(response, attempts, context)
        : TimeValue.ofSeconds(1L << (attempts - 1));
  }

  @Override
  public final TimeValue getRetryInterval(
      HttpRequest request, IOException failure, int attempts, HttpContext context) {
    // The first failure may be no more than a connection that the server had closed.
    return TimeValue.ofSeconds(attempts - 1L);
  }
}
