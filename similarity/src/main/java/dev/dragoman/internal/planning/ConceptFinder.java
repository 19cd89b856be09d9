package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns runs of text into {@link Concept}s over all the fields of a query. */
public final class ConceptFinder {
  /** What a part of a compound counts, against 1 for a word. */
  private static final double PART_OF_UNKNOWN_WORD = 0.8;

  private static final double PART_OF_KNOWN_WORD = 0.4;
  private static final double PARAPHRASE = 0.6;

  private static final int LONGEST_CODE = 64;

  private final Language from;
  private final List<FieldTranslator> fields;
  private final List<Concept> found = new ArrayList<>();

  public ConceptFinder(Language from, List<FieldTranslator> fields) {
    this.from = from;
    this.fields = fields;
  }

  /** Every concept made so far. */
  List<Concept> found() {
    return found;
  }

  /** One concept for each distinct content word of the text, in order. */
  public List<Concept> find(String text, boolean excluded) throws IOException {
    return find(text, WordSplitter.of(from).contentWords(text), excluded);
  }

  public List<Concept> find(String text, List<Word> words, boolean excluded) throws IOException {
    Map<String, Concept> distinct = new LinkedHashMap<>();
    List<Concept> byWord = new ArrayList<>();
    for (Word word : words) {
      byWord.add(
          distinct.merge(
              word.key(),
              new Concept(word),
              (first, again) -> {
                first.count++;
                return first;
              }));
    }
    Map<Language, List<TranslatedSpan>> spansByLanguage = new HashMap<>();
    for (FieldTranslator field : fields) {
      if (!field.isForeign()) {
        for (Concept concept : distinct.values()) {
          concept.add(
              field.untranslated(concept.word, tokenAround(text, concept.word), excluded), 1);
        }
      } else {
        Translator translator = Objects.requireNonNull(field.translator());
        addTranslations(
            field,
            spansByLanguage.computeIfAbsent(
                translator.target(), unused -> translator.translate(text, words)),
            words,
            byWord,
            excluded);
      }
    }
    found.addAll(distinct.values());
    return List.copyOf(distinct.values());
  }

  /** The function words of a text, for the fields that are not translated. */
  List<Concept> findFunctionWords(String text) throws IOException {
    List<Concept> concepts = new ArrayList<>();
    for (Word word : WordSplitter.of(from).split(text)) {
      Concept concept = new Concept(word);
      for (FieldTranslator field : fields) {
        if (!field.isForeign()) {
          concept.add(field.untranslated(word, word.text(), true), 1);
        }
      }
      concepts.add(concept);
    }
    found.addAll(concepts);
    return concepts;
  }

  private static String tokenAround(String text, Word word) {
    int start = word.start();
    int end = word.end();
    while (start > 0
        && word.start() - start < LONGEST_CODE
        && !Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length()
        && end - word.end() < LONGEST_CODE
        && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return Phrase.isUnspaced(word.key().codePointAt(0)) ? word.text() : text.substring(start, end);
  }

  private static void addTranslations(
      FieldTranslator field,
      List<TranslatedSpan> spans,
      List<Word> words,
      List<Concept> byWord,
      boolean excluded)
      throws IOException {
    Set<String> phrases = new HashSet<>();
    boolean wholeIsKnown = false;
    for (TranslatedSpan span : spans) {
      Word word = words.get(span.firstWord());
      wholeIsKnown =
          span.kind() == TranslatedSpan.Kind.WORD ? !span.translations().isEmpty() : wholeIsKnown;
      boolean phrase =
          span.kind() == TranslatedSpan.Kind.PHRASE || span.kind() == TranslatedSpan.Kind.NAME;
      boolean repeated =
          phrase
              ? !phrases.add(span.kind() + span.text())
              : !byWord.get(span.firstWord()).word.equals(word);
      // Excluding a compound must not exclude every document with one of its parts.
      if (repeated || (excluded && !phrase && span.kind() != TranslatedSpan.Kind.WORD)) {
        continue;
      }
      Group group = field.translated(span, word, excluded);
      if (group.candidates().isEmpty()) {
        continue;
      }
      double share =
          switch (span.kind()) {
            case WORD, PHRASE, NAME -> 1.0 / span.wordCount();
            case PART -> wholeIsKnown ? PART_OF_KNOWN_WORD : PART_OF_UNKNOWN_WORD;
            case PARAPHRASE -> PARAPHRASE;
          };
      for (Concept concept :
          new LinkedHashSet<>(
              byWord.subList(span.firstWord(), span.firstWord() + span.wordCount()))) {
        concept.add(group, share);
      }
    }
  }
}
