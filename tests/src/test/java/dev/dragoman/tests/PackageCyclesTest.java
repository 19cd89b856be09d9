package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The packages that are no API form no cycle. The public ones are left out: their classes keep
 * their names, and they hold both the entry points and the value types.
 */
class PackageCyclesTest {
  private static final String NO_API = "(dev\\.dragoman\\.(?:internal|cli)(?:\\.[a-z]\\w*)*)";
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package " + NO_API + ";");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?" + NO_API + "\\.[A-Z]");

  @Test
  void noPackageDependsOnItselfThroughOthers() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Path file : sources()) {
      addImports(Files.readString(file), imports);
    }

    assertThat(imports.get("dev.dragoman.internal.engine"))
        .contains("dev.dragoman.internal.planning");
    assertThat(cycleIn(imports)).as("packages of which each imports the next").isEmpty();
  }

  @Test
  void aCycleIsNamedWithoutThePackagesThatLeadToIt() {
    assertThat(cycleIn(Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("b"))))
        .containsExactly("b", "c", "b");
    assertThat(cycleIn(Map.of("a", Set.of("b", "c"), "b", Set.of("c")))).isEmpty();
  }

  private static List<Path> sources() throws IOException {
    // Maven runs a module's tests in its folder.
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path module : modules.toList()) {
        for (String folder : List.of("src/main/java", "src/v9/java", "src/v10/java")) {
          if (Files.isDirectory(module.resolve(folder))) {
            try (Stream<Path> files = Files.walk(module.resolve(folder))) {
              files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
          }
        }
      }
    }
    return sources;
  }

  private static void addImports(String source, Map<String, Set<String>> imports) {
    Matcher own = PACKAGE.matcher(source);
    if (own.find()) {
      IMPORT
          .matcher(source)
          .results()
          .map(found -> found.group(1))
          .filter(other -> !other.equals(own.group(1)))
          .forEach(imports.computeIfAbsent(own.group(1), unused -> new TreeSet<>())::add);
    }
  }

  /** One cycle, which ends with the package that it begins with; empty if there is none. */
  private static List<String> cycleIn(Map<String, Set<String>> imports) {
    return cycleFrom(new TreeSet<>(imports.keySet()), imports, new ArrayList<>(), new HashSet<>());
  }

  private static List<String> cycleFrom(
      Set<String> next, Map<String, Set<String>> imports, List<String> path, Set<String> seen) {
    for (String name : next) {
      int earlier = path.indexOf(name);
      path.add(name);
      if (earlier >= 0) {
        return path.subList(earlier, path.size());
      }
      if (seen.add(name)) {
        List<String> cycle = cycleFrom(imports.getOrDefault(name, Set.of()), imports, path, seen);
        if (!cycle.isEmpty()) {
          return cycle;
        }
      }
      path.remove(path.size() - 1);
    }
    return List.of();
  }
}
