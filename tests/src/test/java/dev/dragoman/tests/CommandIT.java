package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.trec.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandIT {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void buildPack(String glossary) throws IOException {
    Cli.succeed(
        "pack", "build", "en-de", "--packs", folder, "--dictionary", write("my.csv", glossary));
  }

  @Test
  void packsCanBeBuiltListedAndLookedUp() throws IOException {
    buildPack("house;Haus\n");
    assertThat(Cli.succeed("pack", "--packs", folder, "list"))
        .startsWith("en-de\t1\t")
        .contains("my.csv");
    assertThat(Cli.succeed("pack", "info", "de-en", "--packs", folder))
        .contains("my.csv (glossary", "licence", "checksum");
    assertThat(Cli.succeed("pack", "lookup", "de-en", "Häuser", "--packs", folder))
        .isEqualTo("Häuser\thouse\t1.0000\n");
    buildPack("house;Haus;2\nhouse;Häuser;1\ntorque wrench;Drehmomentschlüssel;1\n");
    assertThat(Cli.succeed("pack", "lookup", "en-de", "house", "--packs", folder))
        .isEqualTo("house\tHaus\t1.0000\tHäuser\n");
    assertThat(
            Cli.run("pack", "lookup", "en-de", "torque wrench bolt", "--packs", folder)
                .err()
                .lines())
        .containsExactly("No translation of 'bolt'.");
    assertThat(Cli.refuse("pack", "info", "en-fr", "--packs", folder)).contains("pack build en-fr");
    assertThat(Cli.refuse("pack", "build", "english")).contains("not a language pair");
  }

  @Test
  void indexesTablesJsonAndFolders() throws IOException {
    write(
        "site/a/page.html",
        "<html lang='de-AT'><link rel=canonical"
            + " href='https://example.org/a'><title>Okapi</title><nav>Menü</nav><p>Das"
            + " Okapi</p><script>Gnu</script>");
    write("site/notes.txt", "Ein Okapi");
    Path table =
        write("table.csv", "ID;Lang;author;Text\nfrom-csv;DE;Ada;\"Okapi; zwei\nZeilen\"\n");
    Path array = write("array.json", "[\n{\"id\": 7, \"text\": \"Okapi\"}\n]");
    assertThat(
            Cli.succeed(
                "index",
                "--url",
                SampleSolr.url(),
                "--lang",
                "de",
                folder.resolve("site"),
                table,
                array))
        .contains("4 documents");
    assertThat(SampleSolr.ids("text_de:okapi"))
        .containsExactlyInAnyOrder("site/a/page.html", "site/notes.txt", "from-csv", "7");
    assertThat(SampleSolr.ids("url:\"https://example.org/a\"")).containsExactly("site/a/page.html");
    assertThat(SampleSolr.ids("author:Ada")).containsExactly("from-csv");
    assertThat(SampleSolr.ids("text_de:gnu text_de:menü")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'id':'b','text':|not valid JSON",
        "{'id':'a'}|used before",
        "{'text':'x'}|no id",
        "{'id':'b','lang':'xx'}|unknown language",
        "{'id':'b','year_i':'soon'}|year_i",
        "{'id':'b','text':{'set':'x'}}|nested"
      })
  void aBadDocumentIsNamedWithItsLine(String line, String reason) throws IOException {
    Path file = write("bad.jsonl", ("{'id':'a'}\n" + line + "\n{'id':'c'}\n").replace('\'', '"'));
    assertThat(Cli.refuse("index", "--url", SampleSolr.url(), file))
        .contains("bad.jsonl, line 2", reason);
  }

  @Test
  void searchesAndEvaluates() throws IOException {
    assertThat(Cli.succeed("search", "--url", SampleSolr.url(), "volcano", "-tea"))
        .contains("1. [ja] ja-fuji", "[火山]");
    String run =
        Cli.succeed(
            "search",
            "--url",
            SampleSolr.url(),
            "--from",
            "en",
            "--topics",
            write("topics.tsv", "q1\tWhich \"volcano?\nq2\tbamboo\n"));
    assertThat(run).startsWith("q1 Q0 ja-fuji 1 ");
    assertThat(
            Cli.succeed(
                "eval",
                "--qrels",
                write("qrels.txt", "q1 0 ja-fuji 1\nq2 0 other 1\n"),
                write("run.txt", run)))
        .contains("ndcg_cut_10\tall\t0.5000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"q1\tvolcano\n", "Topic,Query\nq1,volcano\n", "Query;note;ID\nvolcano;easy;q1\n"})
  void topicsMayHaveAHeaderAndOtherColumns(String text) throws IOException {
    assertThat(Topics.read(write("topics.csv", text), null, Reporter.SILENT))
        .isEqualTo(Map.of("q1", "volcano"));
  }

  @Test
  void measuresAreThoseOfTrecEval() throws IOException {
    Path qrels = write("qrels.txt", "q 0 a 2\nq 0 b 1\nq 0 c 0\nq 0 unseen 1\n");
    // The tie puts c before b, whatever the ranks say: the order is x, c, b, a.
    Path run = write("run.txt", "q Q0 b 1 2.0 r\nq Q0 c 2 2.0 r\nq Q0 a 3 1.0 r\nq Q0 x 4 3.0 r\n");
    assertThat(Cli.succeed("eval", "--qrels", qrels, run))
        .contains(
            "ndcg_cut_10\tall\t0.4348",
            "map\tall\t0.2778",
            "recip_rank\tall\t0.3333",
            "recall_10\tall\t0.6667");
    assertThat(Cli.refuse("eval", "--qrels", qrels, write("cut.txt", "q Q0 b 1 2.0 r\nq Q0 c\n")))
        .contains("cut.txt, line 2");
  }

  @Test
  @Timeout(180)
  void theDemoRunsOnItsSampleWhenNothingCanBeDownloaded() throws IOException, InterruptedException {
    Process demo = Cli.launcher(folder, "demo", "--port", 0).redirectErrorStream(true).start();
    try {
      String output =
          demo.inputReader(UTF_8)
              .lines()
              .takeWhile(line -> !line.startsWith("Solr is ready"))
              .collect(Collectors.joining("\n"));
      assertThat(output)
          .contains("could not be downloaded", "[de] de-dom", "[ja] ja-sado", "[zh] zh-wall");
      ProcessHandle solr = demo.children().findFirst().orElseThrow();
      demo.destroy();
      demo.waitFor();
      assertThat(solr.isAlive()).isFalse();
    } finally {
      demo.destroyForcibly();
    }
  }

  @Test
  @Timeout(180)
  void theDemoServesTheUsersOwnSite() throws IOException, InterruptedException {
    Path site = Files.createDirectories(folder.resolve("site"));
    Files.writeString(
        site.resolve("dom.txt"),
        "Die Kathedrale wurde über viele Jahre gebaut, und sie steht am Rhein.");
    Files.writeString(
        site.resolve("talo.txt"),
        "Talo on rakennettu järven rannalle, ja se on ollut siellä jo monta vuotta.");
    Path packs = Cli.samplePacks(folder.resolve("packs"));
    Process demo =
        Cli.launcher(folder, "demo", "--site", site, "--packs", packs, "--port", 0)
            .redirectErrorStream(true)
            .start();
    try {
      String output =
          demo.inputReader(UTF_8)
              .lines()
              .takeWhile(line -> !line.startsWith("Search your"))
              .collect(Collectors.joining("\n"));
      assertThat(output)
          .contains("German documents: 1", "The Finnish documents are searched untranslated");
      String url = output.replaceFirst("(?s).*ready at (\\S+)\\. .*", "$1");
      assertThat(Cli.succeed("search", "--url", url, "--from", "en", "cathedral"))
          .contains("dom.txt");
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }
}
