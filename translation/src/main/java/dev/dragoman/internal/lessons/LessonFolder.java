package dev.dragoman.internal.lessons;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.translation.DamagedPackException;
import dev.dragoman.translation.PackFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder beside a pack, such as {@code en-de.learned}, with its lessons and the pack as it is
 * without them. The pack is always those two mixed. Lessons that are only staged are in a second
 * pack beside it.
 */
public record LessonFolder(Path pack) {

  public Path path() {
    return pack.resolveSibling(
        String.valueOf(pack.getFileName()).replaceFirst("\\.pack$", "") + ".learned");
  }

  public Path stagedPack() {
    return PackFolder.stagedBeside(pack);
  }

  private LessonFiles liveFiles() {
    return LessonFiles.live(path());
  }

  private LessonFiles stagedFiles() {
    return LessonFiles.staged(path());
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
    try (LayeredPack file = LayeredPack.open(pack)) {
      if (file.recipe().stream().anyMatch(each -> !each.option().equals(Ingredient.LESSON))
          || file.info().sources().stream()
              .anyMatch(source -> !source.licence().equals(LayerBuilder.LICENCE))) {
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
    try (LayeredPack file = Files.exists(pack) ? LayeredPack.open(pack) : null) {
      return file == null
          ? List.of()
          : file.recipe().stream()
              .filter(each -> each.option().equals(Ingredient.LESSON))
              .map(Ingredient::digest)
              .toList();
    }
  }

  /** The lessons' files, the oldest first. */
  public List<Path> files() throws IOException {
    return liveFiles().list();
  }

  public List<Lesson> lessons() throws IOException {
    return liveFiles().read();
  }

  public List<Lesson> stagedLessons() throws IOException {
    return stagedFiles().read();
  }

  /** Keeps other runs out until it is closed. */
  public Closeable lock() throws IOException {
    return new FolderLock(path(), pack).take();
  }

  /** Refuses at once, rather than after a build, if a run of learning is at work. */
  public void requireIdle() throws IOException {
    if (Files.isDirectory(path())) {
      lock().close();
    }
  }

  /** Mixes the pack anew with one more lesson. The pack is the last thing to change. */
  public void add(Lesson lesson, @Nullable Path base, Reporter reporter) throws IOException {
    List<Lesson> lessons = lessons();
    boolean kept = lessons.stream().anyMatch(each -> each.digest().equals(lesson.digest()));
    lessons.addAll(kept ? List.of() : List.of(lesson));
    try (Scratch scratch = Scratch.beside(pack)) {
      Path mixed = new Mixer(base, lessons, pack, "").write(scratch.path(), reporter);
      keepBase(base);
      if (!kept) {
        lesson.write(liveFiles().next());
      }
      AtomicFile.replace(mixed, pack);
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
    restage(reporter);
  }

  /** Adds a lesson to the staged pack, and leaves the live one as it is. */
  public void stage(Lesson lesson, Reporter reporter) throws IOException {
    if (!Files.exists(pack)) {
      throw new BadInputException(
          "There is no "
              + pack
              + " yet, so there is nothing to compare a staged pack with. Leave out --stage.");
    }
    List<Lesson> staged = stagedLessons();
    staged.add(lesson);
    writeStaged(staged, reporter);
    lesson.write(stagedFiles().next());
  }

  private void writeStaged(List<Lesson> staged, Reporter reporter) throws IOException {
    try (Scratch scratch = Scratch.beside(pack);
        LayeredPack live = LayeredPack.open(pack)) {
      List<Lesson> all = Stream.concat(lessons().stream(), staged.stream()).toList();
      AtomicFile.replace(
          new Mixer(base().orElse(null), all, pack, live.info().checksum())
              .write(scratch.path(), reporter),
          stagedPack());
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
  }

  /** The staged pack is the live one with more lessons, so it follows each change of that. */
  private void restage(Reporter reporter) throws IOException {
    if (stagedFiles().list().isEmpty() || !Files.exists(pack)) {
      Files.deleteIfExists(stagedPack());
    } else {
      writeStaged(stagedLessons(), reporter);
    }
  }

  private List<Lesson> requireStaged() throws IOException {
    List<Lesson> staged = stagedLessons();
    if (staged.isEmpty()) {
      throw new BadInputException(
          "Nothing is staged for " + pack + ". Stage a lesson with 'dragoman learn --stage'.");
    }
    return staged;
  }

  /** Makes the staged lessons live, and returns them. */
  public List<Lesson> accept(Reporter reporter) throws IOException {
    List<Lesson> staged = requireStaged();
    Path base = base().orElse(null);
    try (Scratch scratch = Scratch.beside(pack)) {
      Path mixed =
          new Mixer(
                  base,
                  Stream.concat(lessons().stream(), staged.stream()).toList(),
                  stagedPack(),
                  "")
              .write(scratch.path(), reporter);
      keepBase(base);
      for (Path file : stagedFiles().list()) {
        AtomicFile.replace(file, liveFiles().next());
      }
      AtomicFile.replace(mixed, pack);
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
    restage(reporter);
    return staged;
  }

  /** Takes back the last staged lesson, as {@link #undo} does a live one. */
  public Lesson unstage(Reporter reporter) throws IOException {
    List<Lesson> staged = requireStaged();
    Lesson last = staged.get(staged.size() - 1);
    AtomicFile.replace(
        stagedFiles().list().get(staged.size() - 1),
        path().resolve("undone-" + last.digest() + ".jsonl"));
    restage(reporter);
    return last;
  }

  private void keepBase(@Nullable Path base) throws IOException {
    if (base != null && !base.equals(baseFile())) {
      AtomicFile.write(baseFile(), out -> Files.copy(base, out));
    }
  }

  /** Puts a newly built pack in the place of the old one, with whatever that had learned. */
  public void rebase(Path built, Reporter reporter) throws IOException {
    // A run of learning makes the folder before it looks at the pack.
    try (Closeable unused =
            Files.isDirectory(path()) ? new FolderLock(path(), pack).await(reporter) : null;
        Scratch scratch = Scratch.beside(pack)) {
      if (files().isEmpty()) {
        AtomicFile.replace(built, pack);
        restage(reporter);
        return;
      }
      reporter.status("Adding what was learned, from " + path());
      Path mixed = new Mixer(built, lessons(), pack, "").write(scratch.path(), reporter);
      AtomicFile.replace(built, baseFile());
      AtomicFile.replace(mixed, pack);
    } catch (IOException e) {
      throw Scratch.naming(pack, e);
    }
    restage(reporter);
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
        AtomicFile.replace(
            new Mixer(base, lessons, pack, "").write(scratch.path(), reporter), pack);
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
    restage(reporter);
    return last;
  }
}
