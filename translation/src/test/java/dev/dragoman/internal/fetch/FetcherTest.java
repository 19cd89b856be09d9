package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.dictionary.DictionaryFile;
import dev.dragoman.translation.LanguagePair;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetcherTest {
  @TempDir Path folder;
  private HttpServer publisher;
  private final Map<String, byte[]> published = new ConcurrentHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void startPublisher() throws IOException {
    publisher = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    publisher.createContext(
        "/",
        exchange -> {
          byte[] body =
              published.get(Path.of(exchange.getRequestURI().getPath()).getFileName().toString());
          exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    publisher.start();
  }

  @AfterEach
  void stopPublisher() {
    publisher.stop(0);
  }

  private List<DictionaryFile> fetch(String pair) throws IOException {
    Map<String, String> environment =
        Map.of(
            "PATH",
            folder.resolve("bin").toString(),
            "DRAGOMAN_CACHE",
            folder.resolve("cache").toString(),
            "DRAGOMAN_MIRROR",
            "http://127.0.0.1:" + publisher.getAddress().getPort());
    return PublicDictionaries.fetch(
        LanguagePair.parse(pair), new Fetcher(environment, Reporter.SILENT), warnings::add);
  }

  private static byte[] tar(String compression, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new CompressorStreamFactory().createCompressorOutputStream(compression, bytes))) {
      for (String name : names) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(name.length());
        tar.putArchiveEntry(entry);
        tar.write(name.getBytes(UTF_8));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  /** Stands in for a package manager that downloads one file into the current folder. */
  private void installClient(String program, byte[] download) throws IOException {
    Path file = Files.write(folder.resolve(program + ".download"), download);
    Path script = Files.createDirectories(folder.resolve("bin")).resolve(program);
    Files.writeString(script, "#!/bin/sh\ncp '" + file + "' .\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void fallsBackToThePublisherAndThenUsesTheCache() throws IOException {
    published.put(
        "freedict-fra-eng-0.4.1.dictd.tar.xz",
        tar("xz", "fra-eng/README", "fra-eng/fra-eng.index", "fra-eng/fra-eng.dict.dz"));
    List<DictionaryFile> files = fetch("en-fr");
    assertThat(files)
        .singleElement()
        .satisfies(
            file -> {
              assertThat(file.path()).hasContent("fra-eng/fra-eng.index");
              assertThat(file.licence()).startsWith("GPL");
            });
    assertThat(warnings).singleElement().asString().contains("eng-fra", "404");
    published.clear();
    assertThat(fetch("fr-en")).isEqualTo(files);
  }

  @Test
  void prefersThePackageManagers() throws IOException {
    byte[] payload = tar("xz", "./usr/share/edict/compdic", "./usr/share/edict/edict");
    ByteArrayOutputStream debianPackage = new ByteArrayOutputStream();
    try (ArArchiveOutputStream ar = new ArArchiveOutputStream(debianPackage)) {
      ar.putArchiveEntry(new ArArchiveEntry("data.tar.xz", payload.length));
      ar.write(payload);
      ar.closeArchiveEntry();
    }
    installClient("apt-get", debianPackage.toByteArray());
    installClient("npm", tar("gz", "package/data/all.js"));
    published.put("edict.gz", "from the publisher".getBytes(UTF_8));
    assertThat(fetch("en-ja").get(0).path()).hasContent("./usr/share/edict/edict");
    assertThat(fetch("en-zh").get(0).path()).hasContent("package/data/all.js");
  }

  @Test
  void saysWhatToGetWhenNothingCanBeFetched() {
    published.put("cedict_1_0_ts_utf-8_mdbg.txt.gz", "<html>Please log in</html>".getBytes(UTF_8));
    assertThatThrownBy(() -> fetch("en-zh"))
        .hasMessageContainingAll(
            "npm is not installed", "cedict_1_0_ts_utf-8_mdbg.txt.gz", "--dictionary");
    assertThat(folder.resolve("cache")).isEmptyDirectory();
    assertThatThrownBy(() -> fetch("en-sw"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--dictionary");
  }
}
