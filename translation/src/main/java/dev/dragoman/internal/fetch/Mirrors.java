package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the mirrors that the user names, or else those that the machine is configured for.
 * Thread-safe.
 */
final class Mirrors {
  static final Path APT_FOLDER = Path.of("/etc/apt");
  private static final Pattern DEBIAN_SUITE =
      Pattern.compile(
          "buster|bullseye|bookworm|trixie|forky|duke|sid|(old)*stable|testing|unstable");
  private static final Pattern ONE_LINE =
      Pattern.compile("(?m)^[ \\t]*deb[ \\t]+(?:\\[[^]]*][ \\t]*)?(\\S+)[ \\t]+(\\S+)([^#\\n]*)");
  private static final String MIRROR_LIST = "mirror+file:";
  private static final int NPM_SECONDS = 20;
  private final Map<String, String> environment;
  private final Path aptFolder;
  private final Map<Repository, List<String>> found = new ConcurrentHashMap<>();

  Mirrors(Map<String, String> environment, Path aptFolder) {
    this.environment = environment;
    this.aptFolder = aptFolder;
  }

  /** The variable in which a user names mirrors of a repository. */
  static String variableOf(Repository repository) {
    return "DRAGOMAN_" + repository + "_MIRROR";
  }

  /** Their addresses, each with a slash at its end. */
  List<String> of(Repository repository) {
    return found.computeIfAbsent(
        repository,
        unused ->
            find(repository)
                .filter(address -> address.matches("https?://\\S+"))
                .map(address -> address.replaceFirst("/*$", "/"))
                .distinct()
                .toList());
  }

  private Stream<String> find(Repository repository) {
    String named = variable(variableOf(repository));
    String standIn = variable(Web.STAND_IN);
    if (!named.isEmpty()) {
      return Stream.of(named.split("[,\\s]+"));
    } else if (!standIn.isEmpty()) {
      return Stream.of(
          repository == Repository.DEBIAN ? standIn.replaceFirst("/*$", "/debian") : standIn);
    }
    return repository == Repository.DEBIAN ? ofApt() : ofNpm();
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "").strip();
  }

  /** Other distributions and vendors have other suites, or no component called main. */
  private Stream<String> ofApt() {
    List<Path> files = new ArrayList<>(List.of(aptFolder.resolve("sources.list")));
    File[] parts =
        aptFolder
            .resolve("sources.list.d")
            .toFile()
            .listFiles((folder, name) -> name.matches(".*\\.(list|sources)"));
    Stream.of(parts == null ? new File[0] : parts).map(File::toPath).sorted().forEach(files::add);
    List<String> addresses = new ArrayList<>();
    for (Path file : files) {
      String text = read(file);
      ONE_LINE
          .matcher(text)
          .results()
          .filter(line -> isDebian(line.group(2), line.group(3)))
          .forEach(line -> addresses.add(line.group(1)));
      for (String stanza : text.split("\n\\s*\n")) {
        if (!field(stanza, "Enabled").equals("no")
            && isDebian(field(stanza, "Suites"), field(stanza, "Components"))) {
          addresses.addAll(List.of(field(stanza, "URIs").split("\\s+")));
        }
      }
    }
    return addresses.stream()
        .flatMap(
            address ->
                !address.startsWith(MIRROR_LIST)
                    ? Stream.of(address)
                    : read(Path.of(address.substring(MIRROR_LIST.length())))
                        .lines()
                        .map(line -> line.strip().split("\\s")[0]));
  }

  private static boolean isDebian(String suites, String components) {
    return Stream.of(suites.split("\\s+")).anyMatch(DEBIAN_SUITE.asMatchPredicate())
        && List.of(components.split("\\s+")).contains("main");
  }

  private static String field(String stanza, String name) {
    Matcher field = Pattern.compile("(?im)^" + name + ":(.*)").matcher(stanza);
    return field.find() ? field.group(1).strip() : "";
  }

  private Stream<String> ofNpm() {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    List<String> configured =
        Stream.of(
                Stream.of("npm_config_registry", "NPM_CONFIG_REGISTRY").map(this::variable),
                Pattern.compile("(?m)^\\s*registry\\s*=\\s*\"?([^\\s\"]+)")
                    .matcher(read(Path.of(home, ".npmrc")))
                    .results()
                    .map(line -> line.group(1)),
                Stream.of("COREPACK_NPM_REGISTRY", "YARN_REGISTRY").map(this::variable))
            .flatMap(each -> each)
            .filter(address -> !address.isEmpty())
            .toList();
    return configured.isEmpty() ? askNpm().stream() : configured.stream();
  }

  /** An installed npm has further configuration files, and a default of its own. */
  private Optional<String> askNpm() {
    Optional<Path> npm =
        Stream.of(variable("PATH").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry, "npm"))
            .filter(Files::isExecutable)
            .findFirst();
    if (npm.isEmpty()) {
      return Optional.empty();
    }
    try {
      Process process =
          new ProcessBuilder(npm.get().toString(), "config", "get", "registry")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return process.waitFor(NPM_SECONDS, TimeUnit.SECONDS)
            ? Optional.of(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
            : Optional.empty();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException broken) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Another program's configuration that cannot be read names no mirror. */
  private static String read(Path file) {
    try (TextFile text = TextFile.open(file, List.of(), Reporter.SILENT)) {
      return text.readAll();
    } catch (IOException | BadInputException unreadable) {
      return "";
    }
  }
}
