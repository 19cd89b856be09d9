package dev.dragoman.internal.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the words to leave out of a query whose required words together find nothing. */
public final class Relaxation {
  /** Each try is a search, so only so many words are tried alone, and so many left out together. */
  private static final int MAX_WORDS = 4;

  private Relaxation() {}

  /** Tells whether the query finds anything without some words. */
  public interface Search {
    boolean findsWithout(Set<String> words) throws IOException;
  }

  /**
   * The fewest and least sure words without which something is found; none if that is so already,
   * or if nothing helps.
   *
   * @param dispensable the words that may be left out, the least sure first
   */
  public static Set<String> choose(List<String> dispensable, Search search) throws IOException {
    if (dispensable.isEmpty() || search.findsWithout(Set.of())) {
      return Set.of();
    }
    List<String> words = dispensable.subList(0, Math.min(MAX_WORDS, dispensable.size()));
    List<Set<String>> tries = new ArrayList<>();
    words.forEach(word -> tries.add(Set.of(word)));
    IntStream.rangeClosed(2, words.size())
        .forEach(count -> tries.add(Set.copyOf(words.subList(0, count))));
    for (Set<String> leftOut : tries) {
      if (search.findsWithout(leftOut)) {
        return leftOut;
      }
    }
    return Set.of();
  }
}
