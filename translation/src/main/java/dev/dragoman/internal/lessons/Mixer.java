package dev.dragoman.internal.lessons;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.LESSON_HALF_TRUST;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.LESSON_WEIGHT;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.bitext.BitextSource;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.bitext.PairSink;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

  private static final double PARTS_WEIGHT = 1;

  /** Writes the pack into an empty folder, and returns its path. */
  public Path write(Path folder, Reporter reporter) throws IOException {
    try (TableBuilder table = new TableBuilder(folder);
        Pack known = base == null ? null : Pack.open(base)) {
      LanguagePair pair = known == null ? lessons.get(0).languages() : known.info().pair();
      if (base != null) {
        new PackSource(base).read(pair, table, reporter);
        try (PackFile file = PackFile.open(base)) {
          file.notes().recipe().forEach(table::record);
        }
      }
      Set<List<String>> seen = new LinkedHashSet<>();
      List<Bitext> texts = new ArrayList<>();
      for (Lesson lesson : lessons) {
        table.record(
            new Ingredient(LessonFolder.OPTION, lesson.name(), List.of(), lesson.digest(), 1));
        texts.add(
            new Listed(
                lesson.name(),
                lesson.pairsIn(pair).stream()
                    .map(each -> List.of(each.first(), each.second()))
                    .filter(seen::add)
                    .toList()));
      }
      Guides guides = new Guides(pair, known, List.copyOf(seen));
      new BitextSource(
              List.of(
                  new BitextSource.Part(texts, LESSON_WEIGHT, LESSON_HALF_TRUST),
                  new BitextSource.Part(
                      List.of(new Listed("parts of compounds", guides.withCompoundsSplit())),
                      PARTS_WEIGHT,
                      LESSON_HALF_TRUST),
                  new BitextSource.Part(
                      List.of(new Listed("", guides.knownWords())), 0, LESSON_HALF_TRUST)),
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
