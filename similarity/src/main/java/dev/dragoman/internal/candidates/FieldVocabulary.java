package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** Answers what one field of an index holds that resembles a word. */
public final class FieldVocabulary {
  private static final int SHORTEST_PART = 4;
  private static final int MOST_INFLECTIONS = 12;
  private static final int LONGEST_ENDING = 6;
  private static final int MOST_COMPOUNDS = 10;
  private static final int SHORTEST_SPELLING = 4;
  private static final int MOST_SIMILAR = 4;

  /** What may stand between a stem and the next part of a compound. */
  private static final List<String> LINKS = List.of("", "s", "e", "n", "en", "es", "er", "ungs");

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

  /** The frequency of the alternative's rarest term, and whether the asker may see them all. */
  public Question.Term.Presence frequency(Alternative alternative) throws IOException {
    Frequency least = null;
    boolean visible = true;
    for (BytesRef term : alternative.terms()) {
      Question.Term.Presence own = facts.answer(new Question.Term(field, term));
      least =
          least == null || own.frequency().documents() < least.documents()
              ? own.frequency()
              : least;
      visible &= own.visible();
    }
    return new Question.Term.Presence(Objects.requireNonNull(least), visible);
  }

  /**
   * The terms that are forms of the word with this key. A field that stems less than packs do holds
   * inflected forms that no dictionary lists.
   */
  Map<String, Long> inflections(String key) throws IOException {
    if (key.length() < SHORTEST_PART
        || !key.chars().allMatch(c -> Character.isLetter(c) && !Scripts.isUnspaced(c))) {
      return Map.of();
    }
    Map<String, Long> found = new HashMap<>(facts.answer(new Question.Prefixed(field, key)));
    found
        .keySet()
        .removeIf(
            term ->
                term.length() > key.length() + LONGEST_ENDING
                    || term.contains(" ")
                    || !key.equals(keyOf(term)));
    return LocalFacts.commonest(found, MOST_INFLECTIONS);
  }

  private String keyOf(String word) {
    Phrase phrase = Phrase.of(word, language);
    return phrase == null ? "" : phrase.key();
  }

  /** The commonest terms that join this term and another word, whose key the predicate knows. */
  Map<String, Long> compounds(String term, Predicate<String> isWord) throws IOException {
    if (term.length() < SHORTEST_PART) {
      return Map.of();
    }
    Predicate<String> isPart = rest -> rest.length() >= SHORTEST_PART && isWord.test(keyOf(rest));
    Map<String, Long> found = new TreeMap<>();
    for (Map.Entry<String, Long> longer :
        longer(term).entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .toList()) {
      boolean first = longer.getKey().startsWith(term);
      String rest =
          first
              ? longer.getKey().substring(term.length())
              : longer.getKey().substring(0, longer.getKey().length() - term.length());
      if (found.size() < MOST_COMPOUNDS
          && (first
              ? LINKS.stream()
                  .anyMatch(
                      link -> rest.startsWith(link) && isPart.test(rest.substring(link.length())))
              : isPart.test(rest)
                  || (rest.endsWith("s") && isPart.test(rest.substring(0, rest.length() - 1))))) {
        found.put(longer.getKey(), longer.getValue());
      }
    }
    return found;
  }

  /** The commonest longer terms that begin or end with these Han characters. */
  Map<String, Long> containing(String term) throws IOException {
    return LocalFacts.commonest(longer(term), MOST_COMPOUNDS);
  }

  private Map<String, Long> longer(String term) throws IOException {
    Map<String, Long> found = new TreeMap<>(facts.answer(new Question.Beginning(field, term)));
    found.putAll(facts.answer(new Question.Ending(field, term)));
    found.remove(term);
    return found;
  }

  /** The terms spelled most like the word or its stem, the closest first. */
  List<Similar> similar(Word word, Language from) throws IOException {
    List<String> spellings =
        Stream.of(word.text(), word.key())
            .map(text -> Spelling.letters(Romanizer.romanize(text, from)))
            .filter(letters -> letters.length() >= SHORTEST_SPELLING)
            .distinct()
            .toList();
    if (spellings.isEmpty()) {
      return List.of();
    }
    Map<String, Long> found = facts.answer(new Question.Similar(field, language.code(), spellings));
    return LocalFacts.closest(found.keySet(), language, spellings).stream()
        .limit(MOST_SIMILAR)
        .map(
            term ->
                new Similar(term.getKey(), found.getOrDefault(term.getKey(), 0L), term.getValue()))
        .toList();
  }

  /** The spellings of a name in the field's script, with their scores, the best first. */
  List<Map.Entry<String, Question.Name.Spelled>> names(String name, Language from)
      throws IOException {
    return new TreeMap<>(facts.answer(new Question.Name(field, from + "-" + language, name)))
        .entrySet().stream()
            .sorted(Comparator.comparingDouble(way -> -way.getValue().score()))
            .limit(MOST_SIMILAR)
            .toList();
  }
}
