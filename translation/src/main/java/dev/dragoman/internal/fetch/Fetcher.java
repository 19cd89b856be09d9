package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Scratch;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Fetches into a cache: through the machine's own apt or npm client, which know its mirrors and
 * proxies and check signatures, or else from the publisher. It installs nothing and needs no root.
 */
public final class Fetcher {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(15);

  private final Path cache;
  private final Map<String, String> environment;
  private final Reporter reporter;
  private boolean triedOwnAptLists;

  /** Finds the clients on the environment's PATH, and honours its DRAGOMAN_ settings. */
  public Fetcher(Map<String, String> environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
    this.cache = cacheFolder(environment);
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
    Path folder = cache.resolve(download.id());
    if (Files.isDirectory(folder)) {
      return folder;
    }
    if (!environment.getOrDefault("DRAGOMAN_OFFLINE", "").isEmpty()) {
      throw new UnavailableException("it is not in " + cache + ", and DRAGOMAN_OFFLINE is set");
    }
    reporter.status("Fetching " + download.id());
    List<Way> ways = new ArrayList<>();
    ways.add(
        into ->
            download.manager() == Download.Manager.APT
                ? apt(download.id(), into)
                : npm(download.id(), into));
    URI publisher = download.publisher();
    if (publisher != null) {
      ways.add(into -> http(publisher, into));
    }
    List<String> failures = new ArrayList<>();
    for (Way way : ways) {
      try (Scratch scratch = Scratch.beside(folder)) {
        Path unpacked = scratch.path().resolve("unpacked");
        Archives.unpack(
            way.fetchInto(Files.createDirectory(scratch.path().resolve("in"))), download, unpacked);
        Files.move(unpacked, folder, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException | BadInputException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
      // Another process may have won the race, which is as good.
      if (Files.isDirectory(folder)) {
        return folder;
      }
    }
    throw new UnavailableException(String.join("; ", failures));
  }

  private Path apt(String name, Path folder) throws IOException {
    Path lists = cache.resolve("apt-lists");
    List<String> ownLists =
        List.of(
            "-o",
            "Dir::State::Lists=" + lists,
            "-o",
            "Dir::Cache=" + folder.resolveSibling("apt-cache"),
            "-o",
            "APT::Sandbox::User=" + System.getProperty("user.name"));
    try {
      run(folder, "apt-get", List.of(), "download", name);
    } catch (IOException staleLists) {
      // The machine's package lists may be missing or old, and only root can renew those.
      if (!triedOwnAptLists) {
        triedOwnAptLists = true;
        Files.createDirectories(lists.resolve("partial"));
        run(
            folder,
            "apt-get",
            ownLists,
            "update",
            "-o",
            "Acquire::Retries=0",
            "-o",
            "Acquire::http::Timeout=" + CONNECT_PATIENCE.toSeconds());
      }
      run(folder, "apt-get", ownLists, "download", name);
    }
    return onlyFile(folder);
  }

  private Path npm(String name, Path folder) throws IOException {
    run(folder, "npm", List.of(), "pack", "--ignore-scripts", "--fetch-retries=0", name);
    return onlyFile(folder);
  }

  private static Path onlyFile(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .findFirst()
          .orElseThrow(() -> new IOException("the package manager fetched nothing"));
    }
  }

  private void run(Path folder, String program, List<String> options, String... arguments)
      throws IOException {
    Path executable =
        Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry, program))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> new IOException(program + " is not installed"));
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(options);
    command.addAll(List.of(arguments));
    Path log = folder.resolveSibling("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new IOException(program + " did not finish in " + PATIENCE.toMinutes() + " minutes");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(program + " was interrupted", e);
    } finally {
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      String said =
          new String(Files.readAllBytes(log), UTF_8)
              .lines()
              .filter(line -> line.matches("E: .*|npm (error|ERR!) .*"))
              .findFirst()
              .orElse("exit status " + process.exitValue());
      throw new IOException(program + " failed (" + said + ")");
    }
  }

  private Path http(URI publisher, Path folder) throws IOException {
    String mirror = environment.get("DRAGOMAN_MIRROR");
    URI address =
        mirror == null
            ? publisher
            : URI.create(mirror.replaceFirst("/$", "") + publisher.getPath());
    Path file = folder.resolve("download");
    try {
      if (!(address.toURL().openConnection() instanceof HttpURLConnection connection)) {
        throw new IOException("not an HTTP address");
      }
      connection.setConnectTimeout((int) CONNECT_PATIENCE.toMillis());
      connection.setReadTimeout((int) CONNECT_PATIENCE.multipliedBy(4).toMillis());
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        if (Archives.copy(in, file, Archives.MOST_BYTES) < connection.getContentLengthLong()) {
          throw new IOException("the download was cut short");
        }
      }
      return file;
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          address
              + " could not be fetched ("
              + (e instanceof UnknownHostException ? "unknown host" : e.getMessage())
              + ")",
          e);
    }
  }
}
