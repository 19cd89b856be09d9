package dev.dragoman.tests;

import dev.dragoman.cli.server.LocalSolr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Chromium, and a Solr of its own with the documents that the tests of the page need. */
@Timeout(120)
abstract class PageInBrowser {
  static final Path HOME = Path.of("target/page-solr").toAbsolutePath();
  static final String LONG_TITLE = "Ein sehr langer Titel. ".repeat(12) + "Wombat";
  static Browser browser;
  static LocalSolr solr;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser();
    IOUtils.rm(HOME);
    Files.createDirectories(HOME);
    Cli.succeed(
        "pack",
        "build",
        "en-ar",
        "--packs",
        HOME.resolve("packs"),
        "--dictionary",
        Files.writeString(
            HOME.resolve("arabic.tsv"),
            "document\tوثيقة\n"
                + "pas\tخطوة\n"
                + "word\tكلمة\n"
                + "password\tرمز\n"
                + "password\tسر\n"
                + "password\tشفرة\n"));
    solr =
        LocalSolr.start(
            HOME,
            0,
            Cli.samplePacks(HOME.resolve("packs")),
            List.of("-Ddragoman.groupField=page_s"));
    String documents =
        """
        {"id":"en-dom","lang":"en","title":"Cologne Cathedral","text":"Master Gerhard began to build the Gothic cathedral on the Rhine in 1248. It was completed only in 1880."}
        {"id":"<i>x</i>","lang":"de","title":"<img src=x onerror=alert(1)> Salz","text":"<b>Salz</b> & <script>alert(1)</script>","url":"javascript:alert(1)"}
        {"id":"pdf","lang":"ar","title":"PDF Zebu وثيقة","text":"PDF Zebu وثيقة"}
        {"id":"private","lang":"de","title":"Tapir","text":"Ein \\uE000falsches\\uE001 Tapir.","url":"https://example.org/tapir"}
        {"id":"okapi-de","lang":"de","page_s":"okapi","title":"Okapi Okapi","text":"Das Okapi."}
        {"id":"okapi-en","lang":"en","page_s":"okapi","title":"A forest giraffe","text":"Few people have ever seen an okapi in the wild."}
        {"id":"okapi-ja","lang":"ja","page_s":"okapi","title":"オカピ","text":"森の動物。"}
        {"id":"locked","lang":"ja","title":"Gecko","text":"変更できなくなります"}
        {"id":"finnish","lang":"fi","title":"Numbat","text":"Numbat on pussieläin."}
        {"id":"untranslated","lang":"ja","title":"Quokka","text":"Quokka - habitat notes."}
        {"id":"ar","lang":"ar","title":"نظام Solr للبحث","text":"يبحث Solr في الوثائق بسرعة."}
        """
            + "{\"id\":\"long\",\"lang\":\"de\",\"text\":\"Lang.\",\"title\":\""
            + LONG_TITLE
            + "\"}\n"
            + IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        "{\"id\":\"n"
                            + i
                            + "\",\"lang\":\"de\",\"text\":\"Xylofon Nummer "
                            + i
                            + "\"}\n")
                .collect(Collectors.joining());
    Cli.succeed(
        "index",
        "--url",
        solr.coreUrl(),
        SampleSolr.SAMPLE.resolve("documents.jsonl"),
        Files.writeString(HOME.resolve("more.jsonl"), documents));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (solr != null) {
      solr.close();
    }
  }

  @BeforeEach
  void useADesktop() {
    browser.emulate(1060, 640, "light");
  }

  static void open(String state) {
    browser.open(solr.pageUrl() + state);
  }

  static List<String> hits() {
    return browser.all(".hit").stream().map(hit -> hit.getDomAttribute("data-id")).toList();
  }

  static String status() {
    return browser.find("#status").getText();
  }
}
