package dev.dragoman.internal.dictionary;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.wordalign.LinkCounts;
import dev.dragoman.internal.wordalign.Sentences;
import dev.dragoman.internal.wordalign.WordAligner;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Learns single words from entries of several: "cathedral choir" and "cathedral square" teach that
 * a cathedral is a Dom, and how often a translation recurs in entries tells how common it is.
 */
final class EntryWords {
  private static final double LEAST_LINK = 0.1;
  private static final double LEAST_COUNT = 0.3;

  private final List<Sentences> sides = List.of(new Sentences(), new Sentences());
  private final List<Set<String>> formsSeen = List.of(new HashSet<>(), new HashSet<>());
  private final LongOpenHashSet entriesSeen = new LongOpenHashSet();
  private final Evidence evidence;

  EntryWords(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Takes the content words of an entry's two sides. */
  void add(List<Word> first, List<Word> second) throws IOException {
    List<String> firstKeys = first.stream().map(Word::key).toList();
    List<String> secondKeys = second.stream().map(Word::key).toList();
    boolean usable =
        Math.min(first.size(), second.size()) > 0
            && Math.max(first.size(), second.size()) <= WordAligner.MOST_WORDS;
    // Dictionaries come in both directions and list inflected forms; an entry teaches once.
    if (usable
        && entriesSeen.add(
            (long) firstKeys.hashCode() << 32 ^ Integer.toUnsignedLong(secondKeys.hashCode()))) {
      sides.get(0).add(firstKeys);
      sides.get(1).add(secondKeys);
    }
    addForms(0, first);
    addForms(1, second);
  }

  private void addForms(int side, List<Word> words) throws IOException {
    for (Word word : words) {
      if (words.size() > 1 && formsSeen.get(side).add(word.text())) {
        evidence.form(side, new Phrase(word.key(), word.text()), 0.01);
      }
    }
  }

  /**
   * Learns the words.
   *
   * @param exact whether a word with a translation of several is to mean those together and none
   *     alone, unless other entries agree, as the author of a glossary expects
   */
  void learn(boolean exact, Reporter reporter) throws IOException {
    LinkCounts support = new LinkCounts();
    LinkCounts counts = new LinkCounts();
    WordAligner.onEntries(sides.get(0), sides.get(1), reporter)
        .forEach(
            (entry, links) -> {
              int[] first = sides.get(0).get(entry);
              int[] second = sides.get(1).get(entry);
              for (int i = 0; i < first.length && first.length + second.length > 2; i++) {
                for (int j = 0; j < second.length; j++) {
                  double link = Math.sqrt(links.forward(i, j) * links.backward(i, j));
                  if (link >= LEAST_LINK) {
                    counts.add(first[i], second[j], link);
                    support.add(
                        first[i],
                        second[j],
                        exact && Math.min(first.length, second.length) == 1 ? 0.5 : 1);
                  }
                }
              }
            });
    counts.forEach(
        (first, second, count) -> {
          if (count >= LEAST_COUNT && support.get(first, second) >= 1) {
            evidence.pair(
                sides.get(0).type(first),
                sides.get(1).type(second),
                Scores.ofCount(count),
                sides.get(0).frequency(first),
                sides.get(1).frequency(second));
          }
        });
  }
}
