package dev.dragoman.benchmark.fitting;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.SentenceHeaps;
import dev.dragoman.internal.mining.SentenceMiner;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Fits the network of {@link SentenceMiner}. Not thread-safe. */
public final class MiningFit {
  private static final int UNITS = 8;

  private final List<NetworkTrainer.Labelled> examples = new ArrayList<>();

  /** Mines two heaps, whose first so many sentences translate each other. */
  public void add(
      LanguagePair pair, @Nullable Translator translator, SentenceHeaps heaps, int hidden)
      throws IOException {
    List<SentenceMiner.Found> found =
        SentenceMiner.mine(
            pair, translator, heaps.sides().get(0), heaps.sides().get(1), Reporter.SILENT);
    Predicate<SentenceMiner.Found> right =
        each -> each.source() == each.target() && each.source() < hidden;
    double share = (found.stream().filter(right).count() + 1.0) / (found.size() + 2);
    for (SentenceMiner.Found each : found) {
      examples.add(
          new NetworkTrainer.Labelled(
              each.features(),
              right.test(each),
              right.test(each)
                  ? SentenceMiner.FITTED_SHARE / share
                  : (1 - SentenceMiner.FITTED_SHARE) / (1 - share)));
    }
  }

  /** Writes the network into a folder, under the name of its resource. */
  public void write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("against-rivals.txt"),
        "# Written by 'bin/benchmark mining --fit'. Network says what a line is.\n"
            + NetworkTrainer.fit(examples, UNITS));
  }
}
