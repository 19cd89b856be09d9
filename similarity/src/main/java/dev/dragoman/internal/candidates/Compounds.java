package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.COMPOUND_SHARE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.HAN_SHARE;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.HanVariants;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;

/** Index terms that have a translation, or the word itself, as one of their parts. */
record Compounds(FieldForms forms, Translator translator, boolean guessing)
    implements CandidateSource {

  /** The compounds of later translations are too light to be among those that are searched. */
  private static final int MOST_PARTS = 3;

  @Override
  public List<Candidate> find(WordLookup wanted, List<Candidate> earlier) throws IOException {
    if (wanted.excluded()) {
      return List.of();
    }
    TranslatedSpan span = wanted.span();
    List<Candidate> parts = new ArrayList<>(earlier);
    if (translator.source().equals(translator.target())) {
      parts.add(0, new Candidate(span.text(), Origin.SOURCE, 1));
    } else if (guessing
        && span.kind() == TranslatedSpan.Kind.WORD
        && !wanted.isKnown()
        && !span.fixed()
        && forms.sharesCharacters(span.text())) {
      parts.add(
          new Candidate(
              HanVariants.traditional(span.text(), translator.source()), Origin.SOURCE, 1));
    }
    return holding(parts);
  }

  /** The index terms that hold one of the translations as a part. */
  private List<Candidate> holding(List<Candidate> translations) throws IOException {
    List<Candidate> found = new ArrayList<>();
    boolean joins = translator.target().joinsCompounds();
    // By their rank in the pack, so that a coordinator need not first ask what the shards hold.
    for (Candidate part :
        translations.subList(
            0, Math.min(joins ? MOST_PARTS : 2 * MOST_PARTS, translations.size()))) {
      boolean han = Character.isIdeographic(part.text.codePointAt(0)) && !forms.indexesCharacters();
      Alternative terms = !(joins || han) ? null : forms.analyze(part.text, 0);
      if (terms == null || terms.isPhrase()) {
        continue;
      }
      String term = Term.toString(terms.terms().get(0));
      TranslationTable known = translator.table().reversed();
      // A segmenter may have left a word of Han characters inside a longer one.
      Map<String, Long> wholes =
          joins
              ? forms.vocabulary().compounds(term, key -> known.evidence(key) > 0)
              : term.chars().allMatch(Character::isIdeographic)
                  ? forms.vocabulary().containing(term)
                  : Map.of();
      wholes.forEach(
          (longer, docFreq) ->
              found.add(
                  Candidate.ofTerm(
                      longer,
                      known,
                      docFreq,
                      Origin.COMPOUND,
                      part.weight
                          * (joins
                              ? COMPOUND_SHARE
                              : HAN_SHARE * term.length() / longer.length()))));
    }
    return found;
  }
}
