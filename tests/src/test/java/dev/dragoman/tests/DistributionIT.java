package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a Solr as people download it can show. */
@Timeout(240)
@EnabledIfSystemProperty(named = "dragoman.distribution", matches = ".+")
class DistributionIT {
  private static final Distribution SOLR = Distribution.CURRENT;
  private static final Path FOLDER = Path.of("target/distribution").toAbsolutePath();

  static Path fresh(String name) throws IOException {
    IOUtils.rm(FOLDER.resolve(name));
    return Files.createDirectories(FOLDER.resolve(name));
  }

  private static String get(String url) throws Exception {
    return Reply.to("GET", url, null, "text/plain", new byte[0]).body();
  }

  @Test
  void theJarNeedsNoClassThatSolrLacks() throws Exception {
    Process check =
        new ProcessBuilder(
                Path.of(SOLR.command(List.of()).environment().get("SOLR_JAVA_HOME"), "bin", "java")
                    .toString(),
                "-cp",
                "target/test-classes",
                LinkageMain.class.getName(),
                Distribution.pluginFor(SOLR.major()).toString(),
                SOLR.root().resolve("server/solr-webapp/webapp/WEB-INF/lib").toString(),
                SOLR.root().resolve("server/lib/ext").toString(),
                SOLR.root().resolve("server/lib").toString())
            .redirectErrorStream(true)
            .start();
    assertThat(check.inputReader().lines().filter(use -> !use.matches(Linkage.NEVER_RUN)))
        .isEmpty();
    assertThat(check.waitFor()).isZero();
  }

  @Test
  void itRunsUnderSolrsSecurityManagerWhereJavaHasOne() throws Exception {
    JsonNode java =
        new SolrConnection(SampleSolr.url())
            .admin()
            .request("/info/system", new Params())
            .path("jvm");
    Assumptions.assumeTrue(
        java.at("/spec/version").asInt() < 24, "Java 24 has removed the security manager.");
    assertThat(java.at("/jmx/commandLineArgs").toString()).contains("-Djava.security.manager");
  }

  @Test
  void theWrongArchiveIsRefusedWithTheNameOfTheRightOne() throws Exception {
    int other = SOLR.major() == 9 ? 10 : 9;
    Assumptions.assumeTrue(
        Files.exists(Distribution.pluginFor(other)), "Nothing was built for Solr 10.");
    Path home = fresh("wrong");
    TestSolr.install(home, other);
    Files.writeString(
        Files.createDirectories(home.resolve("docs")).resolve("core.properties"),
        "configSet=multilingual");
    writeCore(
        home.resolve("own"),
        "<queryParser name='clir' class='dev.dragoman.solr.CrossLanguageQParserPlugin'/>");
    try (TestSolr solr = TestSolr.startDistribution(home, List.of())) {
      Cluster.eventually(
          () ->
              assertThat(
                      Reply.to(solr.url() + "/admin/cores", null, List.of())
                          .json()
                          .path("initFailures"))
                  .hasSize(2));
      assertThat(home.resolve("logs/solr.log"))
          .content()
          .contains(other == 9 ? "dragoman-solr10-VERSION.zip" : "dragoman-solr-VERSION.zip")
          .doesNotContain("NoClassDefFoundError", "NoSuchMethodError");
      // Solr hides the cause of a schema's failure from this list, so that one is in the log alone.
      assertThat(
              Reply.to(solr.url() + "/admin/cores", null, List.of())
                  .json()
                  .at("/initFailures/own")
                  .asText())
          .contains("-VERSION.zip");
      assertThat(Files.readAllLines(home.resolve("logs/solr.log")))
          .anyMatch(line -> line.contains("x:docs") && line.contains("-VERSION.zip"));
    }
  }

