package dev.dragoman.cli.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.client.Params;
import dev.dragoman.internal.io.Cells;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/** Prints a search response for a person. */
public final class Hits {
  private static final int TRANSLATIONS_SHOWN = 3;
  private static final int MAX_SNIPPET_LENGTH = 200;
  private static final int CONTEXT_BEFORE = 60;

  private Hits() {}

  public static Params withSnippets(Params request) {
    return request
        .set("fl", "id,lang,title,score")
        .set("hl", true)
        .set("hl.requireFieldMatch", true)
        .set("hl.tag.pre", "[")
        .set("hl.tag.post", "]");
  }

  /** The hits go to the output; how the query was translated goes to the reporter. */
  public static void print(JsonNode response, PrintWriter out, Reporter reporter) {
    JsonNode section = response.path("clir");
    if (!section.path("detected").isEmpty()) {
      reporter.status(
          "  detected: " + section.path("detected").toString().replaceAll("[^a-z]+", " ").strip());
    }
    section.path("words").forEach(word -> describe(word).ifPresent(reporter::status));
    section
        .path("untranslated")
        .forEach(word -> reporter.status("  " + Cells.oneLine(word.asText()) + ": no translation"));
    section
        .path("corrected")
        .properties()
        .forEach(
            word ->
                reporter.status(
                    "  "
                        + Cells.oneLine(
                            word.getKey() + ": taken for " + word.getValue().asText())));
    section.path("warnings").forEach(warning -> reporter.warn(warning.asText()));
    int rank = 0;
    for (JsonNode hit : response.path("response").path("docs")) {
      String id = hit.path("id").asText();
      out.printf(
          Locale.ROOT,
          "%2d. [%s] %s  (%.2f)%n",
          ++rank,
          Cells.oneLine(hit.path("lang").asText("?")),
          Cells.oneLine(id + "  " + hit.path("title").asText()),
          hit.path("score").asDouble());
      snippet(response.path("highlighting").path(id))
          .ifPresent(snippet -> out.println("    " + snippet));
    }
    out.flush();
    if (rank == 0) {
      reporter.status("No hits.");
    }
  }

  private static Optional<String> describe(JsonNode word) {
    StringJoiner languages = new StringJoiner("; ");
    word.path("translations")
        .properties()
        .forEach(
            language -> {
              String best =
                  StreamSupport.stream(language.getValue().spliterator(), false)
                      .filter(item -> item.path("searched").asBoolean())
                      .limit(TRANSLATIONS_SHOWN)
                      .map(
                          item ->
                              String.format(
                                  Locale.ROOT,
                                  "%s %.2f",
                                  item.path("text").asText(),
                                  item.path("probability").asDouble()))
                      .collect(Collectors.joining(", "));
              if (!best.isEmpty()) {
                languages.add(language.getKey() + ": " + best);
              }
            });
    return languages.length() == 0
        ? Optional.empty()
        : Optional.of("  " + Cells.oneLine(word.path("source").asText() + " -> " + languages));
  }

  /** The longest highlighted passage, cut to a line around its first match. */
  private static Optional<String> snippet(JsonNode fields) {
    return StreamSupport.stream(fields.spliterator(), false)
        .map(passages -> Cells.oneLine(passages.path(0).asText()))
        .filter(text -> !text.isEmpty())
        .max(Comparator.comparingInt(String::length))
        .map(
            text -> {
              int skipped =
                  text.length() <= MAX_SNIPPET_LENGTH
                      ? 0
                      : Math.max(
                          0,
                          text.codePointCount(0, Math.max(0, text.indexOf('['))) - CONTEXT_BEFORE);
              int[] shown = text.codePoints().skip(skipped).limit(MAX_SNIPPET_LENGTH).toArray();
              String cut = new String(shown, 0, shown.length);
              return (skipped > 0 ? "…" : "") + cut + (text.endsWith(cut) ? "" : "…");
            });
  }
}
