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
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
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

  private static final List<String> BAKERY_EN =
      List.of(
          "The baker opens the shop.",
          "A cat sleeps on the oven.",
          "The child buys bread.",
          "A woman cuts the cake.",
          "The miller brings flour.",
          "A dog steals the sausage.");
  private static final List<String> BAKERY_DE =
      List.of(
          "Der Bäcker öffnet den Laden.",
          "Eine Katze schläft auf dem Ofen.",
          "Das Kind kauft Brot.",
          "Eine Frau schneidet den Kuchen.",
          "Der Müller bringt Mehl.",
          "Ein Hund stiehlt die Wurst.");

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
  void sentencesThatChangedPlacesArePairedInEveryKindOfDocument() throws IOException {
    Path packs = bakery();
    List<String> german = new ArrayList<>(BAKERY_DE);
    Collections.swap(german, 1, 4);
    Path english = write("a.md", "*" + String.join("*\n*", BAKERY_EN) + "*\n");
    Path page =
        write(
            "b.html", "<!DOCTYPE html><p>" + String.join(" ", german) + "<script>let a;</script>");
    assertThat(
            Cli.succeed("align", "sentences", "en-de", english, page, "--packs", packs)
                .replaceAll(":[0-9.]+\n", " "))
        .isEqualTo("[0]:[0] [1]:[4] [2]:[2] [3]:[3] [4]:[1] [5]:[5] ");
    assertThat(
            Cli.succeed(
                "align",
                "sentences",
                "en-de",
                english,
                page,
                "--packs",
                packs,
                "--in-order",
                "--min-probability",
                "0.5",
                "--format",
                "tsv"))
        .contains("Bäcker")
        .doesNotContain("Katze", "Müller");
    assertThat(
            Cli.succeed(
                    "align",
                    "mine",
                    "en-de",
                    english,
                    write(
                        "c.txt",
                        BAKERY_DE.get(4)
                            + " Das Klavier im Keller ist verstimmt. "
                            + BAKERY_DE.get(0)),
                    "--packs",
                    packs)
                .lines()
                .map(line -> line.replaceFirst("\t[0-9.]+$", "")))
        .containsExactlyInAnyOrder(
            BAKERY_EN.get(0) + "\t" + BAKERY_DE.get(0), BAKERY_EN.get(4) + "\t" + BAKERY_DE.get(4));
  }

  private Path bakery() throws IOException {
    Cli.succeed(
        "pack",
        "build",
        "en-de",
        "--packs",
        folder,
        "--dictionary",
        write(
            "bakery.txt",
            "baker Bäcker,opens öffnet,shop Laden,cat Katze,sleeps schläft,oven Ofen,child Kind,buys kauft,bread Brot,woman Frau,cuts schneidet,cake Kuchen,miller Müller,brings bringt,flour Mehl,dog Hund,steals stiehlt,sausage Wurst"
                .replace(',', '\n')));
    return folder;
  }

  @Test
  void filteringKeepsTheFormAndCountsEachReason() throws IOException {
    Path packs = bakery();
    List<List<String>> rows =
        new ArrayList<>(
            IntStream.range(0, 4)
                .mapToObj(i -> List.of(BAKERY_EN.get(i), BAKERY_DE.get(i)))
                .toList());
    rows.addAll(
        1,
        List.of(
            rows.get(0),
            List.of(BAKERY_EN.get(4), BAKERY_EN.get(4)),
            List.of(BAKERY_EN.get(4), BAKERY_DE.get(5)),
            List.of(BAKERY_EN.get(5), "Le chien vole la saucisse dans la cuisine.")));
    for (List<String> form :
        List.of(
            List.of("a.csv", "de;note;en\n", "%2$s;\"a\nb\";%1$s\n", ""),
            List.of(
                "a.tmx",
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx>",
                "<tu id=\"a\"><tuv xml:lang=\"en\"><seg>%s</seg></tuv><tuv"
                    + " xml:lang=\"de\"><seg>%s</seg></tuv></tu>",
                "</tmx>\n"))) {
      Function<Stream<List<String>>, String> text =
          some ->
              some.map(row -> form.get(2).formatted(row.toArray()))
                  .collect(Collectors.joining("", form.get(1), form.get(3)));
      Cli result =
          Cli.run(
              "align",
              "filter",
              "en-de",
              write(form.get(0), text.apply(rows.stream())),
              "--packs",
              packs);
      assertThat(result.out())
          .as(result.err())
          .isEqualTo(text.apply(Stream.of(0, 5, 6, 7).map(rows::get)));
      assertThat(result.err())
          .contains(
              "Kept 4 of 8",
              "repeated: 1",
              "untranslated: 1",
              "wrong language: 1",
              "misaligned: 1");
    }
  }

  @Test
  void aCommandStopsQuietlyWhenItsReaderHasGone() throws Exception {
    Process command =
        Cli.launcher(folder, "detect", write("lines.txt", "1\n".repeat(500_000))).start();
    command.getInputStream().close();
    assertThat(new String(command.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(command.waitFor()).isZero();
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
