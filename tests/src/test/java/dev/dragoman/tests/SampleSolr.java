package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.IOUtils;

/** One real Solr with the packaged plugin and the demo's sample, shared by the tests of a JVM. */
final class SampleSolr {
  static final Path SAMPLE = Cli.CHECKOUT.resolve("cli/src/main/resources/dev/dragoman/cli/demo");
  static final Path FOLDER =
      Path.of("target/sample-solr", Long.toString(ProcessHandle.current().pid())).toAbsolutePath();
  static final Path PACKS = FOLDER.resolve("packs");

  private static final TestSolr SOLR = start();

  private SampleSolr() {}

  private static TestSolr start() {
    try {
      IOUtils.rm(FOLDER);
      Cli.samplePacks(PACKS);
      // A field that somebody else set up, with a stock analyzer and no language in its name.
      String schema =
          Files.readString(Cli.CHECKOUT.resolve("configsets/multilingual/conf/managed-schema.xml"))
              .replace(
                  "</schema>",
                  """
                  <field name="legacy" type="stock"/>
                  <field name="vector" type="vector"/>
                  <fieldType name="vector" class="solr.DenseVectorField" vectorDimension="2"/>
                  <fieldType name="stock" class="solr.TextField">
                    <analyzer class="org.apache.lucene.analysis.de.GermanAnalyzer"/>
                  </fieldType></schema>\
                  """);
      AtomicFile.write(
          FOLDER.resolve("configsets/multilingual/conf/managed-schema.xml"),
          out -> out.write(schema.getBytes(UTF_8)));
      TestSolr solr = TestSolr.start(FOLDER, PACKS, List.of());
      Path more =
          Files.writeString(
              FOLDER.resolve("more.jsonl"),
              """
              {"id":"en-tea","lang":"EN-gb","title":"Afternoon tea","text":"Tea is served with sandwiches.","year_i":1840}
              {"id":"legacy","legacy":"Die Türme der Kathedralen"}
              """);
      Cli.succeed("index", "--url", solr.coreUrl(), SAMPLE.resolve("documents.jsonl"), more);
      return solr;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String url() {
    return SOLR.coreUrl();
  }

  /** Sends a {@code clir} query with more parameters, each written as name=value. */
  static JsonNode select(String query, String... params) throws IOException {
    return new SolrConnection(url())
        .select(
            new Params()
                .set("defType", "clir")
                .set("q", query)
                .set("fl", "id,score")
                .set("rows", 50)
                .set("clir.from", "en")
                .override(List.of(params)));
  }

  static List<String> ids(String query, String... params) throws IOException {
    return select(query, params).path("response").findValuesAsText("id");
  }
}
