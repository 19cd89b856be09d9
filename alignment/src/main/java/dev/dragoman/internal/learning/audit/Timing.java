package dev.dragoman.internal.learning.audit;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.logs.QueryLog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How long the site's own requests take with each parser, in milliseconds, the fastest first. */
record Timing(List<Double> clir, List<Double> edismax) {
  static final Timing NONE = new Timing(List.of(), List.of());

  /** Sends each request with both parsers, past Solr's cache of results. */
  static Timing of(SiteSearch site, List<QueryLog.Entry> queries, boolean staged)
      throws IOException {
    List<Double> clir = new ArrayList<>();
    List<Double> edismax = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      SiteSearch.Request request =
          site.whole(queries.get(i))
              .with("clir.staged", staged)
              .with("defType", "lucene")
              .with("dragoman.q", queries.get(i).text());
      Map<String, Response> responses = new HashMap<>();
      try {
        // Whichever is second finds the filters cached.
        for (String parser : i % 2 == 0 ? List.of("clir", "edismax") : List.of("edismax", "clir")) {
          responses.put(
              parser, request.with("q", "{!" + parser + " cache=false v=$dragoman.q}").send());
        }
      } catch (BadInputException onlyForClir) {
        continue;
      }
      Response plain = Objects.requireNonNull(responses.get("edismax"));
      // A handler that has defType among its invariants lets no parser be chosen.
      if (!plain.hasClirSection()) {
        clir.add(Objects.requireNonNull(responses.get("clir")).nanos() / 1e6);
        edismax.add(plain.nanos() / 1e6);
      }
    }
    return new Timing(clir.stream().sorted().toList(), edismax.stream().sorted().toList());
  }

  /** The time within which a share of the requests was answered. */
  static double percentile(List<Double> times, double share) {
    return times.get((int) Math.ceil(share * times.size()) - 1);
  }
}
