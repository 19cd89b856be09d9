package dev.dragoman.internal.dictionary;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.WordPairs;
import dev.dragoman.internal.wordalign.LinkCounts;
import dev.dragoman.internal.wordalign.WordAligner;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.List;

/**
 * Learns single words from entries of several: "cathedral choir" and "cathedral square" teach that
 * a cathedral is a Dom, and how often a translation recurs in entries tells how common it is.
 */
final class EntryWords {
  private static final double MIN_LINK = 0.1;
  private static final double MIN_COUNT = 0.3;

  private final List<EntrySide> sides = List.of(new EntrySide(), new EntrySide());
  private final LongOpenHashSet entriesSeen = new LongOpenHashSet();
  private final Evidence evidence;

  EntryWords(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Takes the content words of an entry's two sides. */
  void add(List<Word> first, List<Word> second) {
    List<String> firstKeys = first.stream().map(Word::key).toList();
    List<String> secondKeys = second.stream().map(Word::key).toList();
    boolean usable =
        Math.min(first.size(), second.size()) > 0
            && Math.max(first.size(), second.size()) <= WordAligner.MAX_WORDS;
    // Dictionaries come in both directions and list inflected forms; an entry teaches once.
    if (usable
        && entriesSeen.add(
            (long) firstKeys.hashCode() << 32 ^ Integer.toUnsignedLong(secondKeys.hashCode()))) {
      sides.get(0).add(first);
      sides.get(1).add(second);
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
    WordPairs counts = new WordPairs(sides.get(0), sides.get(1));
    WordAligner.onEntries(sides.get(0).keys, sides.get(1).keys, reporter)
        .forEach(
            (entry, links) -> {
              int[] first = sides.get(0).keys.get(entry);
              int[] second = sides.get(1).keys.get(entry);
              for (int i = 0; i < first.length && first.length + second.length > 2; i++) {
                for (int j = 0; j < second.length; j++) {
                  double link = Math.sqrt(links.forward(i, j) * links.backward(i, j));
                  if (link >= MIN_LINK) {
                    counts.add(
                        sides.get(0).forms.get(entry)[i], sides.get(1).forms.get(entry)[j], link);
                    support.add(
                        first[i],
                        second[j],
                        exact && Math.min(first.length, second.length) == 1 ? 0.5 : 1);
                  }
                }
              }
            });
    counts.addTo(
        evidence, (first, second, count) -> count >= MIN_COUNT && support.get(first, second) >= 1);
  }
}
