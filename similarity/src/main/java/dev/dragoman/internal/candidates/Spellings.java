package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.likelihood.Feature;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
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
  /**
   * In dictionary entries, or occurrences in parallel text. The pack lists such a word's relatives.
   */
  private static final int WELL_KNOWN = 8;

  private static final double MAX_SCORE = 3;

  /** Whether the word may be written in ways that the pack does not list. */
  boolean appliesTo(WordLookup wanted) {
    Arc arc = wanted.arc();
    if (wanted.excluded() || arc.isFixed() || arc.kind() == TranslatedSpan.Kind.NAME) {
      return !wanted.excluded() && !arc.isFixed();
    }
    return arc.kind() != TranslatedSpan.Kind.PHRASE
        && !wanted.typed().isEmpty()
        && !(arc.kind() == TranslatedSpan.Kind.PART && arc.isKnown())
        && !(isOrdinary(wanted) && arc.basis() == Arc.Basis.PACK && arc.evidence() >= WELL_KNOWN);
  }

  /** Whether the pack has the word, and its letter case says that it is no name. */
  private static boolean isOrdinary(WordLookup wanted) {
    char first = wanted.word().text().charAt(0);
    return wanted.arc().isKnown()
        && (Character.isUpperCase(first) || Character.isLowerCase(first))
        && !wanted.name();
  }

  /** Only for a word that it {@link #appliesTo}. */
  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    Arc arc = wanted.arc();
    if (arc.kind() == TranslatedSpan.Kind.NAME) {
      return transliterations(arc.text(), wanted);
    }
    Word word = wanted.word();
    boolean common = isOrdinary(wanted) && !translator.source().capitalizesNouns();
    boolean han = Character.isIdeographic(word.key().codePointAt(0));
    List<Proposal> found =
        new ArrayList<>(han || common ? List.of() : transliterations(word.text(), wanted));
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
          Proposal candidate = new Proposal(similar.written(), Origin.SPELLING, 0);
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
    for (Map.Entry<String, Question.Name.Spelled> name :
        forms.vocabulary().names(text, translator.source())) {
      Proposal candidate = new Proposal(name.getValue().written(), Origin.SPELLING, 0);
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
        .set(Feature.SPELLING_NAME, wanted.name())
        .set(Feature.SPELLING_LENGTH, Math.log(Math.min(latin.length(), 12) / 6.0))
        .set(Feature.SPELLING_RATE, forms.rateOf(candidate));
  }
}
