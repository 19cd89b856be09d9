package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Fetches sources into a cache. It takes the version that the lock names: from the mirrors, or else
 * from Debian's snapshots. Only if that is gone does it take a mirror's current version or the
 * publisher's, and it says so. It installs nothing and needs no root. Thread-safe.
 */
public final class Fetcher {
  private static final String SNAPSHOTS = "https://snapshot.debian.org/archive/debian/";
  private static final String ARCHIVE = ".archive";
  private final Map<String, String> environment;
  private final Reporter reporter;
  private final SourceLock lock;
  private final Mirrors mirrors;
  private final Web web;
  private final PackageIndex index;
  private final Set<String> noticed = ConcurrentHashMap.newKeySet();
  private @Nullable DownloadCache cache;

  /** Honours the environment's DRAGOMAN_ settings. */
  public Fetcher(Map<String, String> environment, Reporter reporter) throws IOException {
    this.environment = environment;
    this.reporter = reporter;
    this.lock = SourceLock.of(environment);
    this.mirrors = new Mirrors(environment, Mirrors.APT_FOLDER);
    this.web = new Web(environment, reporter);
    this.index = new PackageIndex(web);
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

  /** One place that may have a package or file. */
  private interface Way {
    Path fetchInto(Path folder) throws IOException;
  }

  /** What is done with a package or file once it is there. */
  private interface Use {
    void accept(Path file, Path scratch) throws IOException;
  }

  public SourceLock lock() {
    return lock;
  }

  private synchronized DownloadCache cache() throws IOException {
    if (cache == null) {
      cache = DownloadCache.of(environment, reporter);
    }
    return cache;
  }

  /** Returns the folder of the cache that holds the download's files. */
  public Path fetch(Download download) throws IOException {
    LockedPackage locked = lock.packages().get(download.id());
    List<String> failures = new ArrayList<>();
    if (locked != null
        && unpack(download, cached(locked.fileName()), waysTo(locked, failures), failures)) {
      return cached(locked.fileName());
    }
    String name = Download.folderName(download.id());
    Path other = cached(name);
    Path gathered = cached(name + ARCHIVE);
    if (!mayReplace(locked)
        || !unpack(
            download,
            other,
            Files.exists(gathered) ? List.of(unused -> gathered) : waysToOthers(download, locked),
            failures)) {
      throw unavailable(failures);
    }
    notice(locked, failures);
    return other;
  }

  /** Puts the download's package into a folder that can serve as the cache of another machine. */
  public Path gather(Download download, Path folder) throws IOException {
    LockedPackage locked = lock.packages().get(download.id());
    List<String> failures = new ArrayList<>();
    if (locked != null) {
      Path file = folder.resolve(locked.fileName() + ARCHIVE);
      if (locked.isIn(file) || copy(download, file, waysTo(locked, failures), failures)) {
        return file;
      }
    }
    Path file = folder.resolve(Download.folderName(download.id()) + ARCHIVE);
    if (!mayReplace(locked) || !copy(download, file, waysToOthers(download, locked), failures)) {
      throw unavailable(failures);
    }
    notice(locked, failures);
    return file;
  }

  private boolean isSet(String variable) {
    return !environment.getOrDefault(variable, "").isEmpty();
  }

  private boolean mayReplace(@Nullable LockedPackage locked) {
    return locked == null || !isSet("DRAGOMAN_LOCKED");
  }

  private List<Way> waysTo(LockedPackage locked, List<String> failures) throws IOException {
    List<Way> ways = new ArrayList<>();
    Path gathered = cached(locked.fileName() + ARCHIVE);
    if (Files.exists(gathered)) {
      ways.add(unused -> checked(gathered, locked, gathered.toString()));
    }
    if (isSet("DRAGOMAN_OFFLINE")) {
      failures.add(offline());
      return ways;
    }
    List<String> places = new ArrayList<>(mirrors.of(locked.repository()));
    places.forEach(
        mirror ->
            ways.add(
                into ->
                    checked(
                        web.get(mirror + locked.path(), into),
                        locked,
                        Web.shown(mirror + locked.path()))));
    if (locked.repository() == Repository.DEBIAN) {
      URI snapshot = URI.create(SNAPSHOTS + lock.snapshot() + "/" + locked.path());
      ways.add(into -> checked(web.getPublished(snapshot, into), locked, snapshot.toString()));
    } else if (places.isEmpty()) {
      failures.add(
          "no npm registry is configured; name one in " + Mirrors.variableOf(Repository.NPM));
    }
    return ways;
  }

  private static Path checked(Path file, LockedPackage locked, String origin) throws IOException {
    if (!locked.isIn(file)) {
      throw new IOException(origin + " does not have the SHA-256 that the lock file states");
    }
    return file;
  }

  private List<Way> waysToOthers(Download download, @Nullable LockedPackage locked) {
    List<Way> ways = new ArrayList<>();
    if (isSet("DRAGOMAN_OFFLINE")) {
      return ways;
    }
    if (locked != null) {
      for (String mirror : mirrors.of(locked.repository())) {
        ways.add(
            into ->
                index.download(
                    index.current(locked.repository(), locked.name(), mirror, lock.suite(), into),
                    into));
      }
    }
    URI publisher = download.publisher();
    if (publisher != null) {
      ways.add(into -> web.getPublished(publisher, into));
    }
    return ways;
  }

  private boolean unpack(Download download, Path folder, List<Way> ways, List<String> failures)
      throws IOException {
    return Files.isDirectory(folder)
        || tryEach(
            download,
            folder,
            ways,
            failures,
            (file, scratch) -> {
              Archives.unpack(file, download, scratch.resolve("unpacked"));
              Files.move(scratch.resolve("unpacked"), folder, StandardCopyOption.ATOMIC_MOVE);
            })
        // Another process may have won the race, which is as good.
        || Files.isDirectory(folder);
  }

  private boolean copy(Download download, Path target, List<Way> ways, List<String> failures)
      throws IOException {
    return tryEach(
        download,
        target,
        ways,
        failures,
        (file, scratch) -> AtomicFile.write(target, out -> Files.copy(file, out)));
  }

  private boolean tryEach(
      Download download, Path result, List<Way> ways, List<String> failures, Use use)
      throws IOException {
    if (!ways.isEmpty()) {
      reporter.status("Fetching " + download.id());
    }
    for (Way way : ways) {
      try (Scratch scratch = Scratch.beside(result)) {
        try {
          use.accept(way.fetchInto(scratch.path()), scratch.path());
          return true;
        } catch (IOException | BadInputException e) {
          if (e instanceof IOException failure && Scratch.naming(result, failure) != failure) {
            throw Scratch.naming(result, failure);
          }
          failures.add(String.valueOf(e.getMessage()));
        }
      }
    }
    return false;
  }

  private void notice(@Nullable LockedPackage locked, List<String> failures) {
    if (locked != null && noticed.add(locked.name())) {
      reporter.warn(
          locked.name()
              + " "
              + locked.version()
              + " could not be had ("
              + failures.get(0)
              + "). Using another version, so the pack may differ from one built elsewhere.");
    }
  }

  private String offline() {
    return "it is not in " + cacheFolder(environment) + ", and DRAGOMAN_OFFLINE is set";
  }

  private UnavailableException unavailable(List<String> failures) {
    return new UnavailableException(
        !failures.isEmpty()
            ? failures.stream().distinct().collect(Collectors.joining("; "))
            : isSet("DRAGOMAN_OFFLINE") ? offline() : "the lock file does not list it");
  }

  /** Where the cache has, or would have, a file or folder. */
  Path cached(String name) throws IOException {
    return cache().resolve(name);
  }

  /** A publisher's answer to a question, which is not kept. */
  String ask(URI address) throws IOException {
    if (isSet("DRAGOMAN_OFFLINE")) {
      throw new UnavailableException(offline());
    }
    try (Scratch scratch = Scratch.beside(cached("answer"));
        InputStream in = Files.newInputStream(web.getPublished(address, scratch.path()))) {
      return new String(in.readNBytes(TextFile.MAX_LINE_LENGTH), UTF_8);
    }
  }
}
