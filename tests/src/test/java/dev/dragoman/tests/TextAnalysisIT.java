package dev.dragoman.tests;

import static dev.dragoman.tests.SampleSolr.ids;
import static dev.dragoman.tests.SampleSolr.select;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextAnalysisIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "the volcano,en",
    "der Vulkan,de",
    "火山はどこ,ja",
    "熊猫和火山,zh",
    "NHK:火山はどこ,ja",
    "url:\"of the and\" der Vulkan,de"
  })
  void theQuerysLanguageIsDetected(String query, String language) throws IOException {
    JsonNode response = select(query, "clir.from=");
    assertThat(response.at("/clir/from").asText()).isEqualTo(language);
    assertThat(response.path("response").findValuesAsText("id")).contains("ja-fuji");
  }

  @Test
  void anAmbiguousQueryIsSearchedInEachLanguage() throws IOException {
    assertThat(select("museum", "clir.from=auto").at("/clir/detected").toString())
        .contains("\"en\"", "\"de\"");
    assertThat(ids("1964", "clir.from=auto")).containsExactly("ja-train");
  }

  @Test
  void documentsWithoutALanguageAreRoutedAndLongOnesSplitIntoTopics() throws IOException {
    String text =
        "Das Nashorn frisst Gras und lebt mit der Herde in der Savanne. ".repeat(20)
            + "Der Komet zieht mit seinem Schweif auf einer Bahn um die Sonne. ".repeat(20);
    Path file =
        Files.writeString(
            folder.resolve("long.jsonl"),
            "{\"id\":\"long\",\"site_s\":\"zoo\",\"text\":\"" + text + "\"}");
    for (int time = 0; time < 2; time++) {
      Cli.succeed("index", "--url", SampleSolr.url(), "--param", "update.chain=topics", file);
    }
    assertThat(ids("text_de:Komet", "fq=site_s:zoo")).containsExactly("long#2");
    assertThat(ids("parent_s:long")).hasSize(2);
    new SolrConnection(SampleSolr.url())
        .update(Map.of("delete", "long"), new Params().set("commit", true));
    assertThat(ids("parent_s:long")).isEmpty();
    assertThat(
            Cli.succeed("segment", "topics", Files.writeString(folder.resolve("long.txt"), text)))
        .containsOnlyOnce("\n=")
        .contains("Savanne.\n==========\nDer Komet");
  }

  @Test
  void openNlpsPublishedModelTagsInSolrAndOnTheCommandLine() throws IOException {
    SolrConnection solr = new SolrConnection(SampleSolr.url());
    Path model = SampleSolr.PACKS.resolve("opennlp.bin");
    try (InputStream in = getClass().getResourceAsStream("/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin")) {
      Files.copy(in, model);
    }
    solr.upload(
        "/schema",
        new Params(),
        Files.writeString(
            folder.resolve("type.json"),
            """
            {"add-field-type": {"name": "tagged", "class": "solr.TextField", "analyzer":
              {"tokenizer": {"name": "standard"}, "filters": [{"name": "dragomanTagging", "model": "opennlp.bin"}]}}}\
            """));
    assertThat(
            solr.request(
                    "/analysis/field",
                    new Params()
                        .set("analysis.fieldtype", "tagged")
                        .set("analysis.fieldvalue", "The dog slept"))
                .findValuesAsText("type"))
        .endsWith("DET/B-NP", "NOUN/I-NP", "VERB/O");
    assertThat(
            Cli.succeed(
                "tag",
                "run",
                "--model",
                model,
                Files.writeString(folder.resolve("words.txt"), "The\ndog\n")))
        .isEqualTo("The DET B-NP\ndog NOUN I-NP\n\n");
    Path text =
        Files.writeString(
            folder.resolve("text.tsv"),
            "The big dog bites cats\tDer Hund beißt Katzen\n"
                + "The big dog sleeps\tDer Hund schläft\n"
                + "The big dog eats\tDer Hund frisst\n"
                + "A cat sleeps\tEine Katze schläft\n");
    assertThat(Cli.succeed("lexicon", "en-de", text, "--tagger", "en=" + model))
        .startsWith("big dog\t");
  }

  @Test
  void modelsAreTrainedAndRunByTheCommands() throws IOException {
    String sentence =
        "# text = Dogs bark\n"
            + "1-2\tDogsbark\t_\t_\t_\t_\t_\t_\t_\t_\n"
            + "1\tDogs\tdog\t%s\t_\t_\t2\tnsubj\t_\t_\n"
            + "2\tbark\tbark\t%s\t_\t_\t0\troot\t_\t_\n\n";
    Path model = folder.resolve("model");
    Cli.succeed(
        "tag",
        "train",
        Files.writeString(
            folder.resolve("train.conllu"), sentence.formatted("NOUN", "VERB").repeat(3)),
        "-o",
        model);
    assertThat(
            Cli.succeed(
                "tag",
                "run",
                "--model",
                model,
                Files.writeString(folder.resolve("in.conllu"), sentence.formatted("_", "_"))))
        .isEqualTo(sentence.formatted("NOUN", "VERB"));
    Path raw = Files.writeString(folder.resolve("raw.txt"), "学生喜欢音乐。\n\n老师喜欢学生。\n");
    assertThat(Cli.refuse("segment", "words", "--model", model, raw))
        .contains("not a DragomanSegmenter model");
    Cli.succeed("segment", "train", raw, "-o", model);
    assertThat(Cli.succeed("segment", "words", "--model", model, raw).replace(" ", ""))
        .isEqualTo(Files.readString(raw));
    assertThat(
            Cli.succeed(
                "detect",
                Files.writeString(
                    folder.resolve("lines.txt"),
                    "Où est la gare de Lyon ?\n42\nГде находится вокзал?\n")))
        .isEqualTo("fr\nund\nru\n");
  }

  @Test
  void labelledChildrenAreRouted() throws IOException {
    SolrConnection solr = new SolrConnection(SampleSolr.url());
    solr.update(
        List.of(
            Map.of(
                "id",
                "post",
                "replies",
                List.of(Map.of("id", "reply", "lang", "de", "text", "Zwei Giraffen")))),
        new Params().set("commit", true));
    assertThat(ids("text_de:Giraffe")).containsExactly("reply");
    solr.update(Map.of("delete", "post"), new Params().set("commit", true));
  }

  @Test
  void aDetectedLanguageWithoutAPackIsReported() throws IOException {
    assertThat(select("где вулкан", "clir.from=auto").at("/clir/warnings").toString())
        .contains("ru", "pack build");
  }
}
