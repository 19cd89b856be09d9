package dev.dragoman.internal.concordance;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks one query up in sentence pairs that are shown to it one by one. Not thread-safe. */
public final class Concordance {
  /** So many pairs are aligned and grouped. */
  public static final int MAX_PAIRS = 200;

  public static final int LONGEST_QUERY = 1_000;
  public static final int MAX_TEXT_LENGTH = 1_500;

  /** A query of so many words is also taken for a sentence. */
  private static final int SENTENCE_WORDS = 3;

  private static final int MIN_PERCENT = 50;
  private static final int MAX_CLOSEST = 100;

  private final LanguagePair pair;
  private final List<Word> query;
  private final List<String> keys;
  private final List<Example> found = new ArrayList<>();
  private final List<StoredPair> others = new ArrayList<>();
  private final List<Close> closest = new ArrayList<>();
  private int holding;

  /**
   * A pair with the offsets of the query and of its translation; those are equal if none was found.
   */
  public record Example(
      StoredPair pair, int sourceStart, int sourceEnd, int targetStart, int targetEnd) {}

  /**
   * The pairs with one translation, which is "" where none could be marked, and whether that is the
   * one that was asked about.
   */
  public record Group(String translation, List<Example> examples, boolean asked) {}

  /** A pair whose source has this share of the query's words, in their order. */
  public record Close(StoredPair pair, int percent) {}

  /** The query is in the pair's first language. */
  public Concordance(LanguagePair pair, String text) {
    this.pair = pair;
    query = text.length() > LONGEST_QUERY ? List.of() : WordSplitter.of(pair.first()).split(text);
    if (query.isEmpty()) {
      throw new BadInputException(
          "Give a word, phrase or sentence of up to " + LONGEST_QUERY + " characters.");
    }
    keys = query.stream().map(Word::key).toList();
  }

  public boolean isSentence() {
    return query.size() >= SENTENCE_WORDS;
  }

  /** The keys by which an index can find pairs to show. */
  public List<String> keys() {
    List<String> content = query.stream().filter(Word::content).map(Word::key).distinct().toList();
    return content.isEmpty() ? keys : content;
  }

  /** Takes a pair, and says whether it has the query or is close to it. */
  public boolean add(StoredPair stored) {
    WorkLimit.check();
    List<Word> words =
        Math.max(stored.source().length(), stored.target().length()) > MAX_TEXT_LENGTH
                || stored.target().isBlank()
            ? List.of()
            : WordSplitter.of(pair.first()).split(stored.source());
    int at = Collections.indexOfSubList(words.stream().map(Word::key).toList(), keys);
    if (at >= 0 && holding++ < MAX_PAIRS) {
      found.add(
          new Example(stored, words.get(at).start(), words.get(at + keys.size() - 1).end(), 0, 0));
    } else if (at < 0 && !words.isEmpty() && others.size() < MAX_PAIRS) {
      others.add(stored);
    }
    int percent = isSentence() ? percent(words) : 0;
    if (percent >= MIN_PERCENT) {
      closest.add(new Close(stored, percent));
      closest.sort(Comparator.comparingInt(close -> -close.percent));
      closest.subList(Math.min(MAX_CLOSEST, closest.size()), closest.size()).clear();
    }
    return at >= 0 || percent >= MIN_PERCENT;
  }

  /** By the words that must be changed. Another form of a word is a third of a change. */
  private int percent(List<Word> words) {
    int longer = Math.max(words.size(), query.size());
    if (100 * Math.min(words.size(), query.size()) < MIN_PERCENT * longer) {
      return 0;
    }
    int[] row = IntStream.rangeClosed(0, words.size()).map(j -> 3 * j).toArray();
    for (Word asked : query) {
      int diagonal = row[0];
      row[0] += 3;
      for (int j = 1; j < row.length; j++) {
        Word word = words.get(j - 1);
        int change =
            word.text().equalsIgnoreCase(asked.text()) ? 0 : word.key().equals(asked.key()) ? 1 : 3;
        int cost = Math.min(diagonal + change, 3 + Math.min(row[j], row[j - 1]));
        diagonal = row[j];
        row[j] = cost;
      }
    }
    return 100 * (3 * longer - row[words.size()]) / (3 * longer);
  }

  /** How many of the pairs had the query, also beyond those that are grouped. */
  public int count() {
    return holding;
  }

  public List<Close> closest() {
    return List.copyOf(closest);
  }

  /**
   * The commonest translation first, and the pairs without one last.
   *
   * @param asked a translation whose examples are wanted, in any inflection; or ""
   */
  public List<Group> groups(@Nullable Translator translator, String asked) throws IOException {
    Map<String, List<Example>> byKey = new LinkedHashMap<>();
    for (Example example :
        found.isEmpty() ? found : new TranslationSpotter(pair, translator).mark(found, others)) {
      Example marked = narrowedTo(asked, example);
      byKey.computeIfAbsent(keyOf(translationIn(marked)), unused -> new ArrayList<>()).add(marked);
    }
    return byKey.entrySet().stream()
        .map(
            each ->
                new Group(
                    commonestForm(each.getValue()),
                    each.getValue(),
                    !asked.isEmpty() && each.getKey().equals(keyOf(asked))))
        .sorted(
            Comparator.comparingInt(
                group -> group.translation.isEmpty() ? 0 : -group.examples.size()))
        .toList();
  }

  private String keyOf(String translation) {
    return WordSplitter.of(pair.second()).split(translation).stream()
        .map(Word::key)
        .reduce(Phrase::joinKeys)
        .orElse("");
  }

  /** Marks the translation where it is a part of the example's mark, or where that has none. */
  private Example narrowedTo(String translation, Example example) {
    String key = keyOf(translation);
    List<Word> words =
        key.isEmpty() ? List.of() : WordSplitter.of(pair.second()).split(example.pair.target());
    for (int first = 0; first < words.size(); first++) {
      String run = words.get(first).key();
      int last = first;
      while (run.length() < key.length() && last + 1 < words.size()) {
        run = Phrase.joinKeys(run, words.get(++last).key());
      }
      int start = words.get(first).start();
      int end = words.get(last).end();
      if (run.equals(key)
          && (example.targetStart == example.targetEnd
              || (start < example.targetEnd && end > example.targetStart))) {
        return new Example(example.pair, example.sourceStart, example.sourceEnd, start, end);
      }
    }
    return example;
  }

  private static String translationIn(Example example) {
    return example.pair.target().substring(example.targetStart, example.targetEnd);
  }

  private static String commonestForm(List<Example> examples) {
    Map<String, Long> forms =
        examples.stream()
            .collect(
                Collectors.groupingBy(
                    Concordance::translationIn, LinkedHashMap::new, Collectors.counting()));
    return Collections.max(forms.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
