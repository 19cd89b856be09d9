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
import java.util.Map;
import java.util.stream.Collectors;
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

  /** The first lesson moves the base into the folder. */
  void refreshBase() throws IOException {
    base = folder.base().orElse(null);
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

  /**
   * A pack that has learned all but the held-out pages, and the weights that fit those. A killed
   * run finds both again.
   */
  Mixer.Fitted train(Lesson lesson) throws IOException {
    Map<Boolean, List<Lesson.Pair>> heldOut =
        lesson.pairs().stream()
            .collect(Collectors.partitioningBy(each -> Trial.isHeldOut(each.firstId())));
    List<Lesson.Pair> shown = heldOut.getOrDefault(false, List.of());
    List<Lesson> lessons = folder.lessons();
    lessons.add(shown.isEmpty() ? lesson : lesson.withPairs(shown));
    String digest =
        Lesson.digestOf(
            Stream.concat(
                Stream.of(
                    base == null ? "" : Digests.sha256(base), lesson.digest() + lesson.byMachine()),
                lessons.stream()
                    .flatMap(each -> each.pairs().stream())
                    .map(Lesson.Pair::toString)));
    Path file = work().resolve(digest + ".pack");
    Path weights = work().resolve(digest + ".jsonl");
    if (!Files.exists(weights)) {
      try (Scratch scratch = Scratch.beside(file)) {
        Mixer.Fitted fitted =
            new Mixer(base, lessons, folder.pack(), "")
                .writeFitted(scratch.path(), heldOut.getOrDefault(true, List.of()), reporter);
        AtomicFile.replace(fitted.pack(), file);
        lesson.withPairs(List.of()).withWeights(fitted.weights()).write(weights);
      } catch (IOException e) {
        throw Scratch.naming(file, e);
      }
    }
    return new Mixer.Fitted(file, Lesson.read(weights).weights());
  }
}
