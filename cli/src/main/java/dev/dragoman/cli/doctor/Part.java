package dev.dragoman.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * Something of Dragoman's that a core's configuration can have.
 *
 * @param type its class in {@code dev.dragoman.solr}
 * @param kind what the Config API calls it
 * @param list the handler's list of components that must name it, or ""
 */
record Part(String type, String purpose, String kind, String name, String list) {
  static final Part PARSER =
      new Part("CrossLanguageQParserPlugin", "queries", "queryparser", "clir", "");

  static final List<Part> OPTIONAL =
      List.of(
          new Part(
              "CrossLanguageComponent",
              "warming, and fewer rounds to the shards",
              "searchcomponent",
              "clir",
              "first-components"),
          new Part(
              "FusionComponent",
              "fusing rankings",
              "searchcomponent",
              "fusion",
              "first-components"),
          new Part(
              "GlossComponent",
              "glosses and the digest",
              "searchcomponent",
              "gloss",
              "last-components"),
          new Part("PacksHandler", "pack deploy", "requesthandler", "/packs", ""),
          new Part("SearchPageHandler", "the search page", "requesthandler", "/search", ""),
          new Part("ConcordanceHandler", "the concordance", "requesthandler", "/concordance", ""),
          new Part(
              "CounterpartsHandler",
              "a document's translations",
              "requesthandler",
              "/counterparts",
              ""));

  /** Its section in the answer of {@code /config}. */
  String section() {
    return kind.equals("searchcomponent")
        ? "searchComponent"
        : kind.equals("requesthandler") ? "requestHandler" : "queryParser";
  }

  /** The command of the Config API that adds it. The prefix is that of a Solr package, or "". */
  JsonNode command(String prefix) {
    ObjectNode command = JsonNodeFactory.instance.objectNode();
    command
        .putObject("add-" + kind)
        .put("name", name)
        .put("class", prefix + "dev.dragoman.solr." + type);
    return command;
  }
}
