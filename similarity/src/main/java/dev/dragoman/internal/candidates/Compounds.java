package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_STRENGTH_IN_COMPOUNDS;

import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.likelihood.Feature;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.HanVariants;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;

/** Index terms that have a translation, or the word itself, as one of their parts. */
record Compounds(FieldForms forms, Translator translator) implements CandidateSource {
  private static final int MIN_PARTS = 2;
  private static final int MAX_PARTS = 14;
  private static final double SMALL_FIELD_TOKENS = 1e6;
  private static final int MAX_BLOCKERS = 48;

  /**
   * The earlier candidates begin with those of the arc's rows, if the field is in another language.
   */
  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    Arc arc = wanted.arc();
    List<Proposal> found = new ArrayList<>();
    Headword itself = new Headword(arc.key(), List.of(arc.text()), 0);
    if (translator.source().equals(translator.target())) {
      return wanted.is(WordLookup.Trait.EXCLUDED)
          ? found
          : holding(itself, new Proposal(arc.text(), Origin.SOURCE, 1), arc);
    }
    // A larger field has more compounds for each part, and needs fewer parts to find something.
    double scale = Math.min(1, Math.sqrt(SMALL_FIELD_TOKENS / forms.tokens()));
    double least =
        arc.rows().isEmpty()
            ? 0
            : Math.min(1, MIN_STRENGTH_IN_COMPOUNDS / scale)
                * arc.rows().get(0).scores().strength();

    double most = Math.max(MIN_PARTS, MAX_PARTS * scale);
    // By their rank in the pack, so that a coordinator need not first ask what the shards hold.
    for (int rank = 0, parts = 0; rank < arc.rows().size() && parts < most; rank++) {
      Headword word = arc.rows().get(rank).target();
      if (word.key().indexOf(' ') < 0
          && arc.rows().get(rank).scores().strength() >= least
          && !earlier.get(rank).falseFriend) {
        parts++;
        found.addAll(holding(word, earlier.get(rank), arc));
      }
    }
    if (arc.kind() == TranslatedSpan.Kind.WORD
        && !arc.isKnown()
        && !arc.isFixed()
        && forms.sharesCharacters(arc.text())) {
      Phrase shared =
          Phrase.of(HanVariants.traditional(arc.text(), translator.source()), translator.target());
      if (shared != null) {
        found.addAll(
            holding(
                new Headword(shared.key(), List.of(shared.form()), 0),
                new Proposal(arc.text(), Origin.SOURCE, 1),
                arc));
      }
    }
    return found;
  }

  private List<Proposal> holding(Headword word, Proposal part, Arc arc) throws IOException {
    boolean characters =
        forms.lexicon().indexesCharacters() && Character.isIdeographic(word.key().charAt(0));
    List<IndexQuestion.Compounds.Family> families =
        characters && word.key().length() > 1
            ? List.of()
            : forms
                .vocabulary()
                .compounds(forms.lexicon().partNames(word), arc.key(), translator.source());
    if (characters) {
      block(part, word.key(), families);
      return List.of();
    }
    List<Proposal> found = new ArrayList<>();
    for (IndexQuestion.Compounds.Family family : families) {
      FeatureVector features =
          new FeatureVector(Feature.COMPOUND, part.features)
              .set(Feature.CONFIRMED, family.kind() == Part.Kind.CONFIRMED)
              .set(Feature.TRANSPARENT, family.kind() == Part.Kind.TRANSPARENT)
              .set(Feature.OPAQUE, family.kind() == Part.Kind.OPAQUE)
              .set(Feature.LOOSE, family.kind() == Part.Kind.LOOSE)
              .set(Feature.LAST_PART, family.last())
              .set(
                  Feature.FAMILY_RATE,
                  Math.log((family.documents() + 1) / (part.frequency().documents() + 1)))
              .set(
                  Feature.PART_LENGTH,
                  Scripts.isUnspaced(word.key().charAt(0))
                      ? 0
                      : Math.log(word.key().length() / 5.0))
              .set(Feature.PART_OF_ONE_CHARACTER, word.key().length() == 1);
      found.add(candidateOf(family, features, part));
    }
    return found;
  }

  private static Proposal candidateOf(
      IndexQuestion.Compounds.Family family, FeatureVector features, Proposal part) {
    Proposal compounds = Proposal.derived(part, Origin.COMPOUND).with(features);
    compounds.part = part;
    compounds.forms = new LinkedHashMap<>(2 * family.members().size());
    for (IndexQuestion.Compounds.Member member : family.members()) {
      // A compound seldom stands twice in a document.
      compounds.forms.put(
          Alternative.of(new BytesRef(member.term())),
          new Frequency(member.documents(), member.documents()));
    }
    return compounds;
  }

  /**
   * Where the field has a term for each character, one does not count inside a word of another
   * meaning.
   */
  private static void block(
      Proposal character, String key, List<IndexQuestion.Compounds.Family> families) {
    Map<String, Long> unrelated = new HashMap<>();
    families.stream()
        .filter(family -> family.kind() == Part.Kind.OPAQUE)
        .flatMap(family -> family.members().stream())
        .forEach(member -> unrelated.put(member.term(), member.documents()));
    List<Alternative.Blocker> blockers =
        LocalFacts.commonest(unrelated, MAX_BLOCKERS).keySet().stream()
            .map(
                term ->
                    new Alternative.Blocker(new BytesRef(term), -Math.max(0, term.indexOf(key))))
            .toList();
    if (!blockers.isEmpty()) {
      Map<Alternative, Frequency> blocked = new LinkedHashMap<>();
      character.forms.forEach((form, frequency) -> blocked.put(form.unless(blockers), frequency));
      character.forms = blocked;
    }
  }
}
