package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;

/** Finds in one field what the pack does not list: compounds, similar spellings and names. */
final class Guesses {
  /** What a guess counts, where there is better evidence too. */
  static final double BESIDE_TRANSLATIONS = 0.5;

  private static final double SPELLING_POWER = 6;
  private static final double LEAST_COMPOUNDED = 0.1;
  private static final double COMPOUND_SHARE = 0.6;
  private static final double HAN_SHARE = 0.6;

  /** The score for each letter from which a name's spelling counts in full. */
  private static final double SURE_NAME = 1.8;

  /** In dictionary entries, or occurrences in parallel text. */
  private static final int WELL_KNOWN = 8;

  private static final double NAME_POWER = 2;
  private static final double KNOWN_NAME = 0.5;

  private final FieldForms forms;
  private final Translator translator;

  Guesses(FieldForms forms, Translator translator) {
    this.forms = forms;
    this.translator = translator;
  }

  /** The index terms that hold one of the translations as a part. */
  List<Candidate> compounds(List<Candidate> translations) throws IOException {
    List<Candidate> found = new ArrayList<>();
    boolean joins = translator.target().joinsCompounds();
    for (Candidate part : translations) {
      boolean han = Character.isIdeographic(part.text.codePointAt(0)) && !forms.indexesCharacters();
      Alternative terms =
          part.weight < LEAST_COMPOUNDED || !(joins || han) ? null : forms.analyze(part.text, 0);
      if (terms == null || terms.isPhrase()) {
        continue;
      }
      String term = Term.toString(terms.terms().get(0));
      if (joins) {
        forms
            .vocabulary()
            .compounds(term, key -> translator.table().reversed().evidence(key) > 0)
            .forEach(
                (longer, docFreq) ->
                    found.add(
                        ofTerm(longer, docFreq, Origin.COMPOUND, part.weight * COMPOUND_SHARE)));
      } else if (term.chars().allMatch(Character::isIdeographic)) {
        // A segmenter may have left the word inside a longer one.
        forms
            .vocabulary()
            .containing(term)
            .forEach(
                (longer, docFreq) ->
                    found.add(
                        ofTerm(
                            longer,
                            docFreq,
                            Origin.COMPOUND,
                            part.weight * HAN_SHARE * term.length() / longer.length())));
      }
    }
    return found;
  }

  /** The index terms that are spelled, or sound, like the word. */
  List<Candidate> spellings(Word word, boolean known, Candidate typed) throws IOException {
    boolean han = Character.isIdeographic(word.key().codePointAt(0));
    double share =
        (known ? BESIDE_TRANSLATIONS : 1) * (typed.forms.isEmpty() ? 1 : BESIDE_TRANSLATIONS);
    boolean common = known && Character.isLowerCase(word.text().charAt(0));
    if (common && isWellKnown(translator.table(), word.key())) {
      return List.of();
    }
    List<Candidate> found =
        new ArrayList<>(han || common ? List.of() : names(word.text(), known ? KNOWN_NAME : 1));
    Set<Alternative> taken = new HashSet<>(typed.forms.keySet());
    found.forEach(name -> taken.addAll(name.forms.keySet()));
    for (FieldVocabulary.Similar similar :
        han && (known || !translator.source().code().equals("ja"))
            ? List.<FieldVocabulary.Similar>of()
            : forms.vocabulary().similar(word, translator.source())) {
      boolean falseFriend =
          known
              && similar.similarity() < 1
              && isWellKnown(translator.table().reversed(), similar.term());
      if (!falseFriend && !taken.contains(Alternative.of(new BytesRef(similar.term())))) {
        found.add(
            ofTerm(
                similar.term(),
                similar.docFreq(),
                Origin.SPELLING,
                Math.pow(similar.similarity(), SPELLING_POWER) * share));
      }
    }
    return found;
  }

  /** How the text, taken as a name, is written in the field's script, by the pack's own rules. */
  List<Candidate> names(String text, double share) throws IOException {
    List<Candidate> found = new ArrayList<>();
    if (translator.table().sounds().isEmpty()) {
      return found;
    }
    for (Map.Entry<String, Double> name : forms.vocabulary().names(text, translator.source())) {
      Candidate candidate =
          new Candidate(
              name.getKey(),
              Origin.SPELLING,
              share * Math.pow(Math.min(1, name.getValue() / SURE_NAME), NAME_POWER));
      if (Character.isIdeographic(name.getKey().codePointAt(0))) {
        forms.addForm(candidate, name.getKey(), 0);
      } else {
        forms.addTerms(candidate, Alternative.of(new BytesRef(name.getKey())));
      }
      found.add(candidate);
    }
    return found;
  }

  /** The pack would list a true relative of such a word, so a look-alike is false: salt, schalt. */
  private static boolean isWellKnown(TranslationTable table, String key) {
    return table.evidence(key) >= WELL_KNOWN;
  }

  private static Candidate ofTerm(String term, long docFreq, Origin origin, double weight) {
    Candidate candidate = new Candidate(term, origin, weight);
    candidate.forms.put(
        Alternative.of(new BytesRef(term)), new Frequency((double) docFreq, (double) docFreq));
    return candidate;
  }
}