  /** A core that somebody else has set up, with one German field. */
  static void writeCore(Path core, String config) throws IOException {
    Files.createDirectories(core.resolve("conf"));
    Files.writeString(core.resolve("core.properties"), "");
    Files.writeString(
        core.resolve("conf/solrconfig.xml"),
        "<config><luceneMatchVersion>9.11</luceneMatchVersion><updateHandler><updateLog/></updateHandler><requestHandler"
            + " name='/select' class='solr.SearchHandler'/>"
            + config
            + "</config>");
    Files.writeString(
        core.resolve("conf/managed-schema.xml"),
        "<schema name='own' version='1.7'><uniqueKey>id</uniqueKey><field name='id'"
            + " type='string'/><field name='_version_' type='long'/><fieldType name='string'"
            + " class='solr.StrField'/><fieldType name='long' class='solr.LongPointField'/>"
            + StockFields.of("plain_de")
            + "</schema>");
  }

  @Test
  void metricsReachPrometheusAndThePluginsScreen() throws Exception {
    SampleSolr.select("tea xylophonic");
    String server = SampleSolr.url().replace("/docs", "");
    assertThat(
            get(server + "/admin/metrics?wt=prometheus")
                .lines()
                .filter(line -> line.contains("clir"))
                .toList())
        .anyMatch(line -> line.matches("(?i)solr.*untranslated_?words.* [1-9][\\d.]*"))
        .anyMatch(line -> line.matches("solr.*(request_time|translation_time).*"));
    // Solr 10's screen shows what Prometheus gets.
    if (SOLR.major() == 9) {
      assertThat(
              new SolrConnection(SampleSolr.url())
                  .request(
                      "/admin/mbeans", new Params().set("stats", true).set("cat", "QUERYPARSER"))
                  .findValue("QUERYPARSER.clir.words")
                  .asLong())
          .isPositive();
    }
  }

