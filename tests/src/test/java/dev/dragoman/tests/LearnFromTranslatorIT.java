package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code learn --translate-with}. */
class LearnFromTranslatorIT extends LearnFixture {
  /** A translator that notes what it is sent, and fails from the given batch on. */
  private String translator(int failFrom) throws IOException {
    Files.write(
        folder.resolve("words.sed"),
        IntStream.range(0, site.words.get(0).size())
            .mapToObj(i -> "s/" + site.words.get(0).get(i) + "/" + site.words.get(1).get(i) + "/g")
            .toList());
    Files.writeString(
        folder.resolve("translate.sh"),
        "cd '"
            + folder
            + "'; echo >> batches; [ $(wc -l < batches) -lt "
            + failFrom
            + " ] || { echo quota >&2; exit 3; }\n"
            + "tee -a sent | sed -f words.sed | sed 's/This is/Das ist/; s/the/der/g;"
            + " s/and/und/g'\n");
    return "sh '" + folder.resolve("translate.sh") + "'";
  }

  @Test
  void aSampleIsTranslatedWithinItsBudgetAndNothingIsPaidForTwice() throws IOException {
    Cli failed =
        run(
            "learn",
            "en-de",
            side(0),
            "--no-public",
            "--characters",
            15_000,
            "--translate-with",
            translator(2));
    assertThat(failed.err()).contains("status 3 (quota)");
    assertThat(pack()).doesNotExist();
    learn(side(0), "--characters", 15_000, "--translate-with", translator(99));
    assertThat(learn(side(0), "--characters", 15_000, "--translate-with", translator(99)))
        .contains("unchanged");
    assertThat(Files.readAllLines(folder.resolve("sent"))).doesNotHaveDuplicates();
    assertThat(Files.size(folder.resolve("sent"))).isBetween(14_000L, 15_000L);
    assertThat(site.learned(packs())).isGreaterThan(0.95);
  }

  @Test
  void aTranslatorThatLosesLinesOrChangesNothingTeachesNothing() throws IOException {
    assertThat(
            run(
                    "learn",
                    "en-de",
                    side(0),
                    "--no-public",
                    "--characters",
                    15_000,
                    "--translate-with",
                    "sed 1d")
                .err())
        .contains("given 200 lines and wrote 199");
    assertThat(run("learn", "en-de", side(0), "--no-public", "--translate-with", "cat").err())
        .contains("the same as the original");
    assertThat(pack()).doesNotExist();
  }

  @Test
  void learnsFromApertium() throws IOException {
    assumeTrue(
        Files.exists(Path.of("/usr/share/apertium/modes/spa-eng.mode"))
            || System.getenv("DRAGOMAN_REQUIRE_APERTIUM") != null);
    List<String> things = List.of("perro", "gato", "caballo", "barco", "libro");
    Path pages =
        Files.write(
            folder.resolve("es.jsonl"),
            things.stream()
                .flatMap(
                    one ->
                        things.stream()
                            .map(
                                other ->
                                    "{\"id\":\"%s-%s\",\"lang\":\"es\",\"title\":\"El %1$s\",\"text\":\"Blanco\\nEl %1$s mira el %2$s.\"}"
                                        .formatted(one, other)))
                .toList());
    succeed("learn", "es-en", pages, "--no-public", "--translate-with", "apertium -u spa-eng");
    assertThat(succeed("pack", "lookup", "en-es", "horse")).startsWith("horse\tcaballo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s/.*/Error 456: the quota for this month is exceeded/|is repeated",
        "s/.*//|is blank",
        "90s/.*/Too Many Requests/; 60s/.*/Too Many Requests/|is repeated",
        "s/.*/& & & & & & &/|is far" + " too long",
        "s/Das ist der/C est le/; s/und der/et le/g; s/ in / dans la /|is not in German"
      })
  void aBadBatchStopsTheRunAndIsAskedForAgain(String damage, String reason) throws IOException {
    Path filter = Files.writeString(folder.resolve("filter.sed"), damage);
    Object[] command = {
      "learn",
      "en-de",
      side(0),
      "--no-public",
      "--characters",
      15_000,
      "--translate-with",
      translator(99) + " | sed -f '" + filter + "'"
    };
    Cli failed = run(command);
    assertThat(failed.status()).isOne();
    assertThat(failed.err()).contains(reason, "sent:", "received:");
    assertThat(pack()).doesNotExist();
    Files.writeString(filter, "");
    succeed(command);
    assertThat(site.learned(packs())).isGreaterThan(0.95);
  }

  @Test
  void badBatchesOfAnEarlierReleaseAreAskedForAgain() throws IOException {
    String command = translator(99);
    LanguagePair pair = LanguagePair.parse("en-de");
    new Lesson(
            pair,
            "a batch",
            "0",
            site.texts.get(0).stream()
                .flatMap(String::lines)
                .map(line -> new Lesson.Pair(line, "Quota exceeded", 1, "", ""))
                .toList())
        .write(
            packs()
                .resolve(
                    "en-de.learned/translated-en-de-"
                        + Lesson.digestOf(Stream.of(command))
                        + "/0.jsonl"));
    learn(side(0), "--characters", 15_000, "--translate-with", command);
    assertThat(site.learned(packs())).isGreaterThan(0.95);
    assertThat(succeed("pack", "export", "en-de", "--format", "tsv")).doesNotContain("Quota");
  }

  @Test
  void aBuildIsRefusedDuringAFirstRunWhoseTranslatorEndsWithIt() throws Exception {
    Path pid = folder.resolve("pid");
    Process learning =
        Cli.launcher(
                folder,
                "learn",
                "en-de",
                side(0),
                "--no-public",
                "--packs",
                packs(),
                "--translate-with",
                "echo $$ > '" + pid + "'; exec sleep 300")
            .start();
    try {
      Cluster.eventually(() -> assertThat(pid).content().endsWith("\n"));
      assertThat(
              run(
                      "pack",
                      "build",
                      "en-de",
                      "--dictionary",
                      Files.writeString(folder.resolve("terms.tsv"), "harbour\tHafen\n"))
                  .err())
          .contains("Another run is at work");
    } finally {
      learning.destroy();
    }
    learning.waitFor();
    long translator = Long.parseLong(Files.readString(pid).strip());
    Cluster.eventually(
        () ->
            assertThat(ProcessHandle.of(translator).flatMap(process -> process.info().command()))
                .isEmpty());
  }

  @Test
  void aMachineFillsGapsAndDoesNotOverruleTheDictionary() throws IOException {
    String word = site.words.get(0).get(0);
    buildFrom(word + "\tHafen\n");
    Path lines =
        Files.write(
            folder.resolve("sample.tsv"),
            IntStream.range(0, MadeUpSite.PAGES)
                .mapToObj(
                    page -> site.titles.get(0).get(page) + "\t" + site.titles.get(1).get(page))
                .toList());
    Files.writeString(
        lines,
        IntStream.range(0, 9)
            .mapToObj(i -> word + " " + i + "\tAnker " + i + "\n")
            .collect(Collectors.joining()),
        StandardOpenOption.APPEND);
    learn("--bitext", lines, "--machine");
    assertThat(succeed("pack", "lookup", "en-de", word))
        .startsWith(word + "\tHafen")
        .contains("Anker");
    assertThat(site.learned(packs())).isGreaterThan(0.5);
    learn("--undo");
    learn("--bitext", lines, "--force");
    assertThat(succeed("pack", "lookup", "en-de", word)).startsWith(word + "\tAnker");
  }
}
