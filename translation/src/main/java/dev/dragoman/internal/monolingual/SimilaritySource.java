package dev.dragoman.internal.monolingual;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A pack, with what unrelated text in its two languages adds. The dictionary's own translations are
 * weighted by their frequency and similarity (Model C). More are proposed by going through the
 * dictionary there and back (D), and from the words that collocate with the partners' translations
 * (E).
 *
 * @param texts the files of the pair's first language, and those of its second
 */
public record SimilaritySource(Path pack, List<List<Path>> texts, Map<Language, Tagger> taggers)
    implements Source {
  private static final double WEIGHT = 0.5;
  private static final double HALF_TRUST = 20;
  private static final int MIN_FREQUENCY = 3;

  /** The share of a known word's mass that stays with the dictionary's own translations. */
  private static final double OWN_SHARE = 0.8;

  /** Added to a known translation's similarity: in little text, 0 is no proof against it. */
  private static final double FLOOR = 0.02;

  private static final double MIN_PROPOSED = 0.1;
  private static final int MIN_SHARED_FEATURES = 3;
  private static final int MAX_EXAMINED = 20;
  private static final int MAX_PROPOSED = 2;

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    try (PackFile file = PackFile.open(pack)) {
      new PackSource(pack).read(pair, table, reporter);
      StoredTable dictionary = file.table(pair.first());
      List<Triples> sides = count(pair, table, reporter);
      add(sides.get(0), sides.get(1), dictionary, table.newEvidence(WEIGHT, HALF_TRUST));
    }
  }

  private List<Triples> count(LanguagePair pair, TableBuilder table, Reporter reporter)
      throws IOException {
    // Relations can be compared only if both languages have them.
    boolean named =
        IntStream.range(0, 2)
            .allMatch(
                side ->
                    taggers.containsKey(pair.languages().get(side))
                        || texts.get(side).stream()
                            .allMatch(path -> TextFile.plainName(path).matches(".*\\.conll-?u?")));
    List<Triples> sides =
        pair.languages().stream()
            .map(language -> new Triples(language, taggers.get(language)))
            .toList();
    for (int side = 0; side < 2; side++) {
      for (Path path : texts.get(side)) {
        try (TextFile text = TextFile.open(path, List.of(pair.languages().get(side)), reporter)) {
          long count = sides.get(side).read(text, named, reporter);
          if (count == 0) {
            throw new BadInputException(path + ": there is no text in this file.");
          }
          table.credit(
              new PackInfo.Source(
                  String.valueOf(path.getFileName()),
                  "monolingual text",
                  Licences.NOT_STATED,
                  1,
                  count));
        }
      }
    }
    return sides;
  }

  private static void add(Triples first, Triples second, StoredTable dictionary, Evidence evidence)
      throws IOException {
    WordSimilarity similarity = new WordSimilarity(first, second, dictionary);
    int[][] back = new int[second.size()][];
    Arrays.setAll(
        back,
        word ->
            dictionary.reversed().rows(second.word(word), 0.2).stream()
                .mapToInt(row -> first.id(row.target().key()))
                .filter(id -> id >= 0)
                .toArray());
    List<Map<Integer, Double>> shares =
        new ArrayList<>(Collections.nCopies(first.size(), Map.of()));
    Parallel.forEach(
        first.size(),
        () ->
            word ->
                shares.set(
                    word,
                    first.frequency(word) < MIN_FREQUENCY
                        ? Map.of()
                        : shares(word, similarity, back, second)));
    for (int word = 0; word < first.size(); word++) {
      for (Map.Entry<Integer, Double> share : shares.get(word).entrySet()) {
        float count = (float) (share.getValue() * first.frequency(word));
        evidence.pair(
            first.word(word),
            second.word(share.getKey()),
            Scores.ofCount(count),
            first.frequency(word),
            second.frequency(share.getKey()));
      }
    }
  }

  private static Map<Integer, Double> shares(
      int word, WordSimilarity similarity, int[][] back, Triples second) {
    Int2IntOpenHashMap features = similarity.translatedFeatures(word);
    Map<Integer, Double> own = new TreeMap<>();
    for (int other : similarity.translations(word)) {
      double score = similarity.of(word, features, other) + FLOOR;
      own.put(other, score * score * Math.sqrt(second.frequency(other)));
    }
    IntStream roundTrip =
        IntStream.of(similarity.translations(word))
            .flatMap(other -> IntStream.of(back[other]))
            .distinct()
            .flatMap(synonym -> IntStream.of(similarity.translations(synonym)));
    Map<Integer, Double> proposed = new TreeMap<>();
    IntStream.concat(
            roundTrip,
            IntStream.of(similarity.collocating(features, MIN_SHARED_FEATURES, MAX_EXAMINED)))
        .distinct()
        .filter(other -> !own.containsKey(other))
        .mapToObj(other -> Map.entry(other, similarity.of(word, features, other)))
        .filter(entry -> entry.getValue() >= MIN_PROPOSED)
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .limit(MAX_PROPOSED)
        .forEach(entry -> proposed.put(entry.getKey(), entry.getValue()));
    Map<Integer, Double> shares = new TreeMap<>();
    addScaled(own, proposed.isEmpty() ? 1 : OWN_SHARE, shares);
    addScaled(proposed, own.isEmpty() ? 1 : 1 - OWN_SHARE, shares);
    return shares;
  }

  private static void addScaled(
      Map<Integer, Double> scores, double mass, Map<Integer, Double> shares) {
    double total = scores.values().stream().mapToDouble(Double::doubleValue).sum();
    scores.forEach((word, score) -> shares.put(word, mass * score / total));
  }
}
