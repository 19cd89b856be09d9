package dev.dragoman.internal.lessons;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.Layer;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.store.LessonWeights;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes one pack of a base, if there is one, and of lessons: a layer for each kind of them.
 *
 * @param lessons at least one
 * @param earlier a pack whose layers are taken over where their base and lessons are the same
 * @param stagedOver as in {@link LayeredPack#stagedOver}
 */
public record Mixer(
    @Nullable Path base, List<Lesson> lessons, @Nullable Path earlier, String stagedOver) {
  /** A pack, and the weights that were fitted for its last lesson. */
  public record Fitted(Path pack, LessonWeights weights) {}

  /** Writes the pack into an empty folder, and returns its path. */
  public Path write(Path folder, Reporter reporter) throws IOException {
    return writeFitted(folder, List.of(), reporter).pack;
  }

  /**
   * The same, with the weights of people's sentences fitted to some that they lack, if any are
   * given. Those are in the order of the last lesson's languages.
   */
  public Fitted writeFitted(Path folder, List<Lesson.Pair> heldOut, Reporter reporter)
      throws IOException {
    Lesson last = lessons.get(lessons.size() - 1);
    LessonWeights fitted = last.weights();
    Path current =
        base == null
            ? null
            : PackSource.inCurrentForm(base, Files.createTempDirectory(folder, "keys"));
    List<PackFile> built = new ArrayList<>();
    try (Pack known = current == null ? null : Pack.open(current);
        PackFile below = current == null ? null : PackFile.open(current);
        LayeredPack old =
            earlier == null || !Files.exists(earlier) ? null : LayeredPack.open(earlier)) {
      LanguagePair pair = below == null ? lessons.get(0).languages() : below.info().pair();
      List<Layer> layers = new ArrayList<>();
      if (below != null) {
        below.verify();
        layers.add(new Layer(Layer.Kind.BASE, below, LessonWeights.USUAL));
      }
      for (Map.Entry<Layer.Kind, List<Lesson>> ofKind :
          lessons.stream()
              .collect(
                  Collectors.groupingBy(
                      lesson -> kindOf(lesson, pair), TreeMap::new, Collectors.toList()))
              .entrySet()) {
        List<Lesson> own = ofKind.getValue();
        PackFile file = old == null ? null : sameIn(old, below, ofKind.getKey(), own);
        if (file == null) {
          file =
              PackFile.open(
                  new LayerBuilder(pair, known, own)
                      .write(Files.createTempDirectory(folder, "layer"), reporter));
          built.add(file);
        }
        LessonWeights weights = own.get(own.size() - 1).weights();
        if (below != null
            && !heldOut.isEmpty()
            && last.kind() == Lesson.Kind.SENTENCES
            && ofKind.getKey() == Layer.Kind.SENTENCES) {
          fitted = WeightFit.fit(below, file, last.withPairs(heldOut).pairsIn(pair));
          weights = fitted;
        }
        layers.add(new Layer(ofKind.getKey(), file, weights));
      }
      Path pack = Files.createTempDirectory(folder, "mixed").resolve("pack");
      LayeredPack.write(pack, layers, taughtQueries(), stagedOver);
      return new Fitted(pack, fitted);
    } finally {
      IOUtils.close(built);
    }
  }

  private static Layer.Kind kindOf(Lesson lesson, LanguagePair pair) {
    return switch (lesson.kind()) {
      case MACHINE_SENTENCES -> Layer.Kind.MACHINE_SENTENCES;
      case SENTENCES -> Layer.Kind.SENTENCES;
      case QUERIES ->
          lesson.languages().equals(pair)
              ? Layer.Kind.QUERIES_IN_FIRST
              : Layer.Kind.QUERIES_IN_SECOND;
      case TERMS -> Layer.Kind.TERMS;
    };
  }

  /** The table that an earlier pack has of the same lessons on the same base, or null. */
  private static @Nullable PackFile sameIn(
      LayeredPack old, @Nullable PackFile base, Layer.Kind kind, List<Lesson> own) {
    Layer lowest = old.layers().get(0);
    boolean sameBase =
        base == null ? lowest.kind() != Layer.Kind.BASE : lowest.file().info().equals(base.info());
    for (Layer layer : old.layers()) {
      if (sameBase
          && layer.kind() == kind
          && layer.file().fits()
          && layer.file().notes().recipe().stream()
              .map(Ingredient::digest)
              .toList()
              .equals(own.stream().map(Lesson::digest).toList())) {
        layer.file().verify();
        return layer.file();
      }
    }
    return null;
  }

  private TaughtQueries taughtQueries() {
    TaughtQueries queries = new TaughtQueries();
    lessons.stream()
        .filter(lesson -> lesson.kind() == Lesson.Kind.QUERIES)
        .forEach(
            lesson ->
                lesson
                    .answers()
                    .forEach(
                        (query, answers) ->
                            queries.put(lesson.languages().first(), query, answers)));
    return queries;
  }
}
