package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.facts.SpellingSearch;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** Answers what one field of an index holds that resembles a word. */
public final class FieldVocabulary {
  private static final int MIN_PART_LENGTH = 4;
  private static final int MAX_INFLECTIONS = 12;

  private static final int MIN_SPELLING_LENGTH = 4;
  private static final int MAX_SIMILAR = 4;

  private final IndexFacts facts;
  private final String field;
  private final Language language;

  /** An index term, its documents, and how close its spelling is, up to 1. */
  record Similar(String term, long docFreq, double similarity) {}

  public FieldVocabulary(IndexFacts facts, String field, Language language) {
    this.facts = facts;
    this.field = field;
    this.language = language;
  }

  /** The frequency of the alternative's rarest term, if the field holds the alternative. */
  public Frequency frequency(Alternative alternative) throws IOException {
    Frequency least = null;
    for (BytesRef term : alternative.terms()) {
      Frequency own = facts.answer(new IndexQuestion.Term(field, term)).frequency();
      least = least == null || own.documents() < least.documents() ? own : least;
    }
    // A coordinator must ask before it knows the terms' frequencies, so this is asked in any case.
    boolean exists =
        !alternative.isPhrase()
            || facts.answer(
                new IndexQuestion.Phrase(
                    field,
                    alternative.terms(),
                    alternative.positions(),
                    alternative.slop(),
                    false));
    return exists ? Objects.requireNonNull(least) : Frequency.NONE;
  }

  /**
   * The terms that are forms of the word with this key. A field that stems less than packs do holds
   * inflected forms that no dictionary lists.
   */
  Map<String, Long> inflections(String key) throws IOException {
    if (key.length() < MIN_PART_LENGTH
        || !key.chars().allMatch(c -> Character.isLetter(c) && !Scripts.isUnspaced(c))) {
      return Map.of();
    }
    return LocalFacts.commonest(
        facts.answer(new IndexQuestion.Inflections(field, language.code(), key)), MAX_INFLECTIONS);
  }

  /** The terms that have a part of one of these names, for the query's word with that key. */
  List<IndexQuestion.Compounds.Family> compounds(
      List<String> names, String sourceKey, Language from) throws IOException {
    return facts.answer(
        new IndexQuestion.Compounds(field, from + "-" + language, names, sourceKey));
  }

  /** The terms spelled most like the word or its stem, the closest first. */
  List<Similar> similar(Word word, Language from) throws IOException {
    List<String> spellings =
        Stream.of(word.text(), word.key())
            .map(text -> Spelling.letters(Romanizer.romanize(text, from)))
            .filter(letters -> letters.length() >= MIN_SPELLING_LENGTH)
            .distinct()
            .toList();
    if (spellings.isEmpty()) {
      return List.of();
    }
    Map<String, Long> found =
        facts.answer(new IndexQuestion.Similar(field, language.code(), spellings));
    return SpellingSearch.closest(found.keySet(), language, spellings).stream()
        .limit(MAX_SIMILAR)
        .map(
            term ->
                new Similar(term.getKey(), found.getOrDefault(term.getKey(), 0L), term.getValue()))
        .toList();
  }

  /** The spellings of a name in the field's script, with their scores, the best first. */
  List<Map.Entry<String, IndexQuestion.Name.Spelled>> names(String name, Language from)
      throws IOException {
    return new TreeMap<>(facts.answer(new IndexQuestion.Name(field, from + "-" + language, name)))
        .entrySet().stream()
            .sorted(Comparator.comparingDouble(way -> -way.getValue().score()))
            .limit(MAX_SIMILAR)
            .toList();
  }
}
