package dev.dragoman.tests;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A core with a schema that somebody else might have written, on the tests' shared Solr. */
final class OwnCore implements Closeable {
  private static final AtomicInteger CORES = new AtomicInteger();

  final SolrConnection solr;
  private final String name = "own" + CORES.incrementAndGet();

  /** The schema has an id already. The packs are those of the folder, which is in the Solr home. */
  OwnCore(String schema, Path packs) throws IOException {
    this(schema, packs, "");
  }

  /** The same with more settings of {@code /select}, and more parameters for creating the core. */
  OwnCore(String schema, Path packs, String select, String... creation) throws IOException {
    solr = new SolrConnection(SampleSolr.url().replace("/docs", "/" + name));
    Path conf = Files.createDirectories(SampleSolr.FOLDER.resolve(name + "/conf"));
    Files.writeString(
        conf.resolve("synonyms.txt"),
        "usa, united states\n"
            + "uk, united kingdom\n"
            + "nyc, new york city\n"
            + "tv, television\n"
            + "gift, present\n"
            + "brolly => umbrella\n");
    Files.writeString(
        conf.resolve("schema.xml"),
        """
        <schema name="own" version="1.7"><uniqueKey>id</uniqueKey><field name="id" type="string"/>
        <fieldType name="string" class="solr.StrField"/><fieldType name="int" class="solr.IntPointField"/>
        %s</schema>\
        """
            .formatted(schema));
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        """
        <config><luceneMatchVersion>9.11</luceneMatchVersion><schemaFactory class="ClassicIndexSchemaFactory"/>
        <requestHandler name="/select" class="solr.SearchHandler">%s<arr name="last-components"><str>spellcheck</str><str>gloss</str></arr></requestHandler>
        <requestHandler name="/counterparts" class="dev.dragoman.solr.CounterpartsHandler"/><searchComponent name="gloss" class="dev.dragoman.solr.GlossComponent"/>
        <searchComponent name="spellcheck" class="dev.dragoman.solr.CrossLanguageSpellCheckComponent"><lst name="spellchecker"><str name="name">default</str>
        <str name="field">text_de</str><str name="classname">solr.DirectSolrSpellChecker</str></lst></searchComponent>
        <queryParser name="clir" class="dev.dragoman.solr.CrossLanguageQParserPlugin">
        <str name="packs">%s</str></queryParser></config>\
        """
            .formatted(select, packs));
    admin(new Params().set("action", "CREATE").set("name", name).override(List.of(creation)));
  }

  /** Builds a folder of packs from rows of English and another language, and returns it. */
  static Path packs(String folder, Map<String, String> rowsByLanguage) throws IOException {
    SampleSolr.url();
    Path packs = Files.createDirectories(SampleSolr.FOLDER.resolve(folder));
    for (Map.Entry<String, String> rows : rowsByLanguage.entrySet()) {
      Path glossary =
          Files.writeString(packs.resolve("rows.csv"), rows.getValue().replace(';', '\n'));
      Cli.succeed(
          "pack", "build", "en-" + rows.getKey(), "--dictionary", glossary, "--packs", packs);
    }
    return packs;
  }

  /** A text field with a type of its own. Each chain is a tokenizer and filters, with commas. */
  static String field(String name, String indexChain, String queryChain) {
    return "<field name='%s' type='%1$s_type'/><fieldType name='%1$s_type' class='solr.TextField' positionIncrementGap='100'><analyzer type='index'>%s</analyzer><analyzer type='query'>%s</analyzer></fieldType>"
        .formatted(name, chain(indexChain), chain(queryChain));
  }

  static String field(String name, String chain) {
    return field(name, chain, chain);
  }

  private static String chain(String parts) {
    StringBuilder xml = new StringBuilder();
    for (String part : parts.split(", ")) {
      xml.append(xml.isEmpty() ? "<tokenizer" : "<filter")
          .append((" name=" + part).replaceAll("=(\\S+)", "='$1'"))
          .append("/>");
    }
    return xml.toString();
  }

  /** Replaces the documents, which get the ids 1, 2 and so on. */
  void index(List<Map<String, Object>> documents) throws IOException {
    solr.update(Map.of("delete", Map.of("query", "*:*")));
    List<Map<String, Object>> numbered = new ArrayList<>();
    for (Map<String, Object> document : documents) {
      numbered.add(new HashMap<>(document));
      numbered.get(numbered.size() - 1).put("id", Integer.toString(numbered.size()));
    }
    solr.update(numbered, new Params().set("commit", true));
  }

  /** The same for texts of one field, with " / " between them. */
  void index(String field, String texts) throws IOException {
    index(Stream.of(texts.split(" / ")).map(text -> Map.<String, Object>of(field, text)).toList());
  }

  JsonNode select(String parser, List<String> params) throws IOException {
    return solr.select(
        new Params()
            .set("defType", parser)
            .set("clir.from", "en")
            .set("fl", "id,score")
            .set("rows", 1000)
            .override(params));
  }

  /** The scores by id, the best first. */
  static Map<String, Double> hits(JsonNode response) {
    Map<String, Double> hits = new LinkedHashMap<>();
    response
        .at("/response/docs")
        .forEach(hit -> hits.put(hit.path("id").asText(), hit.path("score").asDouble()));
    return hits;
  }

  private static void admin(Params params) throws IOException {
    new SolrConnection(SampleSolr.url().replace("/docs", "/admin")).request("/cores", params);
  }

  @Override
  public void close() throws IOException {
    admin(new Params().set("action", "UNLOAD").set("core", name).set("deleteInstanceDir", true));
  }
}
