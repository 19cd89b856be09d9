package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fetches into a cache: through the machine's own apt or npm client, which know its mirrors and
 * proxies and check signatures, or else from the publisher. It installs nothing and needs no root.
 */
public final class Fetcher {

  private final Path cache;
  private final Map<String, String> environment;
  private final Reporter reporter;
  private final PackageClients clients;

  /** Finds the clients on the environment's PATH, and honours its DRAGOMAN_ settings. */
  public Fetcher(Map<String, String> environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
    this.cache = cacheFolder(environment);
    this.clients = new PackageClients(environment, cache);
  }

  /** Where things go that can be fetched or made again. */
  public static Path cacheFolder(Map<String, String> environment) {
    Path caches =
        Path.of(
            environment.getOrDefault(
                "XDG_CACHE_HOME",
                environment.getOrDefault("HOME", System.getProperty("user.home")) + "/.cache"));
    return Path.of(
            environment.getOrDefault("DRAGOMAN_CACHE", caches.resolve("dragoman").toString()))
        .toAbsolutePath();
  }

  /** No way of fetching worked; the message says what was tried. */
  public static final class UnavailableException extends IOException {
    private static final long serialVersionUID = 1L;

    public UnavailableException(String message) {
      super(message);
    }
  }

  private interface Way {
    Path fetchInto(Path folder) throws IOException;
  }

  /** Returns the folder of the cache that holds the download's files. */
  public Path fetch(Download download) throws IOException {
    Path folder = cache.resolve(download.folderName());
    if (Files.isDirectory(folder)) {
      return folder;
    }
    requireOnline();
    reporter.status("Fetching " + download.id());
    List<Way> ways = new ArrayList<>();
    if (download.manager() != Download.Manager.NONE) {
      ways.add(
          into ->
              download.manager() == Download.Manager.APT
                  ? clients.aptDownload(download.id(), into)
                  : clients.npmPack(download.id(), into));
    }
    URI publisher = download.publisher();
    if (publisher != null) {
      ways.add(into -> new Web(environment).get(publisher, into));
    }
    List<String> failures = new ArrayList<>();
    for (Way way : ways) {
      try (Scratch scratch = Scratch.beside(folder)) {
        Path unpacked = scratch.path().resolve("unpacked");
        Archives.unpack(
            way.fetchInto(Files.createDirectory(scratch.path().resolve("in"))), download, unpacked);
        if (Files.exists(unpacked.resolveSibling(Archives.LICENCE))) {
          AtomicFile.replace(unpacked.resolveSibling(Archives.LICENCE), licenceFile(download));
        }
        Files.move(unpacked, folder, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        failures.add(String.valueOf(Scratch.naming(folder, e).getMessage()));
      } catch (BadInputException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
      // Another process may have won the race, which is as good.
      if (Files.isDirectory(folder)) {
        return folder;
      }
    }
    throw new UnavailableException(String.join("; ", failures));
  }

  /** Where the cache has, or would have, a download. */
  Path cached(String id) {
    return cache.resolve(id);
  }

  /** The terms that the package of a fetched download states. */
  public String licenceOf(Download download) throws IOException {
    Path file = licenceFile(download);
    return Files.exists(file)
        ? Licences.in(new String(Files.readAllBytes(file), UTF_8))
        : Licences.NOT_STATED;
  }

  private Path licenceFile(Download download) {
    return cache.resolve(download.folderName() + ".licence");
  }

  private void requireOnline() throws UnavailableException {
    if (!environment.getOrDefault("DRAGOMAN_OFFLINE", "").isEmpty()) {
      throw new UnavailableException("it is not in " + cache + ", and DRAGOMAN_OFFLINE is set");
    }
  }

  /** A publisher's answer to a question, which is not kept. */
  String ask(URI address) throws IOException {
    requireOnline();
    try (Scratch scratch = Scratch.beside(cache.resolve("answer"));
        InputStream in = Files.newInputStream(new Web(environment).get(address, scratch.path()))) {
      return new String(in.readNBytes(TextFile.LONGEST_LINE), UTF_8);
    }
  }

  /**
   * The sizes in bytes of the Debian packages whose names match; none if apt cannot say. The answer
   * is kept, so that the same sources are chosen offline.
   */
  public SortedMap<String, Long> debianPackages(String pattern) throws IOException {
    Path kept = cache.resolve("debian-packages");
    if (!Files.exists(kept)) {
      try {
        requireOnline();
        try (Scratch scratch = Scratch.beside(kept)) {
          AtomicFile.replace(
              clients.aptShow(pattern, Files.createDirectory(scratch.path().resolve("in"))), kept);
        }
      } catch (IOException noApt) {
        return new TreeMap<>();
      }
    }
    SortedMap<String, Long> sizes = new TreeMap<>();
    Matcher field =
        Pattern.compile("(?m)^Package: (\\S+)$(?s:.*?)^Size: (\\d{1,12})$")
            .matcher(new String(Files.readAllBytes(kept), UTF_8));
    while (field.find()) {
      sizes.put(field.group(1), Long.parseLong(field.group(2)));
    }
    return sizes;
  }
}
