package dev.dragoman.cli.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.trec.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches Solr across languages. */
@Command(
    name = "search",
    description = "Search across languages, and print hits or, for a file of topics, a TREC run.",
    footer = {
      "%nExamples:",
      "  dragoman search insert page numbers",
      "  dragoman search --from de --topics topics.tsv > run.txt"
    })
public final class SearchCommand extends Subcommand {
  @Mixin SolrAddress solr;

  @Option(
      names = "--from",
      paramLabel = "LANG",
      description = "The language of the query. Default: detected.")
  @Nullable String from;

  @Option(
      names = "--qf",
      paramLabel = "FIELDS",
      description = "The fields to search. Default: every language field.")
  @Nullable String fields;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Hits a query. Default: 10, or 1000 for topics.")
  @Nullable Integer rows;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Any other Solr parameter, such as fq=lang:de.")
  List<String> params = new ArrayList<>();

  @Option(
      names = "--topics",
      paramLabel = "FILE",
      description = "Rows of an id and a query, whose text is taken as words, not syntax.")
  @Nullable Path topics;

  @Parameters(paramLabel = "QUERY", description = "What to search for.")
  List<String> words = new ArrayList<>();

  @Override
  protected void run() throws IOException {
    for (String word : words) {
      if (word.startsWith("--")) {
        throw new CommandLine.ParameterException(
            spec.commandLine(), "Unknown option: '" + word + "'");
      }
    }
    if (words.isEmpty() == (topics == null)) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "Give either a query or --topics.");
    }
    SolrConnection connection = solr.connect();
    if (topics == null) {
      Hits.print(
          connection.select(Hits.withSnippets(request(String.join(" ", words), 10))),
          out(),
          reporter());
      return;
    }
    Map<String, String> queries =
        Topics.read(topics, Language.find(String.valueOf(from)).orElse(null), reporter());
    int done = 0;
    for (Map.Entry<String, String> topic : queries.entrySet()) {
      JsonNode response =
          connection.select(request(Topics.asWords(topic.getValue()), 1000).set("fl", "id,score"));
      int rank = 0;
      for (JsonNode hit : response.path("response").path("docs")) {
        out()
            .println(
                topic.getKey()
                    + " Q0 "
                    + hit.path("id").asText().replaceAll("\\s", "%20")
                    + " "
                    + ++rank
                    + " "
                    + hit.path("score").asText()
                    + " dragoman");
      }
      reporter().progress("Searching", ++done, queries.size());
    }
  }

  private Params request(String query, int defaultRows) {
    Params request =
        new Params()
            .set("defType", "clir")
            .set("q", query)
            .set("rows", Objects.requireNonNullElse(rows, defaultRows));
    if (from != null) {
      request.set("clir.from", from);
    }
    if (fields != null) {
      request.set("qf", fields);
    }
    return request.override(params);
  }
}
