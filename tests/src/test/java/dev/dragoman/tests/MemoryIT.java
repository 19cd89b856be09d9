package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From documents to a translation memory that can be reviewed, filtered and passed on. */
class MemoryIT {
  private static final List<String> ENGLISH =
      List.of(
          "Boats",
          "• The boat has 2 oars.[1]",
          "Harbours . . . . . . 7",
          "17",
          "$ row --to harbour_1",
          "=The sail is 30 years old.",
          "The harbour closes at 22 on Sundays.");
  private static final List<String> GERMAN =
      List.of(
          "Boote",
          "• Das Boot hat 2 Ruder.[1]",
          "Häfen . . . . . . 7",
          "17",
          "$ row --to Hafen_1",
          "=Das Segel ist 30 Jahre alt.",
          "Der Hafen schließt sonntags um 22 Uhr.");
  @TempDir Path folder;

  @BeforeEach
  void buildAPack() throws IOException {
    succeed(
        "pack",
        "build",
        "en-de",
        "--dictionary",
        write(
            "terms.tsv",
            Stream.of(
                    "boat Boot",
                    "oar Ruder",
                    "sail Segel",
                    "harbour Hafen",
                    "year Jahr",
                    "old alt",
                    "close schließen",
                    "leave verlassen",
                    "cost kosten",
                    "ticket Karte",
                    "check prüfen",
                    "write schreiben",
                    "date Datum",
                    "distance Strecke",
                    "book Buch",
                    "captain Kapitän",
                    "name Name",
                    "weigh wiegen")
                .map(line -> line.replace(' ', '\t'))
                .toList()));
  }

