package dev.dragoman.internal.facts;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_SPELLING_LIKENESS;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.segments.WordOrder;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/** Finds the terms for {@link IndexQuestion.Similar} in an index on this machine. */
public final class SpellingSearch {

  private static final int MIN_LETTERS = 3;
  private static final int MAX_LETTERS = 24;
  private static final int BYTES_A_QUESTION = 400;
  private static final int BYTES_A_TERM = 70;

  private SpellingSearch() {}

  private record Closest(List<String> terms) implements Accountable {
    @Override
    public long ramBytesUsed() {
      return BYTES_A_QUESTION + (long) BYTES_A_TERM * terms.size();
    }
  }

  /** The closest first, whoever may see them, so that requests with any filters share the work. */
  static List<String> find(
      IndexReader reader, IndexQuestion.Similar question, IndexFacts.@Nullable Memo memo)
      throws IOException {
    if (memo != null && memo.get(question) instanceof Closest kept) {
      return kept.terms;
    }
    Language language = Language.of(question.language());
    Set<String> found = new HashSet<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      WordOrder order =
          WordOrder.of(
              leaf.reader(),
              question.field(),
              List.of("skeletons", language),
              word -> skeletonOf(word, language));
      for (String spelling : question.spellings()) {
        addNear(order, Spelling.skeleton(spelling), found);
      }
    }
    List<String> terms =
        closest(found, language, question.spellings()).stream().map(Map.Entry::getKey).toList();
    if (memo != null) {
      memo.put(question, new Closest(terms));
    }
    return terms;
  }

  private static int skeletonOf(String word, Language language) {
    boolean han = word.chars().anyMatch(Character::isIdeographic);
    // Japanese names in kanji have a reading; other Han terms are too many to be worth sorting.
    return word.length() < (han ? 2 : MIN_LETTERS)
            || word.length() > MAX_LETTERS
            || (han && !language.code().equals("ja"))
        ? 0
        : Spelling.skeleton(Spelling.letters(Romanizer.romanize(word, language)));
  }

  /** Adds the words whose skeleton begins alike, and has about the same consonants. */
  private static void addNear(WordOrder order, int skeleton, Set<String> found) {
    int length = Spelling.skeletonLength(skeleton);
    int freeBits =
        3 * (Spelling.SKELETON_LENGTH - Math.min(length, Math.max(2, Math.min(4, length - 1))));
    long from = (long) skeleton >> freeBits << freeBits;
    order.forEach(
        from,
        length == 0 ? from : from + (1L << freeBits),
        own -> Spelling.skeletonDifference(own, skeleton) <= (length <= 4 ? 1 : 2),
        (word, docFreq) -> found.add(word));
  }

  /** The terms that are spelled closely enough, with their similarity, the closest first. */
  public static List<Map.Entry<String, Double>> closest(
      Set<String> terms, Language language, List<String> spellings) {
    return terms.stream()
        .map(
            term -> {
              String letters = Spelling.letters(Romanizer.romanize(term, language));
              return Map.entry(
                  term,
                  spellings.stream()
                      .mapToDouble(
                          spelling ->
                              Spelling.similarity(
                                  spelling, letters, 0, letters.length(), MIN_SPELLING_LIKENESS))
                      .max()
                      .orElse(0));
            })
        // Han characters have so few sounds that only the very same one means anything.
        .filter(
            term ->
                term.getValue()
                    >= (term.getKey().chars().anyMatch(Character::isIdeographic)
                        ? 1
                        : MIN_SPELLING_LIKENESS))
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .toList();
  }
}
