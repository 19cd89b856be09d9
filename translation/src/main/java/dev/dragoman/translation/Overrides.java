package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.dictionaries.DictionaryFile;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What an administrator has set for one direction, beside the pack.
 *
 * @param rows translations that replace the pack's, by key
 * @param kept terms that are never translated, by their first content word in lower case
 */
record Overrides(NavigableMap<String, List<TableRow>> rows, Map<String, List<Kept>> kept) {
  static final Overrides NONE = new Overrides(Collections.emptyNavigableMap(), Map.of());

  /** A term from its first content word on, and how many content words it has. */
  record Kept(String text, int words) {}

  /** The most words in a term that is never translated. */
  static final int MAX_KEPT_LENGTH = 8;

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
              List<Word> words = WordSplitter.of(from).split(forward ? first : second);
              Word last = words.get(words.size() - 1);
              if (!last.content() && !Scripts.isUnspaced(last.key().codePointAt(0))) {
                throw new BadInputException(
                    file,
                    line,
                    "'"
                        + last.text()
                        + "' is a function word, which queries do not translate, so this entry"
                        + " would replace the translations of '"
                        + (forward ? left : right).form()
                        + "' alone.");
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
                            new Scores(share, share, share, share),
                            false,
                            TableRow.Trust.TAUGHT);
                      })
                  .toList());
        });
    return new Overrides(rows, Map.of());
  }

  /** Reads terms, one a line. */
  static Overrides ofKeptTerms(Path file, Language from) throws IOException {
    Map<String, List<Kept>> kept = new HashMap<>();
    try (TextFile text = TextFile.open(file, List.of(), Reporter.SILENT)) {
      for (String line; (line = text.readLine()) != null; ) {
        List<Word> words =
            line.startsWith("#") ? List.of() : WordSplitter.of(from).contentWords(line);
        if (words.size() > MAX_KEPT_LENGTH) {
          throw text.fault("a term may have " + MAX_KEPT_LENGTH + " words. Write one term a line.");
        }
        if (!words.isEmpty()) {
          kept.computeIfAbsent(lowered(words.get(0)), unused -> new ArrayList<>())
              .add(new Kept(line.substring(words.get(0).start()).strip(), words.size()));
        }
      }
    }
    return new Overrides(Collections.emptyNavigableMap(), kept);
  }

  /** Forms, not stems: keeping "Windows" must not keep "window". */
  private static String lowered(Word word) {
    return word.text().toLowerCase(Locale.ROOT).replaceFirst("['’]s$", "");
  }

  /** How many content words of a text, from this one on, are a term that is never translated. */
  int keptLength(String text, Word word) {
    return kept.isEmpty()
        ? 0
        : kept.getOrDefault(lowered(word), List.of()).stream()
            .filter(
                term -> {
                  int end = word.start() + term.text.length();
                  return text.regionMatches(true, word.start(), term.text, 0, term.text.length())
                      && (end == text.length()
                          || !Character.isLetterOrDigit(text.charAt(end))
                          || Scripts.isUnspaced(text.charAt(end)));
                })
            .mapToInt(Kept::words)
            .max()
            .orElse(0);
  }

  boolean hasKeyStartingWith(String prefix) {
    String next = rows.ceilingKey(prefix);
    return next != null && next.startsWith(prefix);
  }
}
