package dev.dragoman.internal.formats.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the visitors' searches in {@code solr.log}, or in the request log of Solr's Jetty. */
final class RequestLog {
  private static final int SAMPLE_LINES = 200;
  private static final Pattern ANY_LINE =
      Pattern.compile(
          "^\\d{4}-\\d\\d-\\d\\d[ T][\\d:.,]+Z? +(INFO|WARN|ERROR|DEBUG)\\b| path=\\S+ params=\\{"
              + "|\"(GET|POST) /\\S* HTTP/");

  /** Only a search has hits. Solr 10 no longer writes "webapp" before the path. */
  private static final Pattern SEARCH =
      Pattern.compile("\\bpath=(/[\\w/-]+) params=\\{(\\S*)} (?:\\S+ ){0,9}?hits=\\d+ .*?status=0");

  private static final Pattern JETTY_SEARCH =
      Pattern.compile(
          "\"GET /solr/(?!admin/)([\\w.-]+)"
              + "(/(?!admin|update|stream|sql|export|suggest|spell|terms|analysis)[\\w/-]+)"
              + "\\?(\\S*) HTTP/[\\d.]+\" 200 ");
  private static final Pattern CORE = Pattern.compile("(?:[\\[ ][cx]:|\\[)([\\w.-]+)(?=[] ])");
  private static final Pattern LOCAL_PARAMETERS =
      Pattern.compile("(?s)\\{!(?:type=)?(?:clir|e?dismax)\\b([^}]*)}(.*)");
  private static final Pattern LOCAL_PARAMETER =
      Pattern.compile("([\\w.]+)=('[^']*'|\"[^\"]*\"|\\S*)");
  private static final Pattern UNPREFIXED =
      Pattern.compile(".*\\..*|v|qf|df|mm|tie|[pq]s[23]?|pf[23]?|b[qf]|boost|uf|sow|stopwords");

  /** What belongs to one request alone, and what would send a repeated one elsewhere. */
  private static final Pattern NOT_KEPT =
      Pattern.compile(
          "q|v|_|rid|NOW|wt|version|indent|start|cursorMark|qt|shards|json|json\\.wrf|stream\\..*");

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  private final Map<String, List<String>> parameters = new LinkedHashMap<>();

  private RequestLog(String encoded) throws JsonProcessingException {
    for (String assignment : encoded.split("&", -1)) {
      String[] parts = assignment.split("=", 2);
      if (parts.length == 2) {
        add(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
      }
    }
    if (parameters.containsKey("json")) {
      JsonNode body = JSON.readTree(get("json"));
      body.path("params").properties().forEach(each -> add(each.getKey(), each.getValue()));
      add("q", body.path("query"));
      add("fq", body.path("filter"));
      add("start", body.path("offset"));
    }
  }

  static boolean isOne(TextFile file) {
    return file.peek(SAMPLE_LINES).stream().anyMatch(ANY_LINE.asPredicate());
  }

  /** Gives each search to the sink that is chosen by the names of its core and collection. */
  static void read(TextFile file, Function<List<String>, QueryLog.Sink> sinks, Skipped skipped) {
    for (String line; (line = file.readLine()) != null; ) {
      Matcher search = SEARCH.matcher(line);
      Matcher jetty = JETTY_SEARCH.matcher(line);
      try {
        if (search.find()) {
          String before = line.substring(0, search.start());
          // A slow request is logged twice.
          if (!before.contains("slow: ")) {
            List<String> names = CORE.matcher(before).results().map(name -> name.group(1)).toList();
            new RequestLog(search.group(2))
                .addTo(sinks.apply(names), search.group(1), file.lineNumber(), skipped);
          }
        } else if (jetty.find()) {
          new RequestLog(jetty.group(3))
              .addTo(
                  sinks.apply(List.of(jetty.group(1))), jetty.group(2), file.lineNumber(), skipped);
        }
      } catch (BadInputException tooMany) {
        throw tooMany;
      } catch (JsonProcessingException | IllegalArgumentException e) {
        skipped.add("with parameters that cannot be read", file.lineNumber());
      }
    }
  }

  private void addTo(QueryLog.Sink sink, String handler, long line, Skipped skipped) {
    if (parameters.isEmpty()) {
      skipped.add("whose parameters were not logged, as for a request with a JSON body", line);
    }
    if (!isNewSearch()) {
      return;
    }
    String text = typedText();
    if (text == null) {
      skipped.add("with a query for another parser than clir or edismax", line);
      return;
    }
    parameters.keySet().removeIf(NOT_KEPT.asMatchPredicate());
    sink.accept(new QueryLog.Entry(text, 1, handler, parameters), line);
  }

  /** Not a shard's part of a search, a further page, or the warming of a searcher. */
  private boolean isNewSearch() {
    return !get("isShard").equals("true")
        && !parameters.containsKey("shards.purpose")
        && !parameters.containsKey(QueryLog.OWN_REQUEST)
        && !get("event").endsWith("Searcher")
        && get("start").matches("0*")
        && !parameters.containsKey("cursorMark")
        && !get("q").isBlank();
  }

  /** The visitor's words. Local parameters around them become parameters of the request. */
  private @Nullable String typedText() {
    String query = get("q").strip();
    Matcher local = LOCAL_PARAMETERS.matcher(query);
    if (!local.matches()) {
      return query.startsWith("{!") ? null : query;
    }
    for (Matcher each = LOCAL_PARAMETER.matcher(local.group(1)); each.find(); ) {
      String name = each.group(1);
      String value = each.group(2).replaceFirst("(?s)^(['\"])(.*)\\1$", "$2");
      if (!name.matches("tag|key|cache|cost")) {
        parameters.put(
            UNPREFIXED.matcher(name).matches() ? name : "clir." + name,
            List.of(value.startsWith("$") ? get(value.substring(1)) : value));
      }
    }
    return local.group(2).isBlank() ? get("v") : local.group(2);
  }

  private String get(String name) {
    return parameters.getOrDefault(name, List.of("")).get(0);
  }

  private void add(String name, String value) {
    parameters.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  private void add(String name, JsonNode value) {
    if (value.isArray()) {
      value.forEach(each -> add(name, each));
    } else if (value.isValueNode()) {
      add(name, value.asText());
    } else if (value.isObject()) {
      // Without this part it would be another search, so it is passed over as another parser's.
      parameters.put("q", new ArrayList<>(List.of("{!json}")));
    }
  }
}
