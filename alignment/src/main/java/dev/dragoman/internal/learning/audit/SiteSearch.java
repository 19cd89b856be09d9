package dev.dragoman.internal.learning.audit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.formats.trec.Topics;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Sends a site's own kind of request to its Solr, at a bounded rate. Not thread-safe. */
public final class SiteSearch {
  /**
   * Components that cost time, or change the form of the hits, and tell nothing of a translation.
   */
  private static final List<String> SWITCHED_OFF =
      List.of("facet", "hl", "group", "spellcheck", "stats", "mlt", "expand", "clir.gloss");

  /** A core or collection. A request that it refuses is a {@link BadInputException}. */
  public interface Solr {
    JsonNode send(String handler, Map<String, List<String>> parameters) throws IOException;
  }

  private final Solr solr;
  private final Map<String, List<String>> given;
  private final long nanosBetween;
  private long lastSent;

  /**
   * Searches with the parameters of each log entry.
   *
   * @param given parameters that replace those of the log
   */
  public SiteSearch(Solr solr, Map<String, List<String>> given, double requestsPerSecond) {
    this.solr = solr;
    this.given = Map.copyOf(given);
    this.nanosBetween = (long) (TimeUnit.SECONDS.toNanos(1) / requestsPerSecond);
    this.lastSent = System.nanoTime() - nanosBetween;
  }

  /** The request as the site would send it with {@code defType=clir}. */
  Request whole(QueryLog.Entry query) {
    Map<String, List<String>> parameters = new LinkedHashMap<>(query.parameters());
    parameters.putAll(given);
    return new Request(query.handler(), parameters)
        .with(QueryLog.OWN_REQUEST, "audit")
        .with("defType", "clir")
        .with("q", query.text());
  }

  /** The same, asking only for the exact number of hits and the {@code clir} section. */
  Request bare(QueryLog.Entry query) {
    Request request = whole(query).with("rows", 0).with("fl", "*").with("clir.report", true);
    for (String component : SWITCHED_OFF) {
      request = request.with(component, false);
    }
    request.parameters.keySet().removeIf(name -> name.matches("json\\..*|minExactCount"));
    return request;
  }

  /** A request that is ready to be sent, or to be varied. */
  final class Request {
    private final String handler;
    private final Map<String, List<String>> parameters;

    private Request(String handler, Map<String, List<String>> parameters) {
      this.handler = handler;
      this.parameters = parameters;
    }

    Request with(String name, Object value) {
      return withAll(name, List.of(value.toString()));
    }

    /** Adds a filter to the site's own. */
    Request filteredBy(String filter) {
      List<String> filters = new ArrayList<>(parameters.getOrDefault("fq", List.of()));
      filters.add(filter);
      return withAll("fq", filters);
    }

    /** Asks for a text of the audit's own, all of whose words are required. */
    Request forAllWordsOf(String text) {
      return with("q", Topics.asWords(text)).requiringAllWords();
    }

    Request requiringAllWords() {
      return with("mm", "100%").with("clir.relax", false);
    }

    private Request withAll(String name, List<String> values) {
      Map<String, List<String>> changed = new LinkedHashMap<>(parameters);
      changed.put(name, values);
      return new Request(handler, changed);
    }

    Response send() throws IOException {
      try {
        TimeUnit.NANOSECONDS.sleep(lastSent + nanosBetween - System.nanoTime());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("The audit was interrupted.");
      }
      lastSent = System.nanoTime();
      JsonNode body = solr.send(handler, parameters);
      return new Response(body, System.nanoTime() - lastSent);
    }
  }
}
