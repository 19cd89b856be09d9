package dev.dragoman.alignment;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.mining.Cleaner;
import dev.dragoman.internal.terms.TermRanking;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the terms of a parallel text. The text is held in memory. Immutable and thread-safe. */
public final class TermExtractor {
  private final LanguagePair pair;
  private final @Nullable Translator translator;
  private final Map<Language, Tagger> taggers;

  /**
   * The translator leads from the pair's first language. Its pack stands for the general language,
   * and may be null.
   */
  public TermExtractor(LanguagePair pair, @Nullable Translator translator) {
    this(pair, translator, Map.of());
  }

  /** The same, with taggers that keep terms within noun chunks. */
  public TermExtractor(
      LanguagePair pair, @Nullable Translator translator, Map<Language, Tagger> taggers) {
    this.pair = pair;
    this.translator = translator;
    this.taggers = Map.copyOf(taggers);
  }

  /**
   * The terms, the best first. A term occurs in two different sentence pairs and at least {@code
   * minCount} times, or once less if other evidence bears it out. The two lists have the same
   * length.
   */
  public List<TermPair> extract(List<String> sources, List<String> targets, int minCount)
      throws IOException {
    if (sources.size() != targets.size()) {
      throw new IllegalArgumentException(
          "There are " + sources.size() + " sources and " + targets.size() + " targets");
    }
    Map<List<String>, Integer> repeats = new LinkedHashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      repeats.merge(List.of(sources.get(i), targets.get(i)), 1, Integer::sum);
    }
    List<List<String>> distinct = List.copyOf(repeats.keySet());
    boolean[] clean = new boolean[distinct.size()];
    Parallel.forEach(
        clean.length,
        () -> i -> clean[i] = Cleaner.isClean(distinct.get(i).get(0), distinct.get(i).get(1)));
    List<List<String>> pairs =
        IntStream.range(0, clean.length).filter(i -> clean[i]).mapToObj(distinct::get).toList();
    List<List<String>> sides =
        Stream.of(0, 1).map(side -> pairs.stream().map(each -> each.get(side)).toList()).toList();
    return TermRanking.rank(
            pair, translator, taggers, sides, pairs.stream().map(repeats::get).toList(), minCount)
        .stream()
        .map(
            term ->
                new TermPair(
                    term.first(),
                    term.second(),
                    term.score(),
                    term.count(),
                    sides.get(0).get(term.example()),
                    sides.get(1).get(term.example())))
        .toList();
  }
}
