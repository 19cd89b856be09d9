package dev.dragoman.benchmark.fitting;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.ArticleSet;
import dev.dragoman.internal.articles.ArticleFeatures;
import dev.dragoman.internal.articles.CandidateIndex;
import dev.dragoman.internal.articles.Comparison;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.Network;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits the two networks of {@link Comparison}. Not thread-safe. */
public final class ArticleFit {
  private static final int UNITS = 10;

  /** A set counts as if it had so many true pairs, unless it has far fewer. */
  private static final double PAIRS_A_SET = 1_200;

  private static final double MAX_WEIGHT = 3;

  private final List<Sample> samples = new ArrayList<>();

  private record Sample(ArticleSet set, List<ArticleFeatures.Measured> pairs) {
    NetworkTrainer.Labelled label(int source, int target, double[] features) {
      return new NetworkTrainer.Labelled(
          features,
          set.targets().get(target).id().equals(set.gold().get(set.sources().get(source).id())),
          Math.min(MAX_WEIGHT, PAIRS_A_SET / set.gold().size()));
    }
  }

  /** Measures the pairs that matching would compare. */
  public void add(ArticleSet set, @Nullable Translator translator) throws IOException {
    Bilingual texts =
        Bilingual.ofArticles(set.pair(), translator, set.sources(), set.targets(), Reporter.SILENT);
    CandidateIndex index = new CandidateIndex(texts, set.targets(), OptionalInt.empty());
    Map<Integer, List<ArticleFeatures.Measured>> measured = new ConcurrentSkipListMap<>();
    Parallel.forEach(
        set.sources().size(),
        () -> {
          CandidateIndex.Searcher searcher = index.new Searcher();
          ArticleFeatures features = new ArticleFeatures(texts);
          return i -> {
            EncodedText text = texts.sources().get(i);
            measured.put(i, features.ofBest(i, text, searcher.find(set.sources().get(i), text)));
          };
        });
    samples.add(new Sample(set, measured.values().stream().flatMap(List::stream).toList()));
  }

  /** Writes the networks into a folder, under the names of their resources. */
  public void write(Path folder) throws IOException {
    Network alone =
        NetworkTrainer.fit(
            samples.stream()
                .flatMap(
                    sample ->
                        sample.pairs.stream()
                            .map(
                                pair ->
                                    sample.label(pair.source(), pair.target(), pair.features())))
                .toList(),
            UNITS);
    List<NetworkTrainer.Labelled> contested = new ArrayList<>();
    for (Sample sample : samples) {
      List<Comparison> all = sample.pairs.stream().map(pair -> Comparison.of(pair, alone)).toList();
      Function<Comparison, double[]> features = Comparison.withRivals(all);
      all.forEach(
          each -> contested.add(sample.label(each.source(), each.target(), features.apply(each))));
    }
    String comment = "# Written by 'bin/benchmark articles --fit'. Network says what a line is.\n";
    Files.writeString(folder.resolve("alone.txt"), comment + alone);
    Files.writeString(
        folder.resolve("among-rivals.txt"), comment + NetworkTrainer.fit(contested, 0));
  }
}
