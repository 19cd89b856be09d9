package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Atomic updates of documents that the shipped chains have routed, or cut into topics. */
class AtomicUpdatesIT {
  private static final String RHINO =
      "Das Nashorn frisst Gras und lebt mit der Herde in der Savanne. ".repeat(20);
  private static final String COMET =
      "Der Komet zieht mit seinem Schweif auf einer Bahn um die Sonne. ".repeat(20);
  private static final String BAKER =
      "Der Bäcker knetet den Teig und schiebt das Brot in den Ofen. ".repeat(20);

  private final SolrConnection solr = new SolrConnection(SampleSolr.url());

  AtomicUpdatesIT() throws IOException {}

  @AfterEach
  void delete() throws IOException {
    solr.update(Map.of("delete", "a"), new Params().set("commit", true));
  }

  private void send(String chain, boolean commit, Map<String, Object> document) throws IOException {
    solr.update(List.of(document), new Params().set("update.chain", chain).set("commit", commit));
  }

  private void set(String id, String field, String value) throws IOException {
    send("languages", true, Map.of("id", id, field, Map.of("set", value)));
  }

  private List<String> ids(String query) throws IOException {
    return solr.select(
            new Params().set("q", query).set("fq", "id:a OR id:a#*").set("sort", "id asc"))
        .path("response")
        .findValuesAsText("id");
  }

  /** Before a commit, Solr takes the old document from its log, and after one from the index. */
  @ParameterizedTest
  @CsvSource({"languages,true", "languages,false", "topics,true", "topics,false"})
  void passagesAreKeptAndGetTheNewValue(String chain, boolean committed) throws IOException {
    send(
        "topics",
        committed,
        Map.of("id", "a", "title", "Zwei Dinge", "site_s", "zoo", "text", RHINO + COMET));
    send(chain, true, Map.of("id", "a", "site_s", Map.of("set", "park")));
    assertThat(ids("site_s:park")).containsExactly("a", "a#1", "a#2");
    assertThat(ids("site_s:zoo")).isEmpty();
    assertThat(ids("text_de:Komet")).containsExactly("a#2");

    set("a", "text", COMET + BAKER);
    assertThat(ids("text_de:Komet")).containsExactly("a#1");
    assertThat(ids("text_de:Nashorn")).isEmpty();
    assertThatThrownBy(() -> set("a#1", "site_s", "zoo")).hasMessageContaining("child doc");

    set("a", "text", "Der Bäcker hat heute den ganzen Tag geschlossen.");
    assertThat(ids("*:*")).containsExactly("a");
    assertThat(ids("text_de:Bäcker")).containsExactly("a");
  }

  @Test
  void aCopyCannotBeChangedButAnotherLanguageCanBeAdded() throws IOException {
    send("languages", true, Map.of("id", "a", "lang", "de", "text", "Ein Nashorn"));
    assertThatThrownBy(() -> set("a", "text_de", "Ein Komet"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("text_de is a copy of text");
    set("a", "text_fr", "Un rhinocéros");
    assertThat(ids("text_de:Nashorn AND text_fr:rhinocéros")).containsExactly("a");
    assertThatThrownBy(() -> set("a", "lang", "fr"))
        .hasMessageContaining("text_fr has a text of its own");
  }

  @Test
  void onlyAGuessedLanguageIsDetectedAgain() throws IOException {
    String french = "Le boulanger pétrit la pâte et met le pain dans le four chaque matin.";
    send("languages", true, Map.of("id", "a", "text", RHINO));
    set("a", "text", french);
    assertThat(ids("lang:fr AND text_fr:boulanger AND -text_de:*")).containsExactly("a");
    set("a", "lang", "es");
    set("a", "text", french + " Encore.");
    assertThat(ids("lang:es")).containsExactly("a");
  }

  @Test
  void aStatedLanguageHoldsThoughItEqualsTheGuess() throws IOException {
    send("languages", true, Map.of("id", "a", "text", RHINO));
    set("a", "lang", "de");
    set("a", "text", "The hotel has a restaurant with a view of the harbour.");
    assertThat(ids("lang:de")).containsExactly("a");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noUpdateLeavesAPassageBehind(boolean committed) throws Exception {
    Reply.to(
        "POST",
        SampleSolr.url() + "/schema",
        null,
        "application/json",
        "{add-field:{name:in_place,type:pint,indexed:false,stored:false}}".getBytes(UTF_8));
    send("topics", committed, Map.of("id", "a", "in_place", 1, "text", RHINO + COMET));
    assertThatThrownBy(() -> set("a", "in_place", "2")).hasMessageContaining("in place");
    assertThatThrownBy(
            () ->
                send(
                    "languages", true, Map.of("id", "a#1", "_root_", "a", "n_i", Map.of("set", 8))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Update a instead");
    send("languages", true, Map.of("id", "a", "text", Collections.singletonMap("set", null)));
    assertThat(ids("*:*")).containsExactly("a");
    assertThat(ids("text_de:*")).isEmpty();
  }
}
