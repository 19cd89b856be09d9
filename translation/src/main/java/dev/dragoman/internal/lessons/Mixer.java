package dev.dragoman.internal.lessons;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.MIN_LESSON_PHRASE_COUNT;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.bitext.BitextSource;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.bitext.PairSink;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.table.PackMerger;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one pack of a base, if there is one, and of lessons.
 *
 * @param lessons at least one
 */
public record Mixer(@Nullable Path base, List<Lesson> lessons) {

  /** What a pack says of the sources that came from lessons. */
  static final String LICENCE = "that of the site's own text";

  private static final double PARTS_WEIGHT = 1 / 3.0;

  /** A pack, and the weights that were fitted for its last lesson. */
  public record Fitted(Path pack, LessonWeights weights) {}

  /** Writes the pack into an empty folder, and returns its path. */
  public Path write(Path folder, Reporter reporter) throws IOException {
    return writeFitted(folder, List.of(), reporter).pack;
  }

  /**
   * The same, with the weights of people's lessons fitted to sentences that they lack, if any are
   * given. Those are in the order of the last lesson's languages.
   */
  public Fitted writeFitted(Path folder, List<Lesson.Pair> heldOut, Reporter reporter)
      throws IOException {
    Lesson last = lessons.get(lessons.size() - 1);
    Path mixed = base;
    LessonWeights fitted = last.weights();
    // Machines only fill gaps, and people's translations then count against both.
    for (boolean byMachine : new boolean[] {true, false}) {
      List<Lesson> ofKind =
          lessons.stream().filter(lesson -> lesson.byMachine() == byMachine).toList();
      if (ofKind.isEmpty()) {
        continue;
      }
      if (mixed == null) {
        mixed = teach(lessons.get(0).languages(), null, ofKind, folder, reporter);
        continue;
      }
      Path current = PackSource.inCurrentForm(mixed, Files.createTempDirectory(folder, "keys"));
      try (Pack known = Pack.open(current);
          PackFile below = PackFile.open(current);
          PackFile taught =
              PackFile.open(teach(known.info().pair(), known, ofKind, folder, reporter))) {
        LessonWeights weights = ofKind.get(ofKind.size() - 1).weights();
        if (!byMachine && !last.byMachine() && !heldOut.isEmpty()) {
          fitted =
              WeightFit.fit(below, taught, last.withPairs(heldOut).pairsIn(known.info().pair()));
          weights = fitted;
        }
        mixed =
            PackMerger.merge(below, taught, weights, Files.createTempDirectory(folder, "mixed"));
      }
    }
    return new Fitted(Objects.requireNonNull(mixed), fitted);
  }

  /** A pack of the lessons alone. The known pack only helps to link their words. */
  static Path teach(
      LanguagePair pair, @Nullable Pack known, List<Lesson> lessons, Path folder, Reporter reporter)
      throws IOException {
    try (TableBuilder table = new TableBuilder(Files.createTempDirectory(folder, "lessons"))) {
      Set<List<String>> seen = new LinkedHashSet<>();
      List<Bitext> texts = new ArrayList<>();
      for (Lesson lesson : lessons) {
        table.record(
            new Ingredient(Ingredient.LESSON, lesson.name(), List.of(), lesson.digest(), 1));
        texts.add(
            new Listed(
                lesson.name(),
                lesson.pairsIn(pair).stream()
                    .map(each -> List.of(each.first(), each.second()))
                    .filter(seen::add)
                    .toList()));
      }
      // A phrase takes the place of its words' translations, so a chance wording, or a machine's,
      // does harm.
      boolean byMachine = lessons.get(0).byMachine();
      int minPhraseCount = byMachine ? Integer.MAX_VALUE : MIN_LESSON_PHRASE_COUNT;
      AlignmentHints guides = new AlignmentHints(pair, known, List.copyOf(seen));
      new BitextSource(
              List.of(
                  new BitextSource.Part(texts, 1, minPhraseCount, !byMachine),
                  new BitextSource.Part(
                      List.of(new Listed("parts of compounds", guides.withCompoundsSplit())),
                      PARTS_WEIGHT,
                      minPhraseCount,
                      !byMachine),
                  new BitextSource.Part(List.of(new Listed("", guides.knownWords())), 0)),
              Map.of())
          .read(pair, table, reporter);
      return table.write(pair, reporter);
    }
  }

  private record Listed(String name, List<List<String>> pairs) implements Bitext {
    @Override
    public Dictionary.Credit read(LanguagePair pair, PairSink sink, Reporter reporter)
        throws IOException {
      for (List<String> each : pairs) {
        sink.accept(each.get(0), each.get(1), 0);
      }
      return new Dictionary.Credit("learned", LICENCE);
    }
  }
}
