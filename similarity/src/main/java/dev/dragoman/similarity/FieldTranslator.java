package dev.dragoman.similarity;

import dev.dragoman.analysis.Word;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds the ways that source words may be written in one field. */
final class FieldTranslator {
  /** Lets an adjective or article come between the words of a translation. */
  private static final int PHRASE_SLOP = 1;

  /** An excluded word bars only documents with a translation this likely, next to its best. */
  private static final double LEAST_EXCLUDED = 0.3;

  /**
   * Weights are divided by this power of the best one. Left as shares of 1, they would make a word
   * with many synonyms count for little even where its best translation is found.
   */
  private static final double LIFT = 0.6;

  /** What a guess from spelling counts, where there is better evidence too. */
  private static final double BESIDE_TRANSLATIONS = 0.5;

  /** What all paraphrases of a word count together, beside 1 for the word. */
  private static final double EXPANSION = 0.5;

  private static final double SPELLING_POWER = 6;
  private static final double LEAST_COMPOUNDED = 0.1;
  private static final double COMPOUND_SHARE = 0.6;
  private static final double HAN_SHARE = 0.6;

  private final SearchField field;
  private final @Nullable Translator translator;
  private final Analyzer analyzer;
  private final FieldVocabulary vocabulary;
  private final boolean similarSpellings;
  private final int docCount;
  private @Nullable Boolean indexesCharacters;

  /** The translator is null for a field that is searched untranslated. */
  FieldTranslator(
      SearchField field,
      @Nullable Translator translator,
      CrossLanguageParser.Settings settings,
      IndexReader reader)
      throws IOException {
    this.field = field;
    this.translator = translator;
    this.analyzer = settings.analyzer();
    this.vocabulary =
        new FieldVocabulary(
            reader, field.name(), Objects.requireNonNullElse(field.language(), settings.from()));
    this.similarSpellings = settings.similarSpellings();
    this.docCount = vocabulary.docCount();
  }

  SearchField field() {
    return field;
  }

  @Nullable Translator translator() {
    return translator;
  }

  /** Whether the field's language is another than the query's. */
  boolean isForeign() {
    return translator != null && !translator.source().equals(translator.target());
  }

  /** The word as typed, with its paraphrases if they are asked for and it need not be exact. */
  Group untranslated(Word word, boolean exact) throws IOException {
    TranslatedSpan span =
        translator == null || exact
            ? new TranslatedSpan(TranslatedSpan.Kind.WORD, word.text(), 0, 1, List.of())
            : translator.translate(word.text(), List.of(word)).get(0);
    Candidate typed = new Candidate(span.text(), Origin.SOURCE, 1);
    addForm(typed, span.text(), 0);
    List<Candidate> candidates = new ArrayList<>(List.of(typed));
    for (Translation paraphrase : span.translations()) {
      candidates.add(fromPack(paraphrase, paraphrase.weight() * EXPANSION));
    }
    return new Group(span, field, docCount, candidates);
  }

  /**
   * The span's translations, and for a word what is spelled like it.
   *
   * @param excluded whether documents with the span are to be left out, which calls for certainty
   */
  Group translated(TranslatedSpan span, Word word, boolean excluded) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    for (Translation translation : span.translations()) {
      if (!excluded
          || translation.weight() >= LEAST_EXCLUDED * span.translations().get(0).weight()) {
        candidates.add(
            fromPack(
                translation,
                translation.weight() / Math.pow(span.translations().get(0).weight(), LIFT)));
      }
    }
    if (!excluded) {
      addCompounds(candidates);
    }
    if (span.kind() == TranslatedSpan.Kind.WORD) {
      boolean known = !span.translations().isEmpty();
      Candidate typed = new Candidate(span.text(), Origin.SOURCE, known ? BESIDE_TRANSLATIONS : 1);
      addForm(typed, span.text(), 0);
      candidates.add(typed);
      if (similarSpellings && !excluded) {
        addSimilar(word, known, typed, candidates);
      }
    }
    return new Group(span, field, docCount, candidates);
  }

  private Candidate fromPack(Translation translation, double weight) throws IOException {
    Candidate candidate = new Candidate(translation.text(), Origin.PACK, weight);
    for (String form : translation.forms()) {
      addForm(candidate, form, PHRASE_SLOP);
    }
    for (String term : vocabulary.inflections(translation.key())) {
      addTerms(candidate, Alternative.of(new BytesRef(term)));
    }
    return candidate;
  }

  private void addCompounds(List<Candidate> candidates) throws IOException {
    for (Candidate part : List.copyOf(candidates)) {
      Alternative terms =
          part.weight < LEAST_COMPOUNDED
              ? null
              : FieldAnalysis.analyze(analyzer, field.name(), part.text, 0);
      if (translator == null || terms == null || terms.isPhrase()) {
        continue;
      }
      String term = Term.toString(terms.terms().get(0));
      if (translator.target().joinsCompounds()) {
        for (String compound : vocabulary.compounds(term, translator::knowsTarget)) {
          candidates.add(ofIndexTerm(compound, Origin.COMPOUND, part.weight * COMPOUND_SHARE));
        }
      } else if (term.chars().allMatch(Character::isIdeographic) && !indexesCharacters()) {
        // A segmenter may have left the word inside a longer one.
        for (String longer : vocabulary.containing(term)) {
          candidates.add(
              ofIndexTerm(
                  longer,
                  Origin.COMPOUND,
                  part.weight * HAN_SHARE * term.length() / longer.length()));
        }
      }
    }
  }

  private boolean indexesCharacters() throws IOException {
    if (indexesCharacters == null) {
      indexesCharacters = FieldAnalysis.keepsCharacters(analyzer, field.name());
    }
    return indexesCharacters;
  }

  private void addSimilar(Word word, boolean known, Candidate typed, List<Candidate> candidates)
      throws IOException {
    for (FieldVocabulary.Similar similar : vocabulary.similar(word)) {
      if (!typed.forms.containsKey(Alternative.of(new BytesRef(similar.term())))) {
        double weight =
            Math.pow(similar.similarity(), SPELLING_POWER) * (known ? BESIDE_TRANSLATIONS : 1);
        candidates.add(
            ofIndexTerm(
                similar.term(),
                Origin.SPELLING,
                weight * (typed.forms.isEmpty() ? 1 : BESIDE_TRANSLATIONS)));
      }
    }
  }

  private Candidate ofIndexTerm(String term, Origin origin, double weight) throws IOException {
    Candidate candidate = new Candidate(term, origin, weight);
    addTerms(candidate, Alternative.of(new BytesRef(term)));
    return candidate;
  }

  private void addForm(Candidate candidate, String form, int slop) throws IOException {
    Alternative terms = FieldAnalysis.analyze(analyzer, field.name(), form, slop);
    if (terms != null) {
      addTerms(candidate, terms);
    }
  }

  private void addTerms(Candidate candidate, Alternative terms) throws IOException {
    if (!candidate.forms.containsKey(terms)) {
      int docFreq = vocabulary.docFreq(terms);
      if (docFreq > 0) {
        candidate.forms.put(terms, docFreq);
      }
    }
  }
}
