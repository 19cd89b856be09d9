package dev.dragoman.internal.lessons;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.translation.DamagedPackException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder beside a pack, such as {@code en-de.learned}, with its lessons and the pack as it is
 * without them. The pack is always those two mixed.
 */
public record LessonFolder(Path pack) {

  private static final int POLL_MILLIS = 200;
  private static final Pattern LESSON = Pattern.compile("lesson-(\\d{1,6})\\.jsonl");

  public Path path() {
    return pack.resolveSibling(
        String.valueOf(pack.getFileName()).replaceFirst("\\.pack$", "") + ".learned");
  }

  private Path baseFile() {
    return path().resolve("base.pack");
  }

  /** The pack without its lessons; empty if there is none. */
  public Optional<Path> base() throws IOException {
    // A pack that was put here by other means is the base from now on.
    boolean own =
        Files.exists(pack)
            && (digestsInPack().isEmpty() || (files().isEmpty() && !Files.exists(baseFile())));
    return Optional.of(own ? pack : baseFile()).filter(Files::exists);
  }

  /** Refuses to go on if the pack was mixed from a base that is gone, and would lose its words. */
  public void requireBase() throws IOException {
    if (base().isPresent() || !Files.exists(pack)) {
      return;
    }
    try (PackFile file = PackFile.open(pack)) {
      if (file.notes().recipe().stream().anyMatch(each -> !each.option().equals(Ingredient.LESSON))
          || file.info().sources().stream()
              .anyMatch(source -> !source.licence().equals(Mixer.LICENCE))) {
        throw new BadInputException(
            baseFile()
                + " is missing, and without it "
                + pack
                + " would lose all but its lessons. Restore it from a backup, or make it anew with"
                + " 'dragoman pack build "
                + file.info().pair()
                + " --again', which keeps the lessons.");
      }
    }
  }

  /** The digests of the lessons that the pack has in it. */
  public List<String> digestsInPack() throws IOException {
    try (PackFile file = Files.exists(pack) ? PackFile.open(pack) : null) {
      return file == null
          ? List.of()
          : file.notes().recipe().stream()
              .filter(each -> each.option().equals(Ingredient.LESSON))
              .map(Ingredient::digest)
              .toList();
    }
  }

  /** The lessons' files, the oldest first. */
  public List<Path> files() throws IOException {
    try (Stream<Path> all = Files.isDirectory(path()) ? Files.list(path()) : Stream.empty()) {
      return all.filter(file -> numberOf(file) > 0)
          .sorted(Comparator.comparingInt(LessonFolder::numberOf))
          .toList();
    }
  }

  private static int numberOf(Path file) {
    Matcher name = LESSON.matcher(String.valueOf(file.getFileName()));
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }

  public List<Lesson> lessons() throws IOException {
    List<Lesson> lessons = new ArrayList<>();
    for (Path file : files()) {
      lessons.add(Lesson.read(file));
    }
    return lessons;
  }

  /** Keeps other runs out until it is closed. */
  public Closeable lock() throws IOException {
    Closeable lock = tryLock();
    if (lock == null) {
      throw new BadInputException("Another run is at work on " + pack + ". Wait for it to end.");
    }
    return lock;
  }

  private @Nullable Closeable tryLock() throws IOException {
    FileChannel channel =
        FileChannel.open(
            Files.createDirectories(path()).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException inThisProcess) {
      // It counts like a run in another process.
    }
    channel.close();
    return null;
  }

  /** Refuses at once, rather than after a build, if a run of learning is at work. */
  public void requireIdle() throws IOException {
    if (Files.isDirectory(path())) {
      lock().close();
    }
  }

  private Closeable awaitLock(Reporter reporter) throws IOException {
    Closeable lock = tryLock();
    if (lock == null) {
      reporter.status("Waiting for the other run that is at work on " + pack);
    }
    try {
      for (; lock == null; lock = tryLock()) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for " + pack);
    }
    return lock;
  }

  /** Mixes the pack anew with one more lesson. The pack is the last thing to change. */
  public void add(Lesson lesson, @Nullable Path base, Reporter reporter) throws IOException {
    List<Lesson> lessons = lessons();
    boolean kept = lessons.stream().anyMatch(each -> each.digest().equals(lesson.digest()));
    lessons.addAll(kept ? List.of() : List.of(lesson));
    try (Scratch scratch = Scratch.beside(pack)) {
      Path mixed = new Mixer(base, lessons).write(scratch.path(), reporter);
      if (base != null && !base.equals(baseFile())) {
        AtomicFile.write(baseFile(), out -> Files.copy(base, out));
      }
      if (!kept) {
        lesson.write(
            path()
                .resolve(
                    "lesson-"
                        + (files().stream().mapToInt(LessonFolder::numberOf).max().orElse(0) + 1)
                        + ".jsonl"));
      }
      AtomicFile.replace(mixed, pack);
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
  }

  /** Puts a newly built pack in the place of the old one, with whatever that had learned. */
  public void rebase(Path built, Reporter reporter) throws IOException {
    // A run of learning makes the folder before it looks at the pack.
    try (Closeable unused = Files.isDirectory(path()) ? awaitLock(reporter) : null;
        Scratch scratch = Scratch.beside(pack)) {
      if (files().isEmpty()) {
        AtomicFile.replace(built, pack);
        return;
      }
      reporter.status("Adding what was learned, from " + path());
      Path mixed = new Mixer(built, lessons()).write(scratch.path(), reporter);
      AtomicFile.replace(built, baseFile());
      AtomicFile.replace(mixed, pack);
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
  }

  /** Refuses to go on if the pack was copied here without its lessons, which a build would lose. */
  public void requireLessons() throws IOException {
    try {
      if (files().isEmpty() && !digestsInPack().isEmpty()) {
        throw new BadInputException(
            pack
                + " has learned from text that is not in "
                + path()
                + ". Copy that folder here, or delete the pack to start again.");
      }
    } catch (DamagedPackException replaceable) {
      // Nothing can be saved of it.
    }
  }

  /** Takes back the last lesson, and returns it. Its file stays, under another name. */
  public Lesson undo(Reporter reporter) throws IOException {
    List<Lesson> lessons = lessons();
    if (lessons.isEmpty()) {
      throw new BadInputException("There is nothing to undo: " + path() + " has no lessons.");
    }
    Lesson last = lessons.remove(lessons.size() - 1);
    Path base = base().orElse(null);
    try (Scratch scratch = Scratch.beside(pack)) {
      if (!lessons.isEmpty()) {
        AtomicFile.replace(new Mixer(base, lessons).write(scratch.path(), reporter), pack);
      } else if (base == null) {
        Files.deleteIfExists(pack);
      } else if (!base.equals(pack)) {
        AtomicFile.replace(base, pack);
      }
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
    AtomicFile.replace(
        files().get(lessons.size()), path().resolve("undone-" + last.digest() + ".jsonl"));
    return last;
  }
}
