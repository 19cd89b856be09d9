package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.StringHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnIT extends LearnFixture {

  @Test
  void whatIsLearnedStaysThroughBuildsUntilItIsUndone() throws IOException {
    buildFrom("harbour\tHafen\n");
    Path report = folder.resolve("report.html");
    assertThat(learn(side(0), side(1), "--report", report))
        .containsPattern("documents paired +1[45]\\d")
        .contains("0.0% before", "estimated ranking", "in a mixed index")
        .doesNotContain("proposed by");
    assertThat(site.learned(packs())).isEqualTo(1);
    assertThat(Files.readString(report)).contains("New English terms");
    assertThat(Files.readString(packs().resolve("en-de.learned/lesson-1.jsonl")))
        .contains("\"firstId\":\"p1\",\"secondId\":\"p7\"")
        .doesNotContain("Impressum");

    byte[] learned = Files.readAllBytes(pack());
    assertThat(learn(side(0), side(1))).contains("unchanged");
    assertThat(pack()).hasBinaryContent(learned);

    buildFrom("anchor\tAnker\n");
    succeed("pack", "build", "en-de", "--again");
    assertThat(site.learned(packs())).isEqualTo(1);
    assertThat(succeed("pack", "info", "en-de"))
        .containsOnlyOnce("learned from  0.jsonl and 1.jsonl");
    assertThat(succeed("pack", "export", "en-de", "--format", "tsv"))
        .contains("Anker")
        .doesNotContain("Hafen");

    learn("--undo");
    assertThat(succeed("pack", "export", "en-de", "--format", "tsv"))
        .isEqualTo("anchor\tAnker\t1\n");
    assertThat(run("learn", "en-de", "--undo").err()).contains("nothing to undo");
  }

  @Test
  void aPackWithoutItsLessonsIsNotBuiltOver() throws IOException {
    learn(side(0), side(1));
    IOUtils.rm(packs().resolve("en-de.learned"));
    assertThat(
            run(
                    "pack",
                    "build",
                    "en-de",
                    "--dictionary",
                    Files.writeString(folder.resolve("terms.tsv"), "anchor\tAnker\n"))
                .err())
        .contains("Copy that folder");
    assertThat(site.learned(packs())).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"path", "hreflang"})
  void oneFolderOfPagesIsPairedByWhatItGivesAway(String kind) throws IOException {
    MadeUpSite bare = new MadeUpSite(false);
    for (int page = 0; page < MadeUpSite.PAGES; page++) {
      List<String> paths =
          List.of(
              "en/a" + page + ".html", (kind.equals("path") ? "de/a" : "de/b") + page + ".html");
      for (int side = 0; side < 2; side++) {
        String html =
            "<html lang="
                + paths.get(side).substring(0, 2)
                + "><title>"
                + bare.titles.get(side).get(page)
                + "</title>"
                + (kind.equals("path") || side == 0
                    ? ""
                    : "<link rel=alternate hreflang=en-GB href='https://example.org/"
                        + paths.get(0)
                        + "'>")
                + "<p>"
                + bare.texts.get(side).get(page).replace("\n", "<p>");
        AtomicFile.write(
            folder.resolve("site").resolve(paths.get(side)),
            out -> out.write(html.getBytes(UTF_8)));
      }
    }
    assertThat(learn(folder.resolve("site")))
        .containsPattern("proposed by +(" + kind + "|id) \\(150\\)");
    assertThat(bare.learned(packs())).isEqualTo(1);
  }

  @Test
  void aCollectionWhoseRecordsHoldBothLanguagesIsReadThroughItsFilter() throws IOException {
    List<Map<String, String>> records = new ArrayList<>();
    for (int page = 0; page < MadeUpSite.PAGES; page++) {
      records.add(
          Map.of(
              "id",
              "r" + page,
              "shelf_s",
              "open",
              "body_en",
              site.texts.get(0).get(page),
              "body_de",
              site.texts.get(1).get(page)));
    }
    records.add(
        Map.of(
            "id",
            "secret",
            "shelf_s",
            "locked",
            "body_en",
            "This is the zorblatt in 4711.",
            "body_de",
            "Das ist der Quenzil in 4711."));
    try (LocalSolr solr = LocalSolr.start(folder.resolve("solr"), 0, packs(), List.of())) {
      new SolrConnection(solr.coreUrl()).update(records, new Params().set("commit", true));
      assertThat(learn("--url", solr.coreUrl(), "--fq", "shelf_s:open"))
          .contains("dragoman pack deploy en-de", solr.coreUrl());
    }
    assertThat(site.learned(packs())).isEqualTo(1);
    assertThat(succeed("pack", "export", "en-de")).doesNotContainIgnoringCase("zorblatt");
  }

  /** The lengths of names say little, and the pack knows only their colours. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesArePairedByTheirRecordOrByAKeyThatTheirWordsBearOut(boolean oneFile)
      throws IOException {
    List<String> english = List.of("red", "blue", "green", "yellow", "black");
    List<String> german = List.of("rot", "blau", "grün", "gelb", "schwarz");
    buildFrom(
        IntStream.range(0, 5)
            .mapToObj(i -> english.get(i) + "\t" + german.get(i) + "\n")
            .collect(Collectors.joining()));
    List<String> columns =
        new ArrayList<>(List.of("id,name_en,name_de\n", "id,sku,name\n", "id,sku,name\n"));
    for (int i = 0; i < 40; i++) {
      String one = english.get(i % 5) + " " + site.words.get(0).get(i / 5);
      String other = german.get(i % 5) + " " + site.words.get(1).get(i / 5);
      List<String> rows =
          List.of(
              i + "," + one + "," + other,
              "a" + i + "," + i + "," + one,
              "b" + i + "," + i + "," + other);
      IntStream.range(0, 3)
          .forEach(file -> columns.set(file, columns.get(file) + rows.get(file) + "\n"));
    }
    List<Object> files = new ArrayList<>();
    for (int file : oneFile ? List.of(0) : List.of(1, 2)) {
      files.add(Files.writeString(folder.resolve(file + ".csv"), columns.get(file)));
    }
    assertThat(learn(files.toArray())).contains((oneFile ? "record" : "sku") + " (40)");
    assertThat(succeed("pack", "lookup", "en-de", site.words.get(0).get(3)))
        .containsIgnoringCase(site.words.get(1).get(3));
  }

  @Test
  void aTermOfTwoWordsIsLearnedWholeForOneWord() throws IOException {
    buildFrom("oven\tOfen\ndutch\tniederländisch\nred\trot\nsale\tAngebot\n");
    learn(
        "--force",
        "--bitext",
        Files.write(
            folder.resolve("names.tsv"),
            IntStream.range(0, 40)
                .mapToObj(
                    i ->
                        site.words.get(0).get(i / 2)
                            + (i % 2 == 0 ? " dutch oven\t" : " red\t")
                            + site.words.get(1).get(i / 2)
                            + (i % 2 == 0 ? " Bräter" : " rot"))
                .toList()));
    assertThat(succeed("pack", "lookup", "en-de", "dutch oven")).contains("dutch oven\tBräter");
  }

  @Test
  void aSuggestedSampleCoversTheWordsThatPeopleAskFor() throws IOException {
    Path sample = folder.resolve("sample.txt");
    learn(side(0), "--suggest", sample, "--characters", 2500);
    String unchosen = String.join("\n", site.texts.get(0)).substring(0, 2500);
    assertThat(site.words.get(0))
        .filteredOn(Files.readString(sample)::contains)
        .hasSizeGreaterThan((int) site.words.get(0).stream().filter(unchosen::contains).count());
    String asked = site.words.get(0).get(7);
    learn(
        side(0),
        "--suggest",
        sample,
        "--characters",
        100,
        "--queries",
        Files.writeString(folder.resolve("log"), (asked + "\n").repeat(5)));
    assertThat(Files.readString(sample)).contains(asked);
    assertThat(pack()).doesNotExist();
  }

  @Test
  void aPackIsNotReplacedByAWorseOne() throws IOException {
    List<String> english = site.words.get(0);
    List<String> german = site.words.get(1);
    buildFrom(
        IntStream.range(0, english.size())
            .mapToObj(i -> english.get(i) + "\t" + german.get(i) + "\n")
            .collect(Collectors.joining()));
    byte[] before = Files.readAllBytes(pack());
    // The lines that will be held out are right, and are most of the text. The others are wrong.
    List<String> lines = new ArrayList<>();
    for (int line = 1; line <= 15_000; line++) {
      boolean heldOut =
          Math.floorMod(StringHelper.murmurhash3_x86_32(new BytesRef("wrong.tsv:" + line), 0), 10)
              == 0;
      if (!heldOut && line % 25 != 0) {
        lines.add("");
        continue;
      }
      int[] picks = new Random(line * 7919L).ints(3, 0, english.size()).toArray();
      lines.add(
          IntStream.of(picks).mapToObj(english::get).collect(Collectors.joining(" "))
              + "\t"
              + IntStream.of(picks)
                  .mapToObj(i -> german.get((i + (heldOut ? 0 : 1)) % german.size()))
                  .collect(Collectors.joining(" ")));
    }
    Path wrong = Files.write(folder.resolve("wrong.tsv"), lines);
    Path report = folder.resolve("report.html");
    Cli result = run("learn", "en-de", "--bitext", wrong, "--machine", "--report", report);
    assertThat(result.err()).as(result.out()).contains("ranks worse");
    assertThat(result.out()).containsPattern("lost most +\\w+ ").contains("95% confidence");
    assertThat(report).content().containsPattern("(?s)lost most.*<td dir");
    assertThat(pack()).hasBinaryContent(before);
    // People's text is weighed by the held-out lines, so the dictionary keeps its say.
    learn("--bitext", wrong, "--force");
    assertThat(site.learned(packs())).isEqualTo(1);
  }

  @Test
  void aKilledRunLeavesTheOldPackAndResumes() throws Exception {
    buildFrom("harbour\tHafen\n");
    byte[] before = Files.readAllBytes(pack());
    Process process =
        Cli.launcher(folder, "learn", "en-de", side(0), side(1), "--packs", packs())
            .redirectErrorStream(true)
            .start();
    assertThat(process.inputReader(UTF_8).lines().anyMatch(line -> line.startsWith("Round 1")))
        .isTrue();
    process.destroyForcibly().waitFor();
    assertThat(pack()).hasBinaryContent(before);
    assertThat(run("learn", "en-de", side(0), side(1)).err()).contains("Resuming: 150 of 150");
    assertThat(site.learned(packs())).isEqualTo(1);
  }

  @Test
  void inputsThatDoNotFitAreNamed() throws IOException {
    assertThat(run("learn", "de-en", side(0), side(1)).err()).contains("does not read as German");
    assertThat(run("learn", "en-de", side(0), "--no-public").err())
        .contains("no documents in German", "--translate-with");
    assertThat(run("learn", "en-de").err()).contains("Give one of these");
  }

  @Test
  void aPackWhoseBaseIsMissingIsLeftAlone() throws IOException {
    buildFrom("harbour\tHafen\n");
    learn(side(0), side(1));
    byte[] learned = Files.readAllBytes(pack());
    Files.delete(packs().resolve("en-de.learned/base.pack"));
    assertThat(run("learn", "en-de", "--undo").err()).contains("base.pack is missing", "--again");
    assertThat(run("learn", "en-de", "--bitext", folder.resolve("terms.tsv")).status())
        .isEqualTo(2);
    assertThat(pack()).hasBinaryContent(learned);
    succeed("pack", "build", "en-de", "--again");
    learn("--undo");
    assertThat(succeed("pack", "export", "en-de", "--format", "tsv")).contains("Hafen");
  }

  @Test
  void aFullDiskIsNamed() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    assertThat(run("learn", "en-de", side(0), "--no-public", "--suggest", full).err())
        .contains("/dev/full: No space left");
  }

  @Test
  void parallelTextWithoutTwoColumnsIsNotIndexed() throws IOException {
    for (String text :
        List.of(
            "Good morning.\t\nGood night.\t\n",
            "If it rains, we stay in.\nWhen it stops, we leave.\n")) {
      assertThat(
              Cli.refuse(
                  "index",
                  "--url",
                  "http://127.0.0.1:1/solr/docs",
                  "--pair",
                  "en-de",
                  Files.writeString(folder.resolve("memory.txt"), text)))
          .contains("column");
    }
  }
}
