package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/**
 * Two nodes with passwords, under a security manager. Every search handler hides the documents
 * whose {@code acl_s} is not "all". The collection {@code docs} has two shards; {@code single} has
 * the same documents in one; and the alias {@code both} stands for two collections with half each.
 */
final class CompanyCluster implements Closeable {
  /** With Dragoman's component and without, with the filter appended and invariant. */
  static final List<String> HANDLERS = List.of("/select", "/locked", "/bare", "/barelocked");

  /** Only hidden documents have these, as names, as parts of compounds and as users. */
  static final List<String> MARKED = List.of("Zorblatt", "Quenzilmar", "Vulkanbrot", "Zuckermauer");

  static final Path FOLDER = Path.of("target/company").toAbsolutePath();
  static final Path PACKS = FOLDER.resolve("packs");

  private static final String HANDLER =
      """
      <requestHandler name="%s" class="solr.SearchHandler"><lst name="defaults"><str name="df">text_en</str></lst>
      <lst name="%s"><str name="fq">acl_s:all</str></lst><arr name="first-components">%s<str>fusion</str></arr>
      <arr name="last-components"><str>spellcheck</str><str>gloss</str></arr></requestHandler>\
      """;

  final Cluster cluster;

  CompanyCluster() throws Exception {
    IOUtils.rm(FOLDER);
    Path installation = Path.of(System.getProperty("dragoman.installation"));
    cluster = new Cluster(FOLDER, installation, Passwords.securityManager(installation));
    cluster.addNode();
    cluster.addNode();
    Path conf = installation.resolve("configsets/multilingual/conf");
    String handlers =
        HANDLERS.stream()
            .map(
                name ->
                    HANDLER.formatted(
                        name,
                        name.endsWith("locked") ? "invariants" : "appends",
                        name.startsWith("/bare") ? "" : "<str>clir</str>"))
            .collect(Collectors.joining());
    String config =
        Files.readString(conf.resolve("solrconfig.xml"))
            .replaceFirst("(?s)<requestHandler name=\"/select\".*?</requestHandler>", handlers);
    for (String name : List.of("company", "apart")) {
      cluster.put(
          "/configs/" + name + "/managed-schema.xml",
          Files.readAllBytes(conf.resolve("managed-schema.xml")));
      cluster.put(
          "/configs/" + name + "/solrconfig.xml",
          (name.equals("apart") ? config.replace("${dragoman.packs:packs}", "apart") : config)
              .getBytes(UTF_8));
    }
    for (String collection :
        List.of(
            "docs 2 company",
            "single 1 company",
            "first 1 company",
            "second 1 company",
            "apart 2 apart")) {
      String[] parts = collection.split(" ");
      cluster.admin(
          "action=CREATE",
          "name=" + parts[0],
          "numShards=" + parts[1],
          "collection.configName=" + parts[2]);
    }
    cluster.admin("action=CREATEALIAS", "name=both", "collections=first,second");
    cluster.put("/security.json", Passwords.securityJson().getBytes(UTF_8));
    cluster.user = Passwords.ADMIN;
    for (TestSolr node : cluster.nodes) {
      Cluster.eventually(
          () ->
              assertThat(
                      Reply.to(node.url() + "/admin/info/system", Passwords.READER, List.of())
                          .status())
                  .isEqualTo(403));
    }
    Cli.succeed(
        "pack",
        "deploy",
        "en-de",
        "en-ja",
        "en-zh",
        "--url",
        url("docs"),
        "--packs",
        Cli.samplePacks(PACKS),
        "--user",
        Passwords.ADMIN);
    List<Map<String, Object>> documents = documents();
    index("docs", documents);
    index("single", documents);
    index("first", documents.subList(0, documents.size() / 2));
    index("second", documents.subList(documents.size() / 2, documents.size()));
  }

  /** Has both nodes know a pair that 'learn' mined from a visible and from a hidden article. */
  void addLesson() throws IOException {
    for (int node = 0; node < 2; node++) {
      new Lesson(
              LanguagePair.parse("en-de"),
              "site",
              "0",
              List.of(
                  new Lesson.Pair(
                      "The volcano sleeps.", "Der Vulkan schläft.", 1, "g1!en1", "g1!de1"),
                  new Lesson.Pair(
                      "The volcano wakes.", "Der Vulkan Zorblatt erwacht.", 1, "g1!en1", "g5!de5")))
          .write(cluster.packsOf(node).resolve("en-de.learned/lesson-1.jsonl"));
    }
  }

  /** The English and German words of the sample's glossary. */
  static List<String[]> words() throws IOException {
    return Files.readAllLines(SampleSolr.SAMPLE.resolve("glossary.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }

  /** Articles and their translations. Every fifth pair is hidden, and only those have a panda. */
  private static List<Map<String, Object>> documents() throws IOException {
    List<String[]> words = words().stream().filter(word -> !word[0].equals("panda")).toList();
    Random random = new Random(1);
    List<List<String[]>> articles =
        Stream.generate(
                () ->
                    random
                        .ints(6 + random.nextInt(20), 0, words.size())
                        .mapToObj(words::get)
                        .toList())
            .limit(40)
            .toList();
    List<Map<String, Object>> documents = new ArrayList<>();
    for (String language : List.of("en", "de")) {
      for (int i = 0; i < articles.size(); i++) {
        boolean hidden = i % 5 == 0;
        String text =
            articles.get(i).stream()
                    .map(word -> word[language.equals("en") ? 0 : 1])
                    .collect(Collectors.joining(" "))
                + (hidden ? " Panda " + String.join(" ", MARKED) : i % 7 == 1 ? " Windermere" : "")
                + " "
                + (1000 + i)
                + "."
                + (i != 1
                    ? ""
                    : language.equals("en")
                        ? " The volcano sleeps. The volcano wakes."
                        : " Der Vulkan schläft.");
        // Solr can group and collapse only what is on one shard.
        documents.add(
            Map.of(
                "id",
                "g" + i % 8 + "!" + language + i,
                "lang",
                language,
                "text",
                text,
                "acl_s",
                hidden ? "board" : "all",
                "group_s",
                "g" + i % 8,
                "liked_by",
                hidden ? MARKED : List.of("ann")));
      }
    }
    return documents;
  }

  private void index(String collection, List<Map<String, Object>> documents) throws IOException {
    new SolrConnection(url(collection), Passwords.ADMIN)
        .update(documents, new Params().set("commit", true));
  }

  String url(String path) {
    return cluster.nodes.get(0).url() + "/" + path;
  }

  /** Asks as the reader, with parameters that have "&" between them and beat the usual ones. */
  Reply read(String path, String params) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(params.split("&")));
    if (path.matches(".*/(select|.*locked|bare)")) {
      for (String usual :
          List.of("defType=clir", "clir.from=en", "fl=id,score", "sort=score desc, id asc")) {
        if (all.stream().noneMatch(param -> param.startsWith(usual.split("=")[0] + "="))) {
          all.add(usual);
        }
      }
    }
    return Reply.to(url(path), Passwords.READER, all);
  }

  @Override
  public void close() {
    cluster.close();
  }
}
