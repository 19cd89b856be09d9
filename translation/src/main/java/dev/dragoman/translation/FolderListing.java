package dev.dragoman.translation;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.FileStamp;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names of a folder's files. The folder is listed again only when its own time stamp changes,
 * which it does whenever a file is added, removed or renamed. Thread-safe.
 */
final class FolderListing {
  /** Time stamps may be this coarse, so a change soon after another can leave them as they were. */
  private static final Duration COARSEST_STAMP = Duration.ofSeconds(2);

  /** A network's file system may give old time stamps, so no listing is trusted for longer. */
  private static final Duration MAX_AGE = Duration.ofSeconds(1);

  private static final Pattern PACK = Pattern.compile("([a-z]{2,3})-([a-z]{2,3})\\.pack");

  private final Path folder;
  private volatile @Nullable Snapshot latest;

  /** The files at one time, and the ways between languages that the packs among them offer. */
  record Snapshot(Set<String> names, Routes routes, @Nullable FileStamp stamp, Instant taken) {}

  FolderListing(Path folder) {
    this.folder = folder;
  }

  Snapshot current() throws IOException {
    Instant now = Instant.now();
    FileStamp stamp;
    try {
      stamp = FileStamp.of(folder);
    } catch (FileSystemException absent) {
      stamp = null;
    }
    Snapshot known = latest;
    if (known != null
        && stamp != null
        && stamp.equals(known.stamp)
        && known.taken.isAfter(stamp.modified().toInstant().plus(COARSEST_STAMP))
        && Duration.between(known.taken, now).abs().compareTo(MAX_AGE) < 0) {
      return known;
    }
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      List<String> names = files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
      Snapshot listed =
          new Snapshot(
              Set.copyOf(names),
              new Routes(names.stream().flatMap(FolderListing::pairOf).toList()),
              stamp,
              now);
      latest = listed;
      return listed;
    }
  }

  private static Stream<LanguagePair> pairOf(String fileName) {
    Matcher name = PACK.matcher(fileName);
    return name.matches()
            && isCode(name.group(1))
            && isCode(name.group(2))
            && !name.group(1).equals(name.group(2))
        ? Stream.of(new LanguagePair(Language.of(name.group(1)), Language.of(name.group(2))))
        : Stream.empty();
  }

  /** A pack is looked for under one code for each language: de, and not deu. */
  private static boolean isCode(String text) {
    return Language.find(text).filter(language -> language.code().equals(text)).isPresent();
  }
}
