package dev.dragoman.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lays out a Solr home as an administrator would, and leaves alone what the user has changed. */
final class SolrHome {
  private SolrHome() {}

  /** A node of a cluster gets no core of its own. */
  static void prepare(Path home, Path installation, boolean withCore) throws IOException {
    Path plugin = installation.resolve("plugin/dragoman-solr.jar");
    Path installed = home.resolve("lib/dragoman-solr.jar");
    if (Files.isRegularFile(home)) {
      throw new BadInputException(home + ": this is a file; a Solr home is a folder.");
    }
    if (!Files.exists(installed) || Files.mismatch(plugin, installed) >= 0) {
      AtomicFile.write(installed, out -> Files.copy(plugin, out));
    }
    for (String name : List.of("solr.xml", "log4j2.xml")) {
      try (InputStream in = Objects.requireNonNull(SolrHome.class.getResourceAsStream(name))) {
        writeUnlessThere(home.resolve(name), in::transferTo);
      }
    }
    try (Stream<Path> files = Files.walk(installation.resolve("configsets"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        writeUnlessThere(home.resolve(installation.relativize(file)), out -> Files.copy(file, out));
      }
    }
    if (withCore) {
      writeUnlessThere(
          home.resolve("docs/core.properties"),
          out -> out.write("name=docs\nconfigSet=multilingual\n".getBytes(UTF_8)));
    }
    Files.createDirectories(home.resolve("logs"));
  }

  private static void writeUnlessThere(Path file, AtomicFile.Content content) throws IOException {
    if (!Files.exists(file)) {
      AtomicFile.write(file, content);
    }
  }
}