  private Path write(String name, List<String> lines) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), lines);
  }

  private Object[] withPacks(Object... arguments) {
    return Stream.concat(Stream.of(arguments), Stream.of("--packs", folder.resolve("packs")))
        .toArray();
  }

  private String succeed(Object... arguments) {
    return Cli.succeed(withPacks(arguments));
  }

  private Object[] align(Object... options) throws IOException {
    return Stream.concat(
            Stream.of(
                "align",
                "sentences",
                "en-de",
                write("en/a.en.txt", ENGLISH),
                write("de/a.de.txt", GERMAN),
                "--lines"),
            Stream.of(options))
        .toArray();
  }

  private static List<String> pairsIn(Path file) throws IOException {
    List<String> pairs = new ArrayList<>();
    BitextFile.parse(file.toString(), LanguagePair.parse("en-de"))
        .read(
            LanguagePair.parse("en-de"),
            (first, second, line) -> pairs.add(first + "|" + second),
            Reporter.SILENT);
    return pairs;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsv", "tsv.xz", "csv", "jsonl.zst", "tmx.bz2", "xlf", "xlsx"})
  void theEndingChoosesTheFormatAndTheCleanPairsComeBack(String ending) throws IOException {
    Path file = folder.resolve("out." + ending);
    succeed(align("--clean", "-o", file));
    assertThat(pairsIn(file))
        .containsExactly(
            "Boats|Boote",
            "The boat has 2 oars.|Das Boot hat 2 Ruder.",
            ENGLISH.get(5) + "|" + GERMAN.get(5),
            ENGLISH.get(6) + "|" + GERMAN.get(6));
    assertThat(new String(Files.readAllBytes(file), UTF_8).contains("Boote"))
        .as("uncompressed")
        .isEqualTo(ending.matches("tsv|csv|xlf"));
  }

  @Test
  void whatCannotBeWrittenOrReadIsNamed() throws IOException {
    assertThat(Cli.refuse(withPacks(align("-o", folder.resolve("out.docx")))))
        .contains("a .docx file cannot be written", "tmx");
    assertThat(succeed(align("--format", "jsonl", "-o", "-")))
        .startsWith("{\"translation\":{\"en\":\"Boats\",\"de\":\"Boote\"}");
    assertThat(Cli.refuse("lexicon", "en-de", write("a.parquet", List.of("PAR1\u0015"))))
        .contains("Parquet");
  }

  @Test
  void aReviewMarksWhatIsUnpairedAndConfirmedPairsAreFixed() throws IOException {
    assertThat(succeed(align("--format", "html", "--min-probability", 1)))
        .contains("<tr class=\"unpaired\"><td dir=\"auto\" lang=\"en\">Boats");
    Path anchors =
        write(
            "anchors.tsv",
            List.of(
                "en\tde",
                ENGLISH.get(5) + " " + ENGLISH.get(6) + "\t" + GERMAN.get(6),
                "Not in the text.\tNicht im Text."));
    Cli fixed = Cli.run(withPacks(align("--anchors", anchors)));
    assertThat(fixed.out())
        .contains("[5, 6]:[6]:1.0000", "[0]:[0]")
        .containsPattern("\\[]:\\[5]|:\\[4, 5]");
    assertThat(fixed.err())
        .contains("skipped 1 pairs whose words are not those of whole sentences");
  }

  @Test
  void aSentenceThatIsConfirmedToHaveNoCounterpartStaysAlone() throws IOException {
    Path anchors = write("anchors.tsv", List.of("en\tde", "Boats\tBoote", ENGLISH.get(6) + "\t"));
    assertThat(succeed(align("--anchors", anchors))).contains("[6]:[]", "[]:[6]", "[5]:[5]");
  }

  @Test
  void aResultNeverReplacesAnInputOrAnotherResult() throws IOException {
    Path german = folder.resolve("de/a.de.txt");
    assertThat(Cli.refuse(withPacks(align("-o", folder.resolve("de/../de/a.de.txt")))))
        .contains("named twice");
    assertThat(Files.readAllLines(german)).isEqualTo(GERMAN);
    Path pairs = write("pairs.tsv", List.of("The old boat\tDas alte Boot", "17\t17"));
    Path out = folder.resolve("out.tsv");
    assertThat(
            Cli.refuse(withPacks("align", "filter", "en-de", pairs, "-o", out, "--rejects", out)))
        .contains("named twice");
    succeed("align", "filter", "en-de", pairs, "-o", pairs, "--rejects", out);
    assertThat(pairs).hasContent("The old boat\tDas alte Boot");
    assertThat(out).content().contains("17\t17");
    assertThat(Cli.refuse(withPacks(align("-o", folder.resolve("a.xlsx.gz")))))
        .contains("compressed already");
  }

  @Test
  void foldersAndListsAreAlignedInOneProcess() throws IOException {
    align();
    write("en/alone.txt", ENGLISH);
    Cli folders =
        Cli.run(
            withPacks(
                "align",
                "sentences",
                "en-de",
                folder.resolve("en"),
                folder.resolve("de"),
                "--lines"));
    assertThat(folders.out()).containsPattern("Boats\tBoote\t[\\d.]+\ta.en.txt\ta.de.txt");
    assertThat(folders.err()).contains("alone.txt has no counterpart");
    assertThat(
            succeed(
                "align",
                "sentences",
                "en-de",
                "--list",
                write("list.csv", List.of("de,en", "de/a.de.txt,en/alone.txt")),
                "--lines"))
        .contains("Boats\tBoote");
  }

  @Test
  void eachRuleOfTheFilterGivesItsReasonAndCanBeTurnedOff() throws Exception {
    Map<String, String> verdicts = new LinkedHashMap<>();
    verdicts.put("1.2 The old boat . . . . . . .\t1.2 Das alte Boot . . . . . . .", "contents");
    verdicts.put("1.2 The old boat\t1.2 Das alte Boot", "kept");
    verdicts.put("The boat weighs 1,250.5 kg.\tDas Boot wiegt 1.250,5 kg.", "kept");
    verdicts.put("The harbour closes at 9 pm.\tDer Hafen schließt um 21 Uhr.", "kept");
    verdicts.put("The boat has twelve oars.\tDas Boot hat 12 Ruder.", "kept");
    verdicts.put("The ticket costs 19 euros.\tDie Karte kostet 74 Euro.", "numbers");
    verdicts.put("The sail weighs 1.5 kg.\tDas Segel wiegt 5,1 kg.", "numbers");
    verdicts.put("The oar weighs 1.5 kg.\tDas Ruder wiegt 1,5 kg.", "kept");
    verdicts.put("Do not leave the boat.\tVerlassen Sie das Boot.", "negation");
    verdicts.put("The boat does not have a sail.\tDas Boot hat kein Segel.", "kept");
    verdicts.put(
        "Check the oars and the sail, and write the date, the distance and the captain's name into"
            + " the book.\tPrüfen Sie die Ruder und das Segel.",
        "incomplete");
    Path file = write("pairs.tsv", List.copyOf(verdicts.keySet()));
    assertThat(
            succeed("align", "filter", "en-de", file, "--scores")
                .lines()
                .map(line -> line.split("\t")[3]))
        .containsExactlyElementsOf(verdicts.values());
    Path rejects = folder.resolve("rejects.tsv");
    Process piped =
        Cli.launcher(
                folder,
                withPacks(
                    "align",
                    "filter",
                    "en-de",
                    "-",
                    "--skip",
                    "numbers,negation",
                    "--rejects",
                    rejects))
            .redirectInput(file.toFile())
            .start();
    assertThat(piped.inputReader(UTF_8).lines())
        .hasSize(9)
        .anyMatch(line -> line.contains("74 Euro"));
    assertThat(piped.waitFor()).isZero();
    assertThat(Files.readAllLines(rejects))
        .extracting(line -> line.split("\t")[3])
        .containsExactly("contents", "incomplete");
  }

  @Test
  void crawlsAreReadAndAnUntranslatedPageIsReported() throws IOException {
    String copy =
        "The captain writes the date and the distance into the book. He checks the oars and the"
            + " sail before he leaves the harbour.";
    StringBuilder warc = new StringBuilder();
    for (String page : List.of(copy, ENGLISH.get(5) + " " + ENGLISH.get(6))) {
      String http = "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n<html lang=en><p>" + page;
      warc.append(
          "WARC/1.0\r\nWARC-Type: response\r\nWARC-Target-URI: http://site.test/"
              + page.length()
              + "\r\nContent-Type: application/http;msgtype=response\r\nContent-Length: "
              + http.length()
              + "\r\n\r\n"
              + http
              + "\r\n\r\n");
    }
    write("crawl/url", List.of("http://site.test/de/copy", "http://site.test/de/sail"));
    write(
        "crawl/text",
        Stream.of(copy, GERMAN.get(5) + "\n" + GERMAN.get(6))
            .map(text -> Base64.getEncoder().encodeToString(text.getBytes(UTF_8)))
            .toList());
    Cli result =
        Cli.run(
            withPacks(
                "align",
                "articles",
                "en-de",
                Files.writeString(folder.resolve("en.warc"), warc),
                folder.resolve("crawl"),
                "--state",
                folder.resolve("state")));
    assertThat(result.out().lines())
        .as(result.err())
        .singleElement()
        .asString()
        .contains("\thttp://site.test/de/sail");
    assertThat(result.err()).contains("de/copy is untranslated");
  }

  @Test
  void termsAreWholeNounPhrasesInTheirShortestForm() throws IOException {
    List<String> pairs = new ArrayList<>();
    for (String[] verb :
        new String[][] {
          {"Check", "Prüfen"}, {"Clean", "Reinigen"}, {"Replace", "Ersetzen"}, {"Open", "Öffnen"}
        }) {
      pairs.add(
          verb[0] + " the bilge pump with Acme.\t" + verb[1] + " Sie die Lenzpumpe mit Acme.");
      pairs.add(verb[0] + " the bilge pumps.\t" + verb[1] + " Sie die Lenzpumpen.");
    }
    Path memory = write("memory.tsv", pairs);
    assertThat(succeed("lexicon", "en-de", memory))
        .matches("(?s)bilge pump\tLenzpumpe\t[\\d.]+\t8\tCheck the bilge pump with Acme.*")
        .doesNotContain("Acme\tAcme");
    for (String name : List.of("terms.tbx", "terms.xlsx", "terms.tsv")) {
      succeed("lexicon", "en-de", memory, "-o", folder.resolve(name));
      succeed("pack", "build", "en-de", "--dictionary", folder.resolve(name));
      assertThat(succeed("pack", "lookup", "de-en", "Lenzpumpe")).contains("bilge pump");
    }
  }
}
