package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.server.LocalSolr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell commands that the README and the install page show. */
@Timeout(240)
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  private static List<String> commands(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(Cli.CHECKOUT.resolve(page)))
        .results()
        .flatMap(block -> block.group(1).strip().lines())
        .map(String::strip)
        .toList();
  }

  private Process start(String command, Map<String, String> variables) throws IOException {
    ProcessBuilder shell =
        Cli.launcher(folder)
            .command(
                "bash",
                "-c",
                "exec "
                    + command.replace("curl ", "curl --fail --silent --show-error --noproxy '*' "))
            .directory(Cli.CHECKOUT.toFile());
    shell.environment().putAll(variables);
    return shell.redirectErrorStream(true).start();
  }

  private String run(String command, Map<String, String> variables)
      throws IOException, InterruptedException {
    Process process = start(command, variables);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(command + "\n" + output).isZero();
    return output;
  }

  /** Only the port differs from the page, since 8983 may be taken. */
  @Test
  void theReadmeWorks() throws IOException, InterruptedException {
    List<String> commands = commands("README.md");
    assertThat(commands).hasSize(3);
    Process demo = start(commands.get(0) + " --port 0", Map.of());
    try {
      String url =
          demo.inputReader(UTF_8)
              .lines()
              .filter(line -> line.startsWith("Solr is ready"))
              .findFirst()
              .orElseThrow()
              .replaceAll(".*(http://\\S+/docs).*", "$1");
      assertThat(run(commands.get(1) + " --url " + url, Map.of())).contains("[Kennwort]");
      assertThat(Files.readString(Cli.CHECKOUT.resolve("README.md")))
          .contains("<http://127.0.0.1:8983/>");
      assertThat(run("curl " + url.replace("solr/docs", ""), Map.of())).contains("<title>Dragoman");
      assertThat(run(commands.get(2).replace("http://127.0.0.1:8983/solr/docs", url), Map.of()))
          .contains("de-kennwort", "\"translations\"");
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  /** The launcher of source files compiles the page's program before it runs it. */
  @Test
  void theJavaExampleWorks() throws IOException, InterruptedException {
    String page = Files.readString(Cli.CHECKOUT.resolve("docs/lucene.md"));
    Path program =
        Files.writeString(
            folder.resolve("BookToMemory.java"),
            page.replaceFirst("(?s).*```java\n(import .*?)```.*", "$1"));
    Path glossary =
        Files.writeString(folder.resolve("g.csv"), "boat,Boot\nred,rot\nold,alt\nfast,schnell\n");
    Cli.succeed("pack", "build", "en-de", "--dictionary", glossary, "--packs", folder);
    Path english =
        Files.writeString(
            folder.resolve("en.txt"), "The boat is red. The boat is old. The boat is fast.");
    Path german =
        Files.writeString(
            folder.resolve("de.txt"), "Das Boot ist rot. Das Boot ist alt. Das Boot ist schnell.");
    Path memory = folder.resolve("book.tmx");
    String command =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                System.getProperty("java.class.path"),
                program,
                folder.resolve("en-de.pack"),
                english,
                german,
                memory)
            .map(argument -> "'" + argument + "'")
            .collect(Collectors.joining(" "));
    assertThat(run(command, Map.of())).contains("boat = Boot").containsPattern("boat .*red");
    assertThat(memory).content().contains("<seg>Das Boot ist schnell.</seg>");
  }

  /** On a core that knows nothing of the plugin. A glossary stands in for the downloads. */
  @Test
  void theInstallPageWorks() throws IOException, InterruptedException {
    Path conf = Files.createDirectories(folder.resolve("configsets/multilingual/conf"));
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        """
        <config><luceneMatchVersion>9.11</luceneMatchVersion>
        <requestHandler name="/select" class="solr.SearchHandler"/></config>
        """);
    Files.writeString(
        conf.resolve("managed-schema.xml"),
        """
        <schema name="old" version="1.6"><uniqueKey>id</uniqueKey>
        <field name="id" type="string"/><field name="body" type="german"/>
        <fieldType name="string" class="solr.StrField"/>
        <fieldType name="german" class="solr.TextField">
        <analyzer class="org.apache.lucene.analysis.de.GermanAnalyzer"/></fieldType></schema>
        """);
    List<String> commands = commands("docs/install.md");
    assertThat(commands).hasSize(4);
    Map<String, String> home = Map.of("SOLR_HOME", folder.toString());
    run(commands.get(0), home);
    assertThat(folder.resolve("lib/dragoman-solr.jar")).exists();
    run(
        commands.get(1) + " --dictionary '" + SampleSolr.SAMPLE.resolve("glossary.tsv") + "'",
        home);
    try (LocalSolr solr = LocalSolr.start(folder, 0, folder.resolve("packs"), List.of())) {
      Cli.succeed(
          "index",
          "--url",
          solr.coreUrl(),
          Files.writeString(
              folder.resolve("old.jsonl"), "{\"id\":\"found\",\"body\":\"Zwei Kraftwerke\"}"));
      Map<String, String> core = Map.of("CORE", solr.coreUrl());
      run(commands.get(2), core);
      assertThat(run(commands.get(3), core)).contains("Zwei Kraftwerke");
    }
  }
}
