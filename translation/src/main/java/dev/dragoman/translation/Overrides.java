package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.dictionary.DictionaryFile;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What an administrator has set for one direction, beside the pack.
 *
 * @param rows translations that replace the pack's, by key
 * @param kept terms that are never translated, as their words in lower case
 */
record Overrides(NavigableMap<String, List<TableRow>> rows, Set<List<String>> kept) {
  static final Overrides NONE = new Overrides(Collections.emptyNavigableMap(), Set.of());

  /** The most words in a term that is never translated. */
  static final int LONGEST_KEPT = 8;

  /** Reads a glossary whose columns are in the order of a pair, for translating from a language. */
  static Overrides ofGlossary(Path file, LanguagePair columns, Language from) throws IOException {
    Map<String, Map<Phrase, Float>> weights = new TreeMap<>();
    boolean forward = columns.first().equals(from);
    DictionaryFile.of(file)
        .read(
            columns,
            (first, second, weight, line) -> {
              Phrase left = Phrase.of(first, columns.first());
              Phrase right = Phrase.of(second, columns.second());
              if (left == null || right == null) {
                throw new BadInputException(
                    file, line, "an entry " + Phrase.UNUSABLE + " cannot be searched for.");
              }
              weights
                  .computeIfAbsent((forward ? left : right).key(), unused -> new LinkedHashMap<>())
                  .merge(forward ? right : left, weight, Float::sum);
            },
            message ->
                System.getLogger(Overrides.class.getName())
                    .log(System.Logger.Level.WARNING, message));
    NavigableMap<String, List<TableRow>> rows = new TreeMap<>();
    weights.forEach(
        (key, targets) -> {
          float total = targets.values().stream().reduce(0f, Float::sum);
          rows.put(
              key,
              targets.entrySet().stream()
                  .map(
                      target -> {
                        float share = target.getValue() / total;
                        return new TableRow(
                            new Headword(target.getKey().key(), List.of(target.getKey().form()), 1),
                            new Scores(share, share, share, share));
                      })
                  .toList());
        });
    return new Overrides(rows, Set.of());
  }

  /** Reads terms, one a line. */
  static Overrides ofKeptTerms(Path file, Language from) throws IOException {
    Set<List<String>> kept = new HashSet<>();
    try (TextFile text = TextFile.open(file, List.of(), Reporter.SILENT)) {
      for (String line; (line = text.readLine()) != null; ) {
        List<String> words =
            line.startsWith("#") ? List.of() : lowered(WordSplitter.of(from).contentWords(line));
        if (words.size() > LONGEST_KEPT) {
          throw text.fault("a term may have " + LONGEST_KEPT + " words. Write one term a line.");
        }
        kept.add(words);
      }
    }
    return new Overrides(Collections.emptyNavigableMap(), kept);
  }

  /** Forms, not stems: keeping "Windows" must not keep "window". */
  private static List<String> lowered(List<Word> words) {
    return words.stream()
        .map(word -> word.text().toLowerCase(Locale.ROOT).replaceFirst("['’]s$", ""))
        .toList();
  }

  /** How many of the words, from the first on, are a term that is never translated. */
  int keptLength(List<Word> words) {
    List<String> next =
        kept.isEmpty()
            ? List.of()
            : lowered(words.subList(0, Math.min(LONGEST_KEPT, words.size())));
    return IntStream.rangeClosed(1, next.size())
        .filter(length -> kept.contains(next.subList(0, length)))
        .max()
        .orElse(0);
  }

  boolean hasKeyStartingWith(String prefix) {
    String next = rows.ceilingKey(prefix);
    return next != null && next.startsWith(prefix);
  }
}
