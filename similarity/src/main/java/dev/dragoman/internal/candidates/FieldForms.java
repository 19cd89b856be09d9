package dev.dragoman.internal.candidates;

import dev.dragoman.internal.lexicon.FieldLexicon;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.TranslationReport;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Gives candidates those of their forms that one field holds. Not thread-safe. */
final class FieldForms {
  /** Added to a field's tokens, so that a word is not taken for a common one in a tiny index. */
  private static final double PRIOR_TOKENS = 20_000;

  /** About the logarithm of a usual term's rate, which then counts 0. */
  private static final double USUAL_RATE = -9;

  private final FieldLexicon lexicon;
  private final FieldVocabulary vocabulary;
  private final double tokens;

  FieldForms(FieldLexicon lexicon, FieldVocabulary vocabulary, Frequency size) {
    this.lexicon = lexicon;
    this.vocabulary = vocabulary;
    this.tokens = size.occurrences() + PRIOR_TOKENS;
  }

  double tokens() {
    return tokens;
  }

  FieldLexicon lexicon() {
    return lexicon;
  }

  FieldVocabulary vocabulary() {
    return vocabulary;
  }

  @Nullable Alternative analyze(String form, int slop) throws IOException {
    return lexicon.analysis().analyze(form, slop);
  }

  /** The logarithm of a candidate's share of the field's tokens, against a usual one's. */
  double rateOf(Proposal candidate) {
    return Math.log((candidate.frequency().occurrences() + 1) / tokens) - USUAL_RATE;
  }

  /** A translation with all its forms that the field holds. */
  Proposal of(Headword word, TranslationTable targets) throws IOException {
    Proposal candidate = new Proposal(word.forms().get(0), TranslationReport.Origin.PACK, 1);
    for (FieldLexicon.Form form : lexicon.formsOf(word)) {
      addTerms(candidate, form.terms(), form.share());
    }
    Map<String, Long> inflections =
        lexicon.stemsLikePacks() ? Map.of() : vocabulary.inflections(word.key());
    Set<Alternative> strangers = inflections.isEmpty() ? Set.of() : strangers(word, targets);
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

  /** Adds the plurals, feminines and other spellings of a translation. */
  void addOtherForms(Proposal candidate, Headword word, TranslationTable targets)
      throws IOException {
    for (FieldLexicon.Form form : lexicon.otherFormsOf(word, targets)) {
      addTerms(candidate, form.terms(), form.share());
    }
  }

  /** The terms of the words that only share the translation's stem: port, beside porte. */
  private Set<Alternative> strangers(Headword word, TranslationTable targets) throws IOException {
    Set<Alternative> terms = new HashSet<>();
    for (String form : targets.otherWords(word.key(), word.forms())) {
      Alternative own = analyze(form, 0);
      if (own != null) {
        terms.add(own);
      }
    }
    return terms;
  }

  void addForm(Proposal candidate, String text, int slop) throws IOException {
    for (FieldLexicon.Form form : lexicon.formsOf(text, slop)) {
      addTerms(candidate, form.terms(), form.share());
    }
  }

  /** Adds each reading of a text that the analyzer both cuts and keeps whole: wx200, wx 200. */
  void addPaths(Proposal candidate, String text) throws IOException {
    for (Alternative path : lexicon.analysis().paths(text)) {
      addTerms(candidate, path, 1);
    }
  }

  /** Whether the field's terms tell the word in this frame from the word alone. */
  boolean keeps(Frame frame, String word) throws IOException {
    return !Objects.equals(analyze(frame.around(word), 0), analyze(word, 0));
  }

  /** Chinese and Japanese write many words with the same characters. */
  boolean sharesCharacters(String text) {
    return Character.isIdeographic(text.codePointAt(0))
        && lexicon.language().code().matches("ja|zh");
  }

  /** Adds each term that stands for all of the text: itself, or one of the field's synonyms. */
  void addWhole(Proposal candidate, String text) throws IOException {
    for (BytesRef term : lexicon.analysis().wholeTerms(text)) {
      addTerms(candidate, Alternative.of(term), 1);
    }
  }

  void addTerms(Proposal candidate, Alternative terms, double share) throws IOException {
    if (!candidate.forms.containsKey(terms)) {
      Frequency found = vocabulary.frequency(terms);
      if (found.documents() > 0) {
        candidate.forms.put(terms, found.times(share));
      }
    }
  }
}
