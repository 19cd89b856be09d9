package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** Audits an invented shop, and mends what the audit finds. */
class AuditIT {
  private static final String GERMAN = "standard, lowercase, germanLightStem";
  private static final String WORDS =
      "table,Tisch;chair,Stuhl;red,rot;oak,Eiche;lamp,Lampe;pendant,Anhänger;light,Licht;"
          + "kettle,Kessel;trailer,Anhänger;fan,Anhänger;supporter,Anhänger;tag,Anhänger;"
          + "pendant,Gehänge;pendant,Wimpel;pendant,Gegenstück;pendant,Ohrring";

  @TempDir Path folder;
  private Path packs;
  private OwnCore core;

  @BeforeEach
  void openTheShop(TestInfo test) throws IOException {
    packs =
        OwnCore.packs(
            "audit-" + test.getTestMethod().orElseThrow().getName(),
            Map.of("de", WORDS, "fr", "table,table;chair,chaise"));
    core =
        new OwnCore(
            OwnCore.field("title_de", GERMAN)
                + OwnCore.field("brand", "standard, lowercase")
                + OwnCore.field("body", "standard, lowercase")
                + "<field name='group' type='string'/>",
            packs);
    core.index(
        List.of(
            item("Tisch aus Eiche", "Van der Valk"),
            item("Stuhl rot", "De Hoop"),
            item("Hängeleuchte Messing", "Leenbakker"),
            item("Hängeleuchte <b>Glas</b>", "Zuiver"),
            item("Anhänger mit Licht", "Woood"),
            item("Kissen Frühling", "Riverdale"),
            Map.of("title_de", "Zorblatt Lampe", "group", "staff")));
  }

  private static Map<String, Object> item(String title, String brand) {
    return Map.of(
        "title_de",
        title,
        "brand",
        brand,
        "group",
        "all",
        "body",
        title + " liefern wir schnell und gern");
  }

  @AfterEach
  void close() throws IOException {
    core.close();
  }

  private String url() {
    return core.solr.server() + "/" + core.solr.name();
  }

  private Object[] audit(Object... more) {
    return Stream.concat(
            Stream.of("audit", "--url", url(), "--packs", packs, "--from", "en"), Stream.of(more))
        .toArray();
  }

  private Object[] quickAudit(Object... more) {
    return audit(
        Stream.concat(Stream.of("--rate", 1000, "--param", "qf=title_de"), Stream.of(more))
            .toArray());
  }

  private Path log(String text) throws IOException {
    return Files.writeString(folder.resolve("log.txt"), text);
  }

  @Test
  void itSharesOutTheTrafficAndBlamesWords() throws IOException {
    Path log = log("oak table\t50\npendant\t30\nred kettle\t20\n");
    assertThat(Cli.succeed(quickAudit("--queries", log, "--param", "mm=100%")))
        .containsSubsequence(
            "100 searches for 3 queries",
            "50%  translated surely",
            "30%  translated unsurely",
            "20%  not translated",
            "20% of the searches find nothing",
            "30  pendant  (1 hit)",
            "pendant: This word is read as Anhänger",
            "first hits: Anhänger mit Licht",
            "20  red kettle  (no hits)",
            "kettle: No document has a translation",
            "likely terms: Stuhl",
            "clir     median",
            "edismax  median")
        .doesNotContain("oak table");
  }

  @Test
  void hitsInTheVisitorsLanguageDoNotHideAMissingTranslation() throws IOException {
    Path log = log("riverdale\n");
    assertThat(Cli.succeed(quickAudit("--queries", log, "--param", "qf=brand")))
        .contains("100%  translated surely");
    assertThat(
            Cli.succeed(
                quickAudit(
                    "--queries", log, "--param", "qf=brand", "--param", "f.brand.clir.lang=en")))
        .contains("100%  not translated", "riverdale  (1 hit)");
  }

