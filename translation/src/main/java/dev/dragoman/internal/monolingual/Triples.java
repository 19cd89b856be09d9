package dev.dragoman.internal.monolingual;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.store.Phrase;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts triples of a word, a relation and a partner in one language, and keeps the telling ones.
 */
final class Triples {
  private static final int WINDOW = 3;
  private static final int MAX_FEATURES = 150;
  private static final int MIN_COUNT = 2;

  /** Past so many distinct triples, those seen once are forgotten, to bound memory. */
  private static final int MAX_TRIPLES = 20_000_000;

  /** Universal relations in groups that carry over between languages. 0 is any nearness. */
  private static final List<String> RELATIONS =
      List.of("", "nsubj", "obj", "amod", "nmod compound", "obl iobj", "advmod", "conj");

  private static final int RELATION_BITS = 4;

  private final Language language;
  private final WordSplitter splitter;
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
  private final List<Phrase> words = new ArrayList<>();
  private final IntArrayList frequencies = new IntArrayList();
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();

  /** A word's features, each a partner and a relation in one number, with their information. */
  record Features(int[] ids, float[] information, double total) {}

  Triples(Language language, @Nullable Tagger tagger) {
    this.splitter = WordSplitter.of(language).withTagger(tagger);
    this.language = language;
  }

  static boolean isTreebank(TextFile file) {
    return file.peek(50).stream()
        .anyMatch(line -> line.startsWith("1\t") && line.split("\t").length == 10);
  }

  /** Reads a file, and returns its number of sentences or lines. Relations count only if named. */
  long read(TextFile file, boolean named, Reporter reporter) {
    boolean treebank = isTreebank(file);
    List<String[]> tokens = new ArrayList<>();
    long count = 0;
    for (String line; (line = file.readLine()) != null; ) {
      if (!treebank) {
        addNeighbours(splitter.contentWords(Tokenized.restore(line)), named);
        count += line.isBlank() ? 0 : 1;
      } else if (line.isBlank()) {
        count += addTree(tokens, named);
      } else if (!line.startsWith("#") && !line.matches("\\d+[-.].*")) {
        String[] columns = line.split("\t");
        if (columns.length < 8
            || !columns[0].equals(Integer.toString(tokens.size() + 1))
            || !columns[6].matches("\\d{1,6}")) {
          throw file.fault(
              "expected CoNLL-U: ten columns, with the word's number first and its head's"
                  + " seventh.");
        }
        tokens.add(columns);
      }
      if (counts.size() > MAX_TRIPLES) {
        counts.values().removeIf(seen -> seen < MIN_COUNT);
      }
      reporter.progress("Reading " + file.path().getFileName(), file.lineNumber(), 0);
    }
    return count + addTree(tokens, named);
  }

  private void addNeighbours(List<Word> line, boolean named) {
    int[] numbers =
        line.stream().mapToInt(word -> add(new Phrase(word.key(), word.text()))).toArray();
    for (int i = 0; i < numbers.length; i++) {
      for (int j = i + 1; j < Math.min(numbers.length, i + WINDOW + 1); j++) {
        String relation = named ? relation(line.get(i), line.get(j), j - i) : "";
        // The head is the verb, or the noun of an adjective.
        boolean headFirst =
            Optional.ofNullable(line.get(i).tag())
                .map(Tag::universal)
                .orElse("")
                .equals(relation.equals("amod") ? "NOUN" : "VERB");
        link(numbers[headFirst ? i : j], RELATIONS.indexOf(relation), numbers[headFirst ? j : i]);
      }
    }
  }

  /** Guesses from the tags of two near words; Japanese and German objects come before the verb. */
  private String relation(Word left, Word right, int distance) {
    String tags =
        Stream.of(left, right)
            .map(word -> word.tag() == null ? "" : word.tag().universal().replace("PROPN", "NOUN"))
            .collect(Collectors.joining(" "));
    return switch (tags) {
      case "ADJ NOUN", "NOUN ADJ" -> distance == 1 ? "amod" : "";
      case "VERB NOUN" -> "obj";
      case "NOUN VERB" ->
          distance == 1 && language.code().matches("ja|ko|tr|hi|de|nl") ? "obj" : "nsubj";
      default -> "";
    };
  }

