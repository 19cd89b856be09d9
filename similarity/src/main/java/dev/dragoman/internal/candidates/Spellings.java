package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.likelihood.Feature;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** Index terms that are spelled like the word, in its script or in the field's. */
record Spellings(FieldForms forms, Translator translator) implements CandidateSource {

  private static final double MAX_SCORE = 3;

  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    Arc arc = wanted.arc();
    if (arc.kind() == TranslatedSpan.Kind.NAME) {
      return transliterations(arc.text(), wanted);
    }
    Word word = wanted.word();

    boolean han = Character.isIdeographic(word.key().codePointAt(0));
    List<Proposal> found = new ArrayList<>(han ? List.of() : transliterations(word.text(), wanted));
    if (!han || (!arc.isKnown() && translator.source().code().equals("ja"))) {
      Set<Alternative> taken = new HashSet<>();
      Stream.concat(
              earlier.stream().filter(candidate -> candidate.origin == Origin.SOURCE),
              found.stream())
          .forEach(candidate -> taken.addAll(candidate.forms.keySet()));
      for (FieldVocabulary.Similar similar :
          forms.vocabulary().similar(word, translator.source())) {
        Alternative term = Alternative.of(new BytesRef(similar.term()));
        if (!taken.contains(term)) {
          Proposal candidate = new Proposal(written(similar.term(), wanted), Origin.SPELLING, 0);
          candidate.forms.put(
              term, new Frequency((double) similar.docFreq(), (double) similar.docFreq()));
          found.add(
              candidate.with(
                  features(wanted, candidate, similar.term())
                      .set(Feature.SIMILARITY, similar.similarity())));
        }
      }
    }
    return found;
  }

  /** How the text, taken as a name, is written in the field's script, by the pack's own rules. */
  private List<Proposal> transliterations(String text, WordLookup wanted) throws IOException {
    List<Proposal> found = new ArrayList<>();
    if (translator.table().sounds().isEmpty()) {
      return found;
    }
    for (Map.Entry<String, IndexQuestion.Name.Spelled> name :
        forms.vocabulary().names(text, translator.source())) {
      Proposal candidate = new Proposal(written(name.getKey(), wanted), Origin.SPELLING, 0);
      if (Character.isIdeographic(name.getKey().codePointAt(0))) {
        forms.addForm(candidate, name.getKey(), 0);
      } else {
        candidate.forms.put(
            Alternative.of(new BytesRef(name.getKey())), name.getValue().frequency());
      }
      found.add(
          candidate.with(
              features(wanted, candidate, name.getKey())
                  .set(Feature.TRANSLITERATED, 1)
                  .set(Feature.TRANSLITERATION_SCORE, Math.min(MAX_SCORE, name.getValue().score()))
                  .set(Feature.OF_RUN, wanted.arc().kind() == TranslatedSpan.Kind.NAME)));
    }
    return found;
  }

  private FeatureVector features(WordLookup wanted, Proposal candidate, String term) {
    String latin = Scripts.isForeign(term.codePointAt(0)) ? wanted.arc().text() : term;
    return new FeatureVector(Feature.SPELLING)
        .set(Feature.SPELLING_SOURCE_EVIDENCE, Math.log1p(wanted.arc().evidence()))
        .set(
            Feature.SPELLING_TARGET_EVIDENCE,
            Math.log1p(translator.table().reversed().evidence(term)))
        .set(Feature.SPELLING_NAME, wanted.is(WordLookup.Trait.NAME))
        .set(Feature.SPELLING_LENGTH, Math.log(Math.min(latin.length(), 12) / 6.0))
        .set(Feature.SPELLING_RATE, forms.rateOf(candidate));
  }

  /** A term may be a stem. It is shown as the pack writes it, or else with the word's capital. */
  private String written(String term, WordLookup wanted) {
    Headword listed = translator.table().reversed().ceiling(term);
    if (listed != null
        && listed.key().equals(term)
        && !translator.table().reversed().isLearned(term)) {
      return listed.forms().get(0);
    }
    return Character.isLowerCase(wanted.arc().text().charAt(0))
        ? term
        : Character.toUpperCase(term.charAt(0)) + term.substring(1);
  }
}
