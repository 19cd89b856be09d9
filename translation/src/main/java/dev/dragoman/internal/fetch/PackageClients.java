package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the machine's own apt and npm, which know its mirrors and proxies and check signatures. */
final class PackageClients {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Map<String, String> environment;
  private final Path lists;
  private boolean triedOwnLists;

  PackageClients(Map<String, String> environment, Path cache) {
    this.environment = environment;
    this.lists = cache.resolve("apt-lists");
  }

  Path aptDownload(String name, Path folder) throws IOException {
    apt(folder, "apt-get", "download", name);
    return onlyFile(folder);
  }

  /** Debian's descriptions of the packages whose names match, in a file beside the folder. */
  Path aptShow(String pattern, Path folder) throws IOException {
    apt(folder, "apt-cache", "show", pattern);
    return folder.resolveSibling("log");
  }

  private void apt(Path folder, String program, String... arguments) throws IOException {
    List<String> ownLists =
        List.of(
            "-o",
            "Dir::State::Lists=" + lists,
            "-o",
            "Dir::Cache=" + folder.resolveSibling("apt-cache"),
            "-o",
            "APT::Sandbox::User=" + System.getProperty("user.name"));
    executable(program);
    try {
      run(folder, program, List.of(), arguments);
    } catch (IOException staleLists) {
      // The machine's package lists may be missing or old, and only root can renew those.
      renewOwnLists(folder, ownLists);
      run(folder, program, ownLists, arguments);
    }
  }

  private synchronized void renewOwnLists(Path folder, List<String> options) throws IOException {
    if (!triedOwnLists) {
      triedOwnLists = true;
      Files.createDirectories(lists.resolve("partial"));
      run(
          folder,
          "apt-get",
          options,
          "update",
          "-o",
          "Acquire::Retries=0",
          "-o",
          "Acquire::http::Timeout=" + Web.CONNECT_PATIENCE.toSeconds());
    }
  }

  private Path executable(String program) throws IOException {
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IOException(program + " is not installed"));
  }

  Path npmPack(String name, Path folder) throws IOException {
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

    List<String> command = new ArrayList<>(List.of(executable(program).toString()));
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
}
