package dev.dragoman.cli.pack;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.io.Digests;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Sends packs to a Solr or a cluster. */
@Command(
    name = "deploy",
    description =
        "Send packs, with their glossaries and staged lessons, to every node of a collection, and"
            + " verify them there.",
    footer = {"%nExample:", "  dragoman pack deploy en-de en-ja --url http://solr1:8983/solr/docs"})
final class PackDeployCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PAIR", description = "The packs to send.")
  List<LanguagePair> pairs;

  @Mixin SolrAddress address;

  @Override
  protected void run() throws IOException {
    PackFolder folder = packs();
    Set<Path> files = new LinkedHashSet<>();
    for (LanguagePair pair : pairs) {
      try (Pack pack = PackCommand.open(folder, pair)) {
        pack.verify();
      }
      files.add(folder.fileOf(pair));
      Optional.of(PackFolder.stagedBeside(folder.fileOf(pair)))
          .filter(Files::exists)
          .ifPresent(files::add);
      Stream.of(pair, pair.reversed())
          .flatMap(
              order ->
                  Stream.of(
                      order + ".glossary.tsv", order + ".glossary.csv", "never-translate.txt"))
          .map(folder.path()::resolve)
          .filter(Files::exists)
          .forEach(files::add);
    }
    SolrConnection solr = address.connect();
    List<SolrConnection> nodes =
        solr.replicas().values().stream()
            .flatMap(List::stream)
            .collect(
                Collectors.toMap(
                    SolrConnection::server, node -> node, (first, other) -> first, TreeMap::new))
            .values()
            .stream()
            .toList();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      String digest = Digests.sha256(file);
      reporter().status("Sending " + name);
      nodes
          .get(0)
          .upload("/packs/upload", new Params().set("name", name).set("sha256", digest), file);
      for (SolrConnection node : nodes) {
        if (!node.request("/packs/sync", new Params().set("name", name))
            .path("sha256")
            .asText()
            .equals(digest)) {
          throw new IOException(
              node.server() + " could not get " + name + ". Its log says why; it keeps trying.");
        }
        out().println(node.server() + "\t" + name + "\tverified");
      }
    }
  }
}