  /** Lucene 10 stems or stops some of these otherwise than Lucene 9 does. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de|Die Lehrerinnen der Systeme handeln mit Schülerin und Arbeitern",
        "it|Il divano e i divani dell'amica",
        "ro|Cărțile şi ştiinţele și științele sunt țărănești aşa",
        "sv|Den högst lösta frågan om sitt sjöförsvar och höstens blåsta",
        "et|Raamatutega ja õpetajatele lugesime kõige ilusamaid",
        "ja|日本の火山とコンピューターを見ました",
        "ko|한국어 문서를 검색했습니다",
        "zh|大教堂的歷史 ABC",
        "th|การค้นหาภาษาไทย",
        "vi|Điện thoại giá rẻ",
        "tr|İstanbul'daki yazıcılar"
      })
  void theFieldTypesMakeOfAWordWhatTheyDoOnLucene9(String code, String text) throws Exception {
    List<String> expected = new ArrayList<>();
    try (Analyzer analyzer = LanguageAnalyzer.forIndexing(Language.of(code), AnalysisVersion.V2);
        TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      for (stream.reset(); stream.incrementToken(); ) {
        expected.add(term.toString());
      }
    }
    JsonNode steps =
        new SolrConnection(SampleSolr.url())
            .request(
                "/analysis/field",
                new Params()
                    .set("analysis.fieldname", "text_" + code)
                    .set("analysis.fieldvalue", text)
                    .set("json.nl", "flat"))
            .findValue("index");
    assertThat(steps.get(steps.size() - 1).findValuesAsText("text")).isEqualTo(expected);
    assertThat(steps.size() / 2).as("steps on the Analysis screen").isGreaterThan(5);
  }

  @Test
  void anIndexAndPacksOfTheLastReleaseAreSearchedAsTheyAre() throws Exception {
    Path home = fresh("released");
    new Expander()
        .expand(Path.of(DistributionIT.class.getResource("home-of-68d7453.zip").toURI()), home);
    TestSolr.install(home, SOLR.major());
    try (TestSolr solr = TestSolr.startDistribution(home, List.of())) {
      for (String[] expected :
          List.of(
              new String[] {"teacher", "it-teacher", "de-teacher"},
              new String[] {"sofa", "it-sofa"},
              new String[] {"system", "de-system"},
              new String[] {"science", "ro-science"},
              new String[] {"volcano", "ja-volcano"})) {
        assertThat(
                Reply.to(
                        solr.coreUrl() + "/select",
                        null,
                        List.of("defType=clir", "clir.from=en", "q=" + expected[0]))
                    .ids())
            .containsExactlyInAnyOrder(Arrays.copyOfRange(expected, 1, expected.length));
      }
      assertThat(Reply.to(solr.coreUrl() + "/select", null, List.of("q=text_de:Lehrerinnen")).ids())
          .containsExactly("de-teacher");
      assertThat(home.resolve("logs/solr.log")).content().doesNotContain("re-keyed");
      assertThat(home.resolve("logs/console.log")).content().doesNotContain("re-keyed");
    }
  }

  @Test
  void doctorSetsUpALeaderAndAFollowerAndThePacksFollow() throws Exception {
    Path leaderHome = fresh("leader");
    Path followerHome = fresh("follower");
    TestSolr.install(leaderHome, SOLR.major());
    TestSolr.install(followerHome, SOLR.major());
    writeCore(
        leaderHome.resolve("docs"),
        "<requestHandler name='/replication' class='solr.ReplicationHandler'><lst"
            + " name='leader'><str name='replicateAfter'>commit</str></lst></requestHandler>");
    try (TestSolr leader = TestSolr.startDistribution(leaderHome, List.of())) {
      assertThat(Cli.succeed("doctor", "--url", leader.coreUrl(), "--fix"))
          .contains(
              "Sending to",
              "add-queryparser",
              "add-initparams",
              "The query parser 'clir' is registered")
          .doesNotContain("is not registered", "does not have");
      Cli.succeed(
          "pack",
          "deploy",
          "en-de",
          "--url",
          leader.coreUrl(),
          "--packs",
          Cli.samplePacks(FOLDER.resolve("packs")));
      new SolrConnection(leader.coreUrl())
          .update(
              List.of(Map.of("id", "a", "plain_de", "Vulkan")), new Params().set("commit", true));

      writeCore(
          followerHome.resolve("docs"),
          "<requestHandler name='/replication' class='solr.ReplicationHandler'><lst"
              + " name='follower'><str name='leaderUrl'>"
              + leader.coreUrl()
              + "</str><str name='pollInterval'>00:00:01</str></lst></requestHandler>");
      try (TestSolr follower =
          TestSolr.startDistribution(
              followerHome,
              List.of(
                  "-Dsolr.disable.allowUrls=true", "-Dsolr.security.allow.urls.enabled=false"))) {
        assertThat(Cli.run("doctor", "--url", follower.coreUrl()).out())
            .contains("fix   This core is a follower");
        Cli.run("doctor", "--url", follower.coreUrl(), "--fix");
        Cluster.eventually(
            () ->
                assertThat(
                        Reply.to(
                                follower.coreUrl() + "/select",
                                null,
                                List.of("defType=clir", "clir.from=en", "qf=plain_de", "q=volcano"))
                            .ids())
                    .containsExactly("a"));
        assertThat(Cli.succeed("doctor", "--url", follower.coreUrl()))
            .contains("This follower copies its packs from " + leader.coreUrl());
        assertThat(
                Cli.refuse(
                    "pack",
                    "deploy",
                    "en-de",
                    "--url",
                    follower.coreUrl(),
                    "--packs",
                    FOLDER.resolve("packs")))
            .contains("Deploy them there");
      }

      removeAsTheManualSays(leader);
    }
  }

  private static void removeAsTheManualSays(TestSolr leader) throws Exception {
    SolrConnection docs = new SolrConnection(leader.coreUrl());
    docs.configure(
        "{\"delete-initparams\": \"dragoman-first-components\", \"delete-initparams\":"
            + " \"dragoman-last-components\"}");
    docs.configure(
        Stream.of(
                "searchcomponent clir",
                "searchcomponent fusion",
                "searchcomponent gloss",
                "requesthandler /packs",
                "requesthandler /search",
                "requesthandler /concordance",
                "requesthandler /counterparts",
                "queryparser clir")
            .map(part -> "\"delete-" + part.replace(" ", "\": \"") + "\"")
            .collect(Collectors.joining(",", "{", "}")));
    assertThat(docs.get("/config").toString()).doesNotContain("dev.dragoman");
    assertThat(Reply.to(leader.coreUrl() + "/select", null, List.of("q=plain_de:Vulkan")).ids())
        .containsExactly("a");
  }
}
