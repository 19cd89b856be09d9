package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.io.Skipped;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The terms for one thing. Each translates each of the other language. */
final class Concept {
  private static final int MAX_SYNONYMS = 100;

  private final List<Set<String>> sides = List.of(new LinkedHashSet<>(), new LinkedHashSet<>());
  private final long line;

  Concept(long line) {
    this.line = line;
  }

  /** The side is 0 for the pair's first language, and 1 for its second. */
  void add(int side, String term) {
    if (!term.isEmpty()) {
      sides.get(side).add(term);
    }
  }

  long line() {
    return line;
  }

  void addTo(Entries entries, float weight, Skipped skipped) throws IOException {
    if (sides.stream().anyMatch(terms -> terms.isEmpty() || terms.size() > MAX_SYNONYMS)) {
      skipped.add("concepts with no term in one of the languages, or over " + MAX_SYNONYMS, line);
      return;
    }
    for (String first : sides.get(0)) {
      for (String second : sides.get(1)) {
        entries.add(first, second, weight, line);
      }
    }
  }
}
