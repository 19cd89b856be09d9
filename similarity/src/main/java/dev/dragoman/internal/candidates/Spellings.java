package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.RUN_AS_NAME;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SPELLING_POWER;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.SURE_NAME;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.Question;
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
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;

/** Index terms that are spelled like the word, in its script or in the field's. */
record Spellings(FieldForms forms, Translator translator) implements CandidateSource {

  /** In dictionary entries, or occurrences in parallel text. */
  private static final int WELL_KNOWN = 8;

  private static final double NAME_POWER = 2;
  private static final double KNOWN_NAME = 0.5;

  @Override
  public List<Candidate> find(WordLookup wanted, List<Candidate> earlier) throws IOException {
    if (wanted.excluded() || wanted.span().fixed()) {
      return List.of();
    }
    return switch (wanted.span().kind()) {
      case WORD ->
          spellings(
              wanted.word(),
              wanted.isKnown(),
              earlier.stream()
                  .filter(candidate -> candidate.origin == Origin.SOURCE && candidate.isVisible())
                  .flatMap(candidate -> candidate.forms.keySet().stream())
                  .collect(Collectors.toSet()));
      case NAME -> names(wanted.span().text(), RUN_AS_NAME);
      default -> List.of();
    };
  }

  /** The index terms that are spelled, or sound, like the word. */
  private List<Candidate> spellings(Word word, boolean known, Set<Alternative> typed)
      throws IOException {
    boolean han = Character.isIdeographic(word.key().codePointAt(0));
    double share = (known ? BESIDE_TRANSLATIONS : 1) * (typed.isEmpty() ? 1 : BESIDE_TRANSLATIONS);
    boolean common = known && Character.isLowerCase(word.text().charAt(0));
    if (common && isWellKnown(translator.table(), word.key())) {
      return List.of();
    }
    List<Candidate> found =
        new ArrayList<>(han || common ? List.of() : names(word.text(), known ? KNOWN_NAME : 1));
    Set<Alternative> taken = new HashSet<>(typed);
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
            Candidate.ofTerm(
                similar.term(),
                translator.table().reversed(),
                similar.docFreq(),
                Origin.SPELLING,
                Math.pow(similar.similarity(), SPELLING_POWER) * share));
      }
    }
    return found;
  }

  /** How the text, taken as a name, is written in the field's script, by the pack's own rules. */
  private List<Candidate> names(String text, double share) throws IOException {
    List<Candidate> found = new ArrayList<>();
    if (translator.table().sounds().isEmpty()) {
      return found;
    }
    for (Map.Entry<String, Question.Name.Spelled> name :
        forms.vocabulary().names(text, translator.source())) {
      Candidate candidate =
          new Candidate(
              name.getKey(),
              Origin.SPELLING,
              share * Math.pow(Math.min(1, name.getValue().score() / SURE_NAME), NAME_POWER));
      if (Character.isIdeographic(name.getKey().codePointAt(0))) {
        forms.addForm(candidate, name.getKey(), 0);
      } else {
        candidate.forms.put(
            Alternative.of(new BytesRef(name.getKey())), name.getValue().frequency());
      }
      found.add(candidate);
    }
    return found;
  }

  /** The pack would list a true relative of such a word, so a look-alike is false: salt, schalt. */
  private static boolean isWellKnown(TranslationTable table, String key) {
    return table.evidence(key) >= WELL_KNOWN;
  }
}
