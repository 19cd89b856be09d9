package dev.dragoman.internal.lexicon;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.CHAIN_SHARE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PHRASE_SHARE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.RECUT_SHARE;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.forms.WordForms;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Identities;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.variants.Variants;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.BytesRef;

/** The terms that one field's analyzer makes of written words, worked out once. Thread-safe. */
public final class FieldLexicon {
  /** Lets an adjective or article come between the words of a translation. */
  public static final int PHRASE_SLOP = 1;

  private static final int MAX_FORMS = 12;

  /** Inflected words of the main languages, on which stemmers differ. */
  private static final String PROBE =
      "verwaltungen nationalities built construyeron développements правительствами";

  private static final int MAX_RECUT = 6;

  private final FieldAnalysis analysis;
  private final Language language;
  private final Object identity;
  private final boolean indexesCharacters;
  private final boolean stemsLikePacks;

  /**
   * Terms that stand for a word, and the share of their rarest one's documents that have the word.
   */
  public record Form(Alternative terms, double share) {}

  /** A field of values, such as numbers or dates, may refuse a word by throwing. */
  public FieldLexicon(Analyzer analyzer, String field, Language language, boolean values)
      throws IOException {
    this.analysis = new FieldAnalysis(analyzer, field, values);
    this.language = language;
    this.identity = List.of(Identities.of(analyzer), field, language);
    List<Boolean> traits =
        LexiconCache.get(
            identity, "traits", () -> List.of(analysis.keepsCharacters(), makesKeys()));
    indexesCharacters = traits.get(0);
    stemsLikePacks = traits.get(1);
  }

  private boolean makesKeys() throws IOException {
    Alternative terms = analysis.analyze(PROBE, 0);
    return terms != null
        && language.code().matches("en|de|es|fr|ru")
        && terms
            .terms()
            .equals(
                WordSplitter.of(language).contentWords(PROBE).stream()
                    .map(word -> new BytesRef(word.key()))
                    .toList());
  }

  public FieldAnalysis analysis() {
    return analysis;
  }

  public Language language() {
    return language;
  }

  /** Equal for lexicons that give the same. */
  public Object identity() {
    return identity;
  }

  /** Whether the field has a term for each Han character. */
  public boolean indexesCharacters() {
    return indexesCharacters;
  }

  /** Whether the field's terms are the pack's keys, so that it holds no other inflections. */
  public boolean stemsLikePacks() {
    return stemsLikePacks;
  }

  /** A translation in all the ways that it is written. */
  public List<Form> formsOf(Headword word) throws IOException {
    return LexiconCache.get(
        identity,
        word,
        () -> {
          Map<Alternative, Form> forms = new LinkedHashMap<>();
          boolean keyed = stemsLikePacks && word.key().chars().allMatch(Character::isLetter);
          for (String written :
              word.forms().subList(0, Math.min(keyed ? 1 : MAX_FORMS, word.forms().size()))) {
            for (String variant : Variants.all(written, language)) {
              formsOf(variant, PHRASE_SLOP).forEach(form -> forms.putIfAbsent(form.terms, form));
            }
          }
          return List.copyOf(forms.values());
        });
  }

  /** Its forms that have other keys, by a table from the field's language: plurals and the like. */
  public List<Form> otherFormsOf(Headword word, TranslationTable table) throws IOException {
    return LexiconCache.get(
        identity,
        List.of(word, table.identity()),
        () -> {
          Map<Alternative, Form> forms = new LinkedHashMap<>();
          for (String text : new WordForms(table).inDocuments(word)) {
            // A word that the analyzer cuts up is only there if its pieces stand together.
            int slop = text.indexOf(' ') < 0 ? 0 : PHRASE_SLOP;
            formsOf(text, slop).forEach(form -> forms.putIfAbsent(form.terms, form));
          }
          return List.copyOf(forms.values());
        });
  }

  /** One text; none if the analyzer drops it. */
  public List<Form> formsOf(String text, int slop) throws IOException {
    Alternative terms =
        analysis.analyze(text, Scripts.isUnspaced(text.charAt(0)) && indexesCharacters ? 0 : slop);
    if (terms == null) {
      return List.of();
    }
    List<Form> forms =
        new ArrayList<>(
            List.of(
                new Form(
                    terms,
                    !terms.isPhrase() || slop == 0
                        ? 1
                        : indexesCharacters && Scripts.isUnspaced(text.charAt(0))
                            ? CHAIN_SHARE
                            : PHRASE_SHARE)));
    // In a sentence, the segmenter may have cut the word elsewhere than it does alone, or not at
    // all.
    if (text.length() > 1
        && text.length() <= MAX_RECUT
        && !indexesCharacters
        && text.chars().allMatch(Character::isIdeographic)) {
      forms.add(new Form(Alternative.of(new BytesRef(text)), 1));
      for (int cut = 1; cut < text.length(); cut++) {
        List<BytesRef> halves =
            List.of(new BytesRef(text.substring(0, cut)), new BytesRef(text.substring(cut)));
        if (!halves.equals(terms.terms())) {
          forms.add(new Form(new Alternative(halves, List.of(0, 1), 0), RECUT_SHARE));
        }
      }
    }
    return forms;
  }

  /** The names under which a translation is a part of compounds. */
  public List<String> partNames(Headword word) throws IOException {
    return LexiconCache.get(
        language, word, () -> PartVocabulary.namesOf(word.key(), word.forms(), language));
  }
}
