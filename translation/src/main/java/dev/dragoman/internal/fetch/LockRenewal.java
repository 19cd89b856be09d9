package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.dictd.DictdReader;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.Digests;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a lock of the versions that the mirrors have now. Only packages that changed are
 * downloaded.
 */
public final class LockRenewal {
  /** The files that state terms. A dictd database does so in an article of its own. */
  private static final String STATEMENTS =
      "(?:^(?:\\./)?usr/share/(?:doc/[^/]+|dictd)|^package)/(copyright|package\\.json|[^/]+\\.index|[^/]+\\.dict\\.dz)$";

  private final Mirrors mirrors;
  private final PackageIndex index;
  private final SourceLock old;
  private final Reporter reporter;

  /** What a lock is to list. */
  public interface Selection {
    boolean hasDebianPackage(String name);

    /** Whether a package keeps its locked version when the release no longer has it. */
    boolean outlastsItsRelease(String name);

    List<String> npmPackages();

    /** The terms of a package's data, where the package states only those of its code. */
    Optional<String> licenceOf(String name);
  }

  public LockRenewal(Map<String, String> environment, Reporter reporter) throws IOException {
    this.mirrors = new Mirrors(environment, Mirrors.APT_FOLDER);
    this.index = new PackageIndex(new Web(environment, reporter));
    this.old = SourceLock.of(environment);
    this.reporter = reporter;
  }

  /** The suite is a release of Debian, or null for that of the present lock. */
  public SourceLock renew(Selection selection, @Nullable String suite, Path result)
      throws IOException {
    String release = Objects.requireNonNullElse(suite, old.suite());
    if (!release.matches("[a-z-]+")) {
      throw new BadInputException(
          "'" + release + "' is not the name of a release of Debian, such as " + old.suite() + ".");
    }
    try (Scratch scratch = Scratch.beside(result)) {
      SortedMap<String, PackageIndex.Entry> entries =
          new TreeMap<>(index.debian(mirror(Repository.DEBIAN), release, scratch.path()));
      entries.keySet().removeIf(name -> !selection.hasDebianPackage(name));
      for (String name : selection.npmPackages()) {
        entries.put(
            name,
            index.current(Repository.NPM, name, mirror(Repository.NPM), release, scratch.path()));
      }
      List<Map.Entry<String, PackageIndex.Entry>> all = List.copyOf(entries.entrySet());
      SortedMap<String, LockedPackage> packages = new ConcurrentSkipListMap<>();
      Parallel.forEach(
          all.size(),
          () ->
              i -> {
                String name = all.get(i).getKey();
                try (Scratch own = Scratch.beside(scratch.path().resolve("package"))) {
                  packages.put(name, lock(name, all.get(i).getValue(), selection, own.path()));
                }
                reporter.progress("Reading packages", packages.size(), all.size());
              });
      old.packages().values().stream()
          .filter(known -> selection.outlastsItsRelease(known.name()))
          .forEach(known -> packages.putIfAbsent(known.name(), known));
      String now =
          DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT)
              .withZone(ZoneOffset.UTC)
              .format(Instant.now());
      return new SourceLock(
          release, packages.equals(old.packages()) ? old.snapshot() : now, packages);
    }
  }

  private String mirror(Repository repository) {
    return mirrors.of(repository).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "This machine is configured for no mirror of "
                        + repository.name().toLowerCase(Locale.ROOT)
                        + ". Name one in "
                        + Mirrors.variableOf(repository)
                        + "."));
  }

  private LockedPackage lock(
      String name, PackageIndex.Entry entry, Selection selection, Path folder) throws IOException {
    LockedPackage known = old.packages().get(name);
    Repository repository =
        selection.npmPackages().contains(name) ? Repository.NPM : Repository.DEBIAN;
    if (known != null && known.sha256().equals(entry.digest())) {
      return known;
    }
    Path file = index.download(entry, folder);
    Optional<String> stated = selection.licenceOf(name);
    return new LockedPackage(
        name,
        repository,
        entry.version(),
        entry.path(),
        Files.size(file),
        Digests.sha256(file),
        stated.isPresent() ? stated.get() : licenceIn(file, name, folder.resolve("unpacked")));
  }

  private static String licenceIn(Path archive, String name, Path folder) throws IOException {
    // A package may state nothing, and leave that to another of the same source.
    Archives.unpack(archive, Download.packaged(name, STATEMENTS), Files.createDirectories(folder));
    String own = Licences.NOT_STATED;
    String packaged = Licences.NOT_STATED;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".index")) {
          own = DictdReader.licenceOf(file);
        } else if (!file.toString().endsWith(".dz")) {
          packaged = Licences.ofPackage(new String(Files.readAllBytes(file), UTF_8), name);
        }
      }
    }
    return Licences.firstOf(own, packaged);
  }
}
