package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Digests;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.lessons.LessonFolder;
import dev.dragoman.internal.lessons.Mixer;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packs that a run of learning starts from and tries. Not thread-safe. */
final class RunPacks {
  private final LanguagePair pair;
  private final LessonFolder folder;
  private final boolean mayUsePublic;
  private final Reporter reporter;
  private @Nullable Path base;

  RunPacks(LanguagePair pair, LessonFolder folder, boolean mayUsePublic, Reporter reporter)
      throws IOException {
    this.pair = pair;
    this.folder = folder;
    this.mayUsePublic = mayUsePublic;
    this.reporter = reporter;
    this.base = folder.base().orElse(null);
  }

  @Nullable Path base() {
    return base;
  }

  @Nullable Pack openBase() throws IOException {
    return base == null ? null : Pack.open(base);
  }

  /** Where a run keeps what a killed one can resume from. */
  Path work() throws IOException {
    return Files.createDirectories(folder.path().resolve("work"));
  }

  void findBase() throws IOException {
    if (base != null || !mayUsePublic || !folder.files().isEmpty()) {
      return;
    }
    Path built = work().resolve("public.pack");
    try {
      if (!Files.exists(built)) {
        reporter.status("There is no " + pair + " pack yet; building it from the public sources.");
        new PackBuilder(pair, reporter).addPublicSources(1).build(built);
      }
      base = built;
    } catch (Fetcher.UnavailableException e) {
      reporter.warn(
          "No public source of " + pair + " could be had, so learning starts from nothing.");
    }
  }

  @Nullable Pack openCurrent() throws IOException {
    return Files.exists(folder.pack()) ? Pack.open(folder.pack()) : openBase();
  }

  /** A pack that has learned all but the held-out pages. A killed run finds it again. */
  Path train(Lesson lesson) throws IOException {
    List<Lesson.Pair> shown =
        lesson.pairs().stream().filter(each -> !Trial.isHeldOut(each.firstId())).toList();
    List<Lesson> lessons = folder.lessons();
    lessons.add(
        new Lesson(pair, lesson.name(), lesson.digest(), shown.isEmpty() ? lesson.pairs() : shown));
    Path file =
        work()
            .resolve(
                Lesson.digestOf(
                        Stream.concat(
                            Stream.of(base == null ? "" : Digests.sha256(base)),
                            lessons.stream()
                                .flatMap(each -> each.pairs().stream())
                                .map(Lesson.Pair::toString)))
                    + ".pack");
    if (!Files.exists(file)) {
      try (Scratch scratch = Scratch.beside(file)) {
        AtomicFile.replace(new Mixer(base, lessons).write(scratch.path(), reporter), file);
      } catch (IOException e) {
        throw Scratch.naming(file, e);
      }
    }
    return file;
  }
}