  @Test
  void aSheetMendsAQueryAndTheStagedAuditShowsIt() throws IOException {
    Path log = log("oak table\t5\nceiling fixture\t9\n");
    Path sheet = folder.resolve("sheet.tsv");
    assertThat(Cli.succeed(quickAudit("--queries", log, "--suggest", sheet)))
        .contains("dragoman learn en-de --answers " + sheet + " --stage");
    assertThat(Files.readAllLines(sheet)).hasSize(2);
    Files.writeString(
        sheet, Files.readString(sheet).replace("fixture\t\t", "fixture\tHängeleuchte\t"));
    Cli.succeed("learn", "en-de", "--answers", sheet, "--stage", "--packs", packs);
    Cluster.eventually(
        () ->
            assertThat(Cli.succeed(quickAudit("--queries", log, "--staged")))
                .containsSubsequence(
                    "change the hits of 1 query",
                    "9  ceiling fixture  (no hits -> 2 hits, now translated surely)",
                    "staged: Hängeleuchte"));
    assertThat(Cli.succeed(quickAudit("--queries", log))).contains("ceiling fixture  (no hits)");
  }

  @Test
  void solrsLogSuppliesTheSitesParameters() throws IOException {
    String line =
        "2026-03-01 10:00:00.1 INFO  (q-1) [x:shop] o.a.s.c.S.Request path=/select params={q=%s"
            + "&defType=edismax&qf=title_de&fq=group:all&group=true&group.field=group} hits=0"
            + " status=0 QTime=1\n";
    Path log = log(line.formatted("lamp") + line.formatted("table"));
    long start = System.nanoTime();
    assertThat(Cli.succeed(audit("--queries", log, "--rate", 10)))
        .contains("50%  translated surely", "lamp  (no hits)")
        .doesNotContain("Zorblatt");
    // Three requests to judge them, and four to time them.
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(600));
  }

  @Test
  void visitorsAndDocumentsTextStaysText() throws IOException {
    Path page = folder.resolve("audit.html");
    Path sheet = folder.resolve("sheet.csv");
    Path log = log("<img src=x> Glas kettle\n=cmd kettle\n");
    Cli.succeed(quickAudit("--queries", log, "-o", page, "--suggest", sheet));
    assertThat(Files.readString(page))
        .contains("&lt;img src=x&gt;", "&lt;b&gt;Glas", "class=\"bar UNTRANSLATED\"")
        .doesNotContain("<img", "<b>Glas", "<script", "http");
    assertThat(Files.readString(sheet)).contains("cmd kettle").doesNotContain("\"=cmd");
  }

  @Test
  void withoutALogItListsUnreachedTermsAndDeadGlossaryRows() throws IOException {
    Files.writeString(packs.resolve("en-de.glossary.tsv"), "cushion\tKissen\nsofa\tPolsterbank\n");
    Path sheet = folder.resolve("terms.tsv");
    assertThat(Cli.succeed(quickAudit("--suggest", sheet, "--param", "fq=group:all")))
        .contains(
            "2  [de] Hängeleuchte",
            "en-de.glossary.tsv, line 2: no document has 'Polsterbank'",
            "learn de-en --answers")
        .doesNotContain("Tisch", "Kissen", "Zorblatt");
    assertThat(Files.readString(sheet)).startsWith("term\ttranslations").contains("Messing");
    assertThat(Cli.succeed(quickAudit())).contains("Zorblatt");
  }

  @Test
  void badUsageIsRefusedWithItsReason() throws IOException {
    Path log = log("table\n");
    assertThat(Cli.refuse(quickAudit("--staged"))).contains("--queries");
    assertThat(Cli.refuse(audit("--rate", 0))).contains("--rate");
    assertThat(Cli.refuse(quickAudit("--queries", log, "-o", folder.resolve("a.pdf"))))
        .contains("html");
    assertThat(Cli.refuse(quickAudit("--queries", log, "--param", "clir.match=maybe")))
        .contains("clir.match");
  }

  @Test
  void theDoctorTellsBrandsFromProseAndAPivotFromAPack() {
    assertThat(Cli.succeed("doctor", "--url", url()))
        .contains("The en-de pack is there", "dragoman audit --url " + url())
        .contains(
            "Send f.body.clir.lang=de", "brands and codes. Otherwise send f.brand.clir.lang=LANG")
        .doesNotContain("covers");
    assertThat(Cli.succeed("doctor", "--url", url(), "--from", "fr"))
        .contains("There is no fr-de pack, so queries go through English")
        .doesNotContain("pack is there");
  }
}