  private int addTree(List<String[]> tokens, boolean named) {
    int[] numbers =
        tokens.stream()
            .map(columns -> Phrase.of(columns[1], language))
            .mapToInt(word -> word == null ? -1 : add(word))
            .toArray();
    for (int i = 0; i < numbers.length; i++) {
      int head = Integer.parseInt(tokens.get(i)[6]) - 1;
      String name = tokens.get(i)[7].split(":")[0];
      if (head >= 0 && head < numbers.length && numbers[i] >= 0 && numbers[head] >= 0) {
        link(
            numbers[head],
            IntStream.range(1, RELATIONS.size())
                .filter(group -> named && List.of(RELATIONS.get(group).split(" ")).contains(name))
                .findFirst()
                .orElse(0),
            numbers[i]);
      }
    }
    tokens.clear();
    return Math.min(1, numbers.length);
  }

  private int add(Phrase word) {
    int id = ids.computeIfAbsent(word.key(), unused -> words.size());
    if (id == words.size()) {
      words.add(word);
      frequencies.add(0);
    }
    frequencies.set(id, frequencies.getInt(id) + 1);
    return id;
  }

  private void link(int head, int relation, int dependent) {
    counts.addTo((long) head << 32 | feature(dependent, 2 * relation), 1);
    counts.addTo((long) dependent << 32 | feature(head, relation == 0 ? 0 : 2 * relation + 1), 1);
  }

  static int feature(int partner, int relation) {
    return partner << RELATION_BITS | relation;
  }

  static int partner(int feature) {
    return feature >>> RELATION_BITS;
  }

  static int relation(int feature) {
    return feature & ((1 << RELATION_BITS) - 1);
  }

  int size() {
    return words.size();
  }

  Phrase word(int id) {
    return words.get(id);
  }

  /** The number of a key, or -1. */
  int id(String key) {
    return ids.getOrDefault(key, -1);
  }

  int frequency(int id) {
    return frequencies.getInt(id);
  }

  /**
   * For each word, the features with I = log2(f(w,r,w')·f(*,r,*) / (f(w,r,*)·f(*,r,w'))) above 0.
   */
  Features[] features() {
    long[] ofRelation = new long[1 << RELATION_BITS];
    Int2LongOpenHashMap ofWord = new Int2LongOpenHashMap();
    Int2LongOpenHashMap ofFeature = new Int2LongOpenHashMap();
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(size()).toList();
    counts.forEach(
        (triple, count) -> {
          int feature = (int) triple;
          ofRelation[relation(feature)] += count;
          ofWord.addTo(feature((int) (triple >>> 32), relation(feature)), count);
          ofFeature.addTo(feature, count);
          if (count >= MIN_COUNT) {
            lists.get((int) (triple >>> 32)).add(feature);
          }
        });
    return IntStream.range(0, size())
        .mapToObj(
            word -> {
              IntUnaryOperator count = feature -> counts.get((long) word << 32 | feature);
              IntToDoubleFunction information =
                  feature ->
                      StrictMath.log(
                              (double) count.applyAsInt(feature)
                                  * ofRelation[relation(feature)]
                                  / ofWord.get(feature(word, relation(feature)))
                                  / ofFeature.get(feature))
                          / StrictMath.log(2);
              int[] kept =
                  lists
                      .get(word)
                      .intStream()
                      .sorted()
                      .mapToObj(
                          feature ->
                              Map.entry(
                                  feature,
                                  information.applyAsDouble(feature)
                                      * StrictMath.log(count.applyAsInt(feature))))
                      .filter(entry -> entry.getValue() > 0)
                      .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                      .limit(MAX_FEATURES)
                      .mapToInt(Map.Entry::getKey)
                      .toArray();
              float[] values = new float[kept.length];
              IntStream.range(0, kept.length)
                  .forEach(i -> values[i] = (float) information.applyAsDouble(kept[i]));
              return new Features(
                  kept, values, IntStream.range(0, kept.length).mapToDouble(i -> values[i]).sum());
            })
        .toArray(Features[]::new);
  }
}
