package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.dragoman.internal.formats.entries.Licences;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * A server on loopback that stands in for the mirrors and the publishers, and a lock of its
 * packages.
 */
public final class Outside implements Closeable {
  private final Path folder;
  private final HttpServer server;
  private final SortedMap<String, LockedPackage> locked = new TreeMap<>();
  private final Map<String, String> debianIndex = new TreeMap<>();

  /** By the last part of the path, and the query if there is one. */
  public final Map<String, byte[]> published = new ConcurrentHashMap<>();

  /** The paths that were asked for. */
  public final List<String> asked = new CopyOnWriteArrayList<>();

  public Outside(Path folder) throws IOException {
    this.folder = folder;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          URI address = exchange.getRequestURI();
          asked.add(address.getPath());
          byte[] body =
              published.getOrDefault(
                  address.getPath(),
                  published.get(
                      Path.of(address.getPath()).getFileName()
                          + (address.getQuery() == null ? "" : "?" + address.getQuery())));
          exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    server.start();
  }

  /** With no program on the PATH, and a lock of the packages so far. */
  public Map<String, String> environment() throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("lock"))) {
      new SourceLock("bookworm", "20260101T000000Z", locked).write(out);
    }
    return new HashMap<>(
        Map.of(
            "PATH",
            "",
            "DRAGOMAN_LOCK",
            folder.resolve("lock").toString(),
            "DRAGOMAN_CACHE",
            folder.resolve("cache").toString(),
            "DRAGOMAN_MIRROR",
            "http://127.0.0.1:" + server.getAddress().getPort()));
  }

  static byte[] xz(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream("xz", bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  /** The same files give the same bytes, since a package's size decides what is made of it. */
  public static byte[] tar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setModTime(0);
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return xz(bytes.toByteArray());
  }

  /** Locks version 1 of a package, which is padded to about a size. */
  public void addDebianPackage(String name, int size, Map<String, byte[]> files)
      throws IOException {
    lock(name, Repository.DEBIAN, releaseDebianPackage(name, "1", size, files));
  }

  /** Makes a version the current one in the mirror's index, and returns its path. */
  public String releaseDebianPackage(
      String name, String version, int size, Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ArArchiveOutputStream ar = new ArArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member :
          List.of(Map.entry("control", new byte[size]), Map.entry("data.tar.xz", tar(files)))) {
        ar.putArchiveEntry(new ArArchiveEntry(member.getKey(), member.getValue().length));
        ar.write(member.getValue());
        ar.closeArchiveEntry();
      }
    }
    String file = name + "_" + version + ".deb";
    published.put(file, bytes.toByteArray());
    debianIndex.put(
        name,
        "Package: %s\nVersion: %s\nFilename: pool/%s\nSHA256: %s\n"
            .formatted(name, version, file, DigestUtils.sha256Hex(bytes.toByteArray())));
    published.put("Packages.xz", xz(String.join("\n", debianIndex.values()).getBytes(UTF_8)));
    return "pool/" + file;
  }

  public void addNpmPackage(String name, Map<String, byte[]> files) throws IOException {
    String file = Path.of(name).getFileName() + "-1.tgz";
    published.put(file, tar(files));
    published.put(
        "/" + name,
        "{'dist-tags':{'latest':'1'},'versions':{'1':{'dist':{'integrity':'sha512-%s'}}}}"
            .formatted(Base64.getEncoder().encodeToString(DigestUtils.sha512(published.get(file))))
            .replace('\'', '"')
            .getBytes(UTF_8));
    lock(name, Repository.NPM, name + "/-/" + file);
  }

  private void lock(String name, Repository repository, String path) {
    byte[] bytes = published.get(Path.of(path).getFileName().toString());
    locked.put(
        name,
        new LockedPackage(
            name,
            repository,
            "1",
            path,
            bytes.length,
            DigestUtils.sha256Hex(bytes),
            Licences.NOT_STATED));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
