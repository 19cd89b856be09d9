package dev.dragoman.internal.formats.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.Samples;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.internal.formats.trec.TrecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionsTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"_id\": \"d1\", \"text\": \"Ofen\", \"metadata\": {\"a\": 1}}",
            "{\"docid\": \"d1\", \"text\": \"Ofen\", \"lang\": \"und\"}",
        "{\"id\": \"d1\", \"contents\": \"Ofen\", \"time\": null}", "doc_id\ttext\nd1\tOfen\n",
        "<DOC>\n<DOCNO> d1 </DOCNO>\n<DATE>1990</DATE>\n<TEXT>\n<P>Ofen</P>\n</TEXT>\n</DOC>\n"
      })
  void publicCollectionsGiveTheStandardFields(String text) throws IOException {
    assertThat(samples.documents(samples.write("corpus", text)))
        .singleElement()
        .satisfies(
            document ->
                assertThat(document.fields()).hasToString("{\"id\":\"d1\",\"text\":\"Ofen\"}"));
  }

  @Test
  void aLibrariansCodeNamesItsLanguage() throws IOException {
    assertThat(
            samples.documents(
                samples.write(
                    "a.jsonl", "{\"id\": 1, \"lang\": \"gre\"}\n{\"id\": 2, \"lang\": \"cze\"}")))
        .extracting(document -> document.fields().path("lang").asText())
        .containsExactly("el", "cs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"id\": \"51\", \"query\": \"hot oven\"}",
        "{\"_id\": 51, \"text\": \"hot oven\", \"metadata\": {}}",
        "{\"topic_id\": \"51\", \"topics\": [{\"lang\": \"deu\", \"topic_title\": \"Ofen\"},"
            + " {\"lang\": \"eng\", \"topic_title\": \"hot oven\"}]}",
        "<top>\n<num> Number: 051\n<title> Topic: hot\noven\n\n<desc> Description:\nWhy?\n</top>\n",
        "<top><num>51</num><DE-title>Ofen</DE-title><EN-title>hot oven</EN-title></top>",
        "<?xml version='1.0'?><topics><topic number=\"51\"><query>hot oven</query></topic></topics>"
      })
  void topicsAreReadInEveryShape(String text) throws IOException {
    assertThat(Topics.read(samples.write("topics", text), Language.ENGLISH, Reporter.SILENT))
        .isEqualTo(Map.of("51", "hot oven"));
  }

  @Test
  void aHeaderSaysWhichColumnIsWhich() throws IOException {
    assertThat(
            TrecFiles.readQrels(
                samples.write("qrels.tsv", "Score\tnote\tcorpus-id\tquery-id\n2\tin part\ta\tq1\n"),
                Reporter.SILENT))
        .isEqualTo(Map.of("q1", Map.of("a", 2.0)));
  }

  @Test
  void jsonBelowACommentIsNotTakenForATable() throws IOException {
    Path topics = samples.write("topics", "// mine\n{\"id\":\"q1\",\"query\":\"oven\"}\n");
    assertThatThrownBy(() -> Topics.read(topics, null, Reporter.SILENT))
        .hasMessageContainingAll("line 1", "JSON");
  }

  @Test
  void commentsAndTrailingFieldsAreIgnored() throws IOException {
    Map<String, Map<String, Double>> expected =
        Map.of("q1", Map.of("a#0", 2.0), "q2", Map.of("b", 1.0));
    assertThat(
            TrecFiles.readQrels(
                samples.write("qrels", "# one\nq1 0 a#0 2\n# and two more words\nq2 0 b 1\n"),
                Reporter.SILENT))
        .isEqualTo(expected);
    assertThat(
            TrecFiles.readRun(
                samples.write("run", "q1 Q0 a#0 1 2 mine # best, by far\nq2 Q0 b 1 1 mine 17\n"),
                Reporter.SILENT))
        .isEqualTo(expected);
  }
}
