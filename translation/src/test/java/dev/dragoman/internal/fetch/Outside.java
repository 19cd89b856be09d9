package dev.dragoman.internal.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Stands in for apt, npm and the publishers, with scripts in a folder and a server on loopback. */
public final class Outside implements Closeable {
  private final Path folder;
  private final HttpServer publisher;

  /** By the last part of the path, and the query if there is one. */
  public final Map<String, byte[]> published = new ConcurrentHashMap<>();

  public Outside(Path folder) throws IOException {
    this.folder = folder;
    publisher = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    publisher.createContext(
        "/",
        exchange -> {
          URI asked = exchange.getRequestURI();
          byte[] body =
              published.get(
                  Path.of(asked.getPath()).getFileName()
                      + (asked.getQuery() == null ? "" : "?" + asked.getQuery()));
          exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    publisher.start();
  }

  public Map<String, String> environment() {
    return Map.of(
        "PATH",
        folder.resolve("bin").toString(),
        "DRAGOMAN_CACHE",
        folder.resolve("cache").toString(),
        "DRAGOMAN_MIRROR",
        "http://127.0.0.1:" + publisher.getAddress().getPort());
  }

  public static byte[] tar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new CompressorStreamFactory().createCompressorOutputStream("xz", bytes))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  public void addDebianPackage(String name, long statedSize, Map<String, byte[]> files)
      throws IOException {
    byte[] payload = tar(files);
    try (ArArchiveOutputStream ar =
        new ArArchiveOutputStream(Files.newOutputStream(folder.resolve(name + ".deb")))) {
      ar.putArchiveEntry(new ArArchiveEntry("data.tar.xz", payload.length));
      ar.write(payload);
      ar.closeArchiveEntry();
    }
    Files.writeString(
        folder.resolve("packages"),
        "Package: " + name + "\nInstalled-Size: 1\nSize: " + statedSize + "\n\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    install("apt-get", "cp '" + folder + "'/\"$last\".deb .");
    install("apt-cache", "cat '" + folder.resolve("packages") + "'");
  }

  public void addNpmPackage(String name, Map<String, byte[]> files) throws IOException {
    Files.write(folder.resolve(Path.of(name).getFileName() + ".tgz"), tar(files));
    install("npm", "cp '" + folder + "'/\"${last##*/}\".tgz .");
  }

  private void install(String program, String command) throws IOException {
    Path script = Files.createDirectories(folder.resolve("bin")).resolve(program);
    Files.writeString(script, "#!/bin/sh\nfor last; do :; done\n" + command + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  @Override
  public void close() {
    publisher.stop(0);
  }
}
