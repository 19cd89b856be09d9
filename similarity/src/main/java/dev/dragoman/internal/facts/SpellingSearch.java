package dev.dragoman.internal.facts;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.segments.SegmentWords;
import dev.dragoman.internal.segments.SpellingProbe;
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

/** Finds the terms for {@link Question.Similar} in an index on this machine. */
public final class SpellingSearch {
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
      IndexReader reader, Question.Similar question, IndexFacts.@Nullable Memo memo)
      throws IOException {
    if (memo != null && memo.get(question) instanceof Closest kept) {
      return kept.terms;
    }
    Language language = Language.of(question.language());
    Set<String> found = new HashSet<>();
    // Japanese names in kanji have a reading; other Han terms are too many to be worth sorting.
    for (boolean han : language.code().equals("ja") ? List.of(false, true) : List.of(false)) {
      for (String spelling : question.spellings()) {
        SpellingProbe probe = new SpellingProbe(spelling, han);
        for (LeafReaderContext leaf : reader.leaves()) {
          SegmentWords.spelledLike(leaf.reader(), question.field(), probe, language, found::add);
        }
      }
    }
    List<String> terms =
        closest(found, language, question.spellings()).stream().map(Map.Entry::getKey).toList();
    if (memo != null) {
      memo.put(question, new Closest(terms));
    }
    return terms;
  }

  /** The terms that are spelled closely enough, with their similarity, the closest first. */
  public static List<Map.Entry<String, Double>> closest(
      Set<String> terms, Language language, List<String> spellings) {
    return terms.stream()
        .sorted()
        .map(
            term -> {
              String letters = Spelling.letters(Romanizer.romanize(term, language));
              return Map.entry(
                  term,
                  spellings.stream()
                      .mapToDouble(spelling -> Spelling.similarity(spelling, letters))
                      .max()
                      .orElse(0));
            })
        // Han characters have so few sounds that only the very same one means anything.
        .filter(
            term ->
                term.getValue()
                    >= (term.getKey().chars().anyMatch(Character::isIdeographic)
                        ? 1
                        : SegmentWords.MIN_SIMILARITY))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .toList();
  }
}
