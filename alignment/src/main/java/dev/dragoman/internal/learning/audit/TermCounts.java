package dev.dragoman.internal.learning.audit;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.text.Scripts;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts the texts that hold each word, whatever its inflection. */
final class TermCounts {
  private static final int CONTEXT = 40;

  private final WordSplitter splitter;
  private final Map<String, Term> terms = new LinkedHashMap<>();

  /** A word as it was first seen, with the words around it there. */
  record Term(String key, String text, int texts, String example) {}

  TermCounts(WordSplitter splitter) {
    this.splitter = splitter;
  }

  void add(String text) {
    Set<String> seen = new HashSet<>();
    for (Word word : splitter.contentWords(text)) {
      if (isTerm(word.text()) && seen.add(word.key())) {
        terms.compute(
            word.key(),
            (key, known) ->
                known == null
                    ? new Term(key, word.text(), 1, around(word, text))
                    : new Term(key, known.text, known.texts + 1, known.example));
      }
    }
  }

  /** Numbers, codes and abbreviations need no translation. */
  private static boolean isTerm(String word) {
    return word.matches("[\\p{L}\\p{M}-]+")
        && word.length() > (Scripts.isUnspaced(word.codePointAt(0)) ? 0 : 2);
  }

  private static String around(Word word, String text) {
    int start = text.lastIndexOf(' ', word.start() - CONTEXT) + 1;
    int end = text.indexOf(' ', word.end() + CONTEXT);
    return text.substring(
        Math.max(start, word.start() - 2 * CONTEXT),
        Math.min(end < 0 ? text.length() : end, word.end() + 2 * CONTEXT));
  }

  List<Term> commonest() {
    return terms.values().stream().sorted(Comparator.comparingInt(Term::texts).reversed()).toList();
  }
}
