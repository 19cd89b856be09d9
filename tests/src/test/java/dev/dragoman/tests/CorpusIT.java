package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class CorpusIT {
  private static final String ENGLISH =
      "In East Frisia people drink black tea with sugar and cream. The tea ceremony has fixed"
          + " rules.";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void alignsSentencesWithoutAPackAndSaysSo() throws IOException {
    Path english =
        write(
            "a.txt",
            "Dr. Meier came in 1901. He saw Paris. He saw Rome.\n\n"
                + "In 1950 he left Hamburg for good.\n");
    Path german =
        write(
            "b.txt",
            "Dr. Meier kam 1901. Er sah Paris und er sah Rom.\n\n"
                + "1950 verließ er Hamburg für immer.\n");
    Cli result = Cli.run("align", "sentences", "en-de", english, german, "--packs", folder);
    assertThat(result.err()).contains("no en-de pack");
    assertThat(result.out().replaceAll(":[0-9.]+\n", " ")).isEqualTo("[0]:[0] [1, 2]:[1] [3]:[2] ");
    assertThat(
            Cli.succeed(
                "align",
                "sentences",
                "en-de",
                english,
                german,
                "--packs",
                folder,
                "--format",
                "tsv"))
        .contains("He saw Paris. He saw Rome.\tEr sah Paris und er sah Rom.\t");
    assertThat(
            Cli.refuse(
                "align",
                "sentences",
                "en-de",
                english,
                write("empty.txt", "\n"),
                "--packs",
                folder))
        .contains("empty.txt, line 1");
  }

  @Test
  void articlesBecomeACorpusThatBuildsAPack() throws Exception {
    String noise = " 4711 <b>&</b>\\t\\u0001\\uffff 815 1234 5678.";
    Path english =
        write(
            "en.jsonl",
            "{\"id\":\"<e>\",\"text\":\"=Tea with sugar and water"
                + noise
                + " The train and the tower at the sea in 1999.\"}\n"
                + "{\"id\":\"other\",\"text\":\"A panda.\"}\n");
    Path german =
        write(
            "de.jsonl",
            "{\"id\":\"d\",\"text\":\"=Tee mit Zucker und Wasser"
                + noise
                + " Der Zug und der Turm am Meer 1999.\"}\n");
    SampleSolr.url();
    for (String format : List.of("tsv", "tmx", "moses")) {
      Path corpus = folder.resolve("corpus." + format);
      assertThat(
              Cli.succeed(
                  "align",
                  "articles",
                  "en-de",
                  english,
                  german,
                  "--packs",
                  SampleSolr.PACKS,
                  "--sentences",
                  corpus,
                  "--format",
                  format,
                  "--report",
                  folder.resolve("report.html"),
                  "--state",
                  folder.resolve("state")))
          .matches("<e>\td\t0\\.\\d+\t[0-9.]+\n");
      assertThat(Cli.succeed("pack", "build", "en-de", "--bitext", corpus, "--packs", folder))
          .contains("translations");
      assertThat(Cli.succeed("pack", "info", "en-de", "--packs", folder)).contains("2 entries");
    }
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("corpus.tmx").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("4711 <b>&</b>");
    assertThat(Files.readAllLines(folder.resolve("corpus.tsv")))
        .allMatch(line -> line.split("\t").length == 6 && !line.startsWith("="));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;e&gt;", "Zucker")
        .doesNotContain("<b>", "http");
    assertThat(folder.resolve("state")).doesNotExist();
    assertThat(
            Cli.refuse(
                "align",
                "articles",
                "en-de",
                english,
                write("bad.jsonl", "{\"id\":\"a\",\"text\":\"x\"}\nnot JSON\n"),
                "--packs",
                folder))
        .contains("bad.jsonl, line 2");
    assertThat(
            Cli.refuse(
                "align", "articles", "en-de", english, german, "--days", 2, "--packs", folder))
        .contains("en.jsonl, line 1", "'date'");
  }

  @Test
  void alignsWordsAndMinesTerms() throws IOException {
    Path text =
        write(
            "text.txt",
            "the house ||| la maison\nthe flower ||| la fleur\n\na house ||| une maison\na flower ||| une fleur\n"
                .repeat(3));
    assertThat(Cli.succeed("align", "words", "en-fr", "--tokenized", text))
        .isEqualTo("0-0 1-1\n0-0 1-1\n\n0-0 1-1\n0-0 1-1\n".repeat(3));
    Cli.succeed("lexicon", "en-fr", text, "-o", folder.resolve("terms.tsv"));
    Cli.succeed(
        "pack",
        "build",
        "en-fr",
        "--dictionary",
        folder.resolve("terms.tsv") + "^2",
        "--packs",
        folder);
    assertThat(Cli.succeed("pack", "export", "fr-en", "--packs", folder))
        .isEqualTo("fleur\tflower\t1\nmaison\thouse\t1\n");
  }

  @Test
  @Timeout(120)
  void aKilledBuildLeavesThePreviousPackWhole() throws IOException, InterruptedException {
    Path packs = folder.resolve("packs");
    Path small = write("small.csv", "house,Haus\n");
    Cli.succeed("pack", "build", "en-de", "--dictionary", small, "--packs", packs);
    byte[] before = Files.readAllBytes(packs.resolve("en-de.pack"));
    Path large =
        Files.write(
            folder.resolve("large.csv"),
            IntStream.range(0, 500_000).mapToObj(i -> "e" + i + ",d" + i).toList());
    Process build =
        Cli.launcher(folder, "pack", "build", "en-de", "--dictionary", large, "--packs", packs)
            .start();
    while (packs.toFile().list().length < 2) {
      Thread.sleep(20);
    }
    build.destroyForcibly().waitFor();
    assertThat(packs.resolve("en-de.pack")).hasBinaryContent(before);
    // A limit on the size of files fails a write as a full disk does.
    ProcessBuilder limited =
        Cli.launcher(folder, "pack", "build", "en-de", "--dictionary", large, "--packs", packs);
    limited.command(
        Stream.concat(
                Stream.of("bash", "-c", "ulimit -f 500; exec \"$@\"", "limited"),
                limited.command().stream())
            .toList());
    Process full = limited.start();
    assertThat(new String(full.getErrorStream().readAllBytes(), UTF_8))
        .contains("dragoman: ")
        .doesNotContain("\tat ");
    assertThat(full.waitFor()).isEqualTo(1);
    assertThat(packs.resolve("en-de.pack")).hasBinaryContent(before);
    assertThat(packs.toFile().list()).containsExactly("en-de.pack");
  }

  private static JsonNode counterparts(String... params) throws IOException {
    return new SolrConnection(SampleSolr.url())
        .request("/counterparts", new Params().override(List.of(params)))
        .path("counterparts");
  }

  @Test
  void solrFindsCounterpartsWithinItsFilters() throws IOException {
    JsonNode found = counterparts("text=" + ENGLISH, "clir.from=en");
    assertThat(found.findValuesAsText("id")).startsWith("de-tee").doesNotContain("de-brot");
    assertThat(found.at("/0/sentences").findValuesAsText("target"))
        .contains("Die Teezeremonie hat feste Regeln.");
    assertThat(counterparts("text=" + ENGLISH, "clir.from=en", "fq=-id:de-tee", "to=de")).isEmpty();
    assertThat(counterparts("id=de-tee", "to=zh", "threshold=0").findValuesAsText("lang"))
        .containsOnly("zh");
    assertThatThrownBy(() -> counterparts("id=nobody"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'nobody'");
    assertThatThrownBy(() -> counterparts("clir.from=en", "text=" + "x".repeat(100_001)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("100000");
  }

  @Test
  void solrPivotsAtQueryTimeAndSaysSo() throws IOException {
    JsonNode response = SampleSolr.select("Vulkan", "clir.from=de", "qf=text_ja");
    assertThat(response.at("/response/docs/0/id").asText()).isEqualTo("ja-fuji");
    assertThat(response.at("/clir/via/ja").asText()).isEqualTo("en");
    assertThat(SampleSolr.ids("Dom", "clir.from=de", "qf=text_de")).isEmpty();
    assertThat(SampleSolr.ids("Dom", "clir.from=de", "qf=text_de", "clir.expand=true"))
        .containsExactly("de-dom");
  }

  @Test
  void decomposedAccentsAlignAsComposedOnesDo() throws IOException {
    Path english =
        Files.writeString(folder.resolve("accents.en"), "Müller lives in Köln.\nHe is 77.\n");
    String german = "Müller wohnt südöstlich von Köln.\nÜbrigens wäre er 77.\n";
    List<String> results = new ArrayList<>();
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      Path file =
          Files.writeString(folder.resolve("accents.de"), Normalizer.normalize(german, form));
      results.add(
          Cli.succeed(
              "align",
              "sentences",
              "en-de",
              english,
              file,
              "--lines",
              "--packs",
              folder.resolve("none")));
    }
    assertThat(results.get(1)).startsWith("[0]:[0]").isEqualTo(results.get(0));
  }
}
