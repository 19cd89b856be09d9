package dev.dragoman.cli.corpus;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleComparison;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Has a collection match its own articles, with one worker a shard. */
final class RemoteArticles {
  private final SolrConnection solr;

  RemoteArticles(SolrConnection solr) {
    this.solr = solr;
  }

  /** Runs {@code compareArticles} with these arguments, of which null ones are left out. */
  List<ArticleComparison> compare(Map<String, @Nullable Object> arguments) throws IOException {
    StringJoiner call = new StringJoiner(", ", "compareArticles(", ")");
    arguments.forEach(
        (name, value) -> {
          if (value != null && !value.toString().matches("[\\w.-]+")) {
            throw new BadInputException(
                "'" + value + "' cannot be the " + name + " of a streaming expression.");
          } else if (value != null) {
            call.add(name + "=" + value);
          }
        });
    int shards = solr.replicas().size();
    String expression =
        shards == 1
            ? call.toString()
            : "parallel("
                + solr.name()
                + ", "
                + call
                + ", workers="
                + shards
                + ", sort=\"source asc\")";
    List<ArticleComparison> comparisons = new ArrayList<>();
    for (JsonNode tuple :
        solr.request("/stream", new Params().set("expr", expression))
            .path("result-set")
            .path("docs")) {
      if (tuple.has("EXCEPTION")) {
        throw new IOException(
            "Solr could not match the articles: " + tuple.path("EXCEPTION").asText());
      } else if (!tuple.has("EOF")) {
        comparisons.add(
            new ArticleComparison(
                tuple.path("source").asText(),
                tuple.path("target").asText(),
                tuple.path("logOdds").asDouble(),
                tuple.path("avsim").asDouble()));
      }
    }
    return comparisons;
  }

  /** The collection's articles in one language, with their text only if it is needed. */
  List<Article> read(Language language, boolean withText) throws IOException {
    List<Article> articles = new ArrayList<>();
    Params page =
        new Params()
            .set("q", "lang:" + language)
            .set("defType", "lucene")
            .set("rows", 1000)
            .set("sort", "id asc")
            .set("fl", withText ? "id,title,text" : "id");
    solr.forEachDocument(
        page,
        document ->
            articles.add(new Article(document.path("id").asText(), Articles.textOf(document))));
    if (articles.isEmpty()) {
      throw new BadInputException("The collection has no documents in " + language + ".");
    }
    return articles;
  }
}
