package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.lexicon.FieldAnalysis;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.Translation;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Turns written forms into the terms that one field holds. Not thread-safe. */
final class FieldForms {
  /** Lets an adjective or article come between the words of a translation. */
  private static final int PHRASE_SLOP = 1;

  /** Inflected words of the main languages, on which stemmers differ. */
  private static final String PROBE =
      "verwaltungen nationalities built construyeron développements правительствами";

  private static final int LONGEST_RECUT = 6;

  /** The share of its rarer half's documents that a word is taken to be cut in. */
  private static final double RECUT = 0.1;

  private final FieldAnalysis analysis;
  private final Language language;
  private final FieldVocabulary vocabulary;
  private @Nullable Boolean indexesCharacters;
  private @Nullable Boolean stemsLikePacks;

  FieldForms(FieldAnalysis analysis, String field, Language language, IndexFacts facts) {
    this.analysis = analysis;
    this.language = language;
    this.vocabulary = new FieldVocabulary(facts, field, language);
  }

  FieldVocabulary vocabulary() {
    return vocabulary;
  }

  @Nullable Alternative analyze(String form, int slop) throws IOException {
    return analysis.analyze(form, slop);
  }

  /** Whether the field has a term for each Han character, so that no word hides inside another. */
  boolean indexesCharacters() throws IOException {
    if (indexesCharacters == null) {
      indexesCharacters = analysis.keepsCharacters();
    }
    return indexesCharacters;
  }

  private boolean stemsLikePacks() throws IOException {
    if (stemsLikePacks == null) {
      Alternative terms = analyze(PROBE, 0);
      stemsLikePacks =
          terms != null
              && language.code().matches("en|de|es|fr|ru")
              && terms
                  .terms()
                  .equals(
                      WordSplitter.of(language).contentWords(PROBE).stream()
                          .map(word -> new BytesRef(word.key()))
                          .toList());
    }
    return stemsLikePacks;
  }

  /** A translation with all its forms that the field holds. */
  Candidate of(Translation translation, double weight, TranslationTable targets)
      throws IOException {
    Candidate candidate = new Candidate(translation.text(), TranslationReport.Origin.PACK, weight);
    for (String form : translation.forms()) {
      addForm(candidate, form, PHRASE_SLOP);
    }
    Map<String, Long> inflections =
        stemsLikePacks() ? Map.of() : vocabulary.inflections(translation.key());
    Set<Alternative> strangers = inflections.isEmpty() ? Set.of() : strangers(translation, targets);
    inflections.forEach(
        (term, docFreq) -> {
          Alternative form = Alternative.of(new BytesRef(term));
          if (!strangers.contains(form)) {
            candidate.forms.putIfAbsent(
                form, new Frequency(docFreq.doubleValue(), docFreq.doubleValue()));
          }
        });
    return candidate;
  }

  /** The terms of the words that only share the translation's stem: port, beside porte. */
  private Set<Alternative> strangers(Translation translation, TranslationTable targets)
      throws IOException {
    Set<Alternative> terms = new HashSet<>();
    for (String form : targets.otherWords(translation.key(), translation.forms())) {
      Alternative own = analyze(form, 0);
      if (own != null) {
        terms.add(own);
      }
    }
    return terms;
  }

  void addForm(Candidate candidate, String form, int slop) throws IOException {
    Alternative terms = analyze(form, slop);
    if (terms != null) {
      addTerms(candidate, terms);
    }
    // In a sentence, the segmenter may have cut the word elsewhere than it does alone, or not at
    // all.
    if (terms != null
        && form.length() > 1
        && form.length() <= LONGEST_RECUT
        && form.chars().allMatch(Character::isIdeographic)
        && !indexesCharacters()) {
      addTerms(candidate, Alternative.of(new BytesRef(form)));
      for (int cut = 1; cut < form.length(); cut++) {
        List<BytesRef> halves =
            List.of(new BytesRef(form.substring(0, cut)), new BytesRef(form.substring(cut)));
        if (!halves.equals(terms.terms())) {
          addTerms(candidate, new Alternative(halves, List.of(0, 1), 0), RECUT);
        }
      }
    }
  }

  /** Adds each reading of a text that the analyzer both cuts and keeps whole: wx200, wx 200. */
  void addPaths(Candidate candidate, String text) throws IOException {
    for (Alternative path : analysis.paths(text)) {
      addTerms(candidate, path);
    }
  }

  /** Whether the field's terms tell the word in this frame from the word alone. */
  boolean keeps(Frame frame, String word) throws IOException {
    return !Objects.equals(analyze(frame.around(word), 0), analyze(word, 0));
  }

  /** Chinese and Japanese write many words with the same characters. */
  boolean sharesCharacters(String text) {
    return Character.isIdeographic(text.codePointAt(0)) && language.code().matches("ja|zh");
  }

  /** Adds each term that stands for all of the text: itself, or one of the field's synonyms. */
  void addWhole(Candidate candidate, String text) throws IOException {
    for (BytesRef term : analysis.wholeTerms(text)) {
      addTerms(candidate, Alternative.of(term));
    }
  }

  void addTerms(Candidate candidate, Alternative terms) throws IOException {
    addTerms(candidate, terms, 1);
  }

  void addTerms(Candidate candidate, Alternative terms, double share) throws IOException {
    if (!candidate.forms.containsKey(terms)) {
      Question.Term.Presence found = vocabulary.frequency(terms);
      if (found.frequency().documents() > 0) {
        candidate.forms.put(terms, found.frequency().times(share));
        if (!found.visible()) {
          candidate.hide(terms);
        }
      }
    }
  }
}
