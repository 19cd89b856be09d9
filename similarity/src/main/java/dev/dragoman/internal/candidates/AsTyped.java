package dev.dragoman.internal.candidates;

import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.likelihood.Feature;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.HanVariants;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.variants.Numbers;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The word itself, as the field's own analyzer reads it. It carries names, numbers and codes.
 *
 * @param foreign the translator into the field's language, if that is another than the query's
 */
record AsTyped(FieldForms forms, @Nullable Translator foreign) implements CandidateSource {
  @Override
  public List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException {
    String text = wanted.typed();
    Arc arc = wanted.arc();
    // As typed, an excluded word that has a translation would bar its false friends: gift, Gift.
    if (text.isEmpty()
        || (foreign != null
            && arc.isKnown()
            && (arc.isFixed()
                || (wanted.is(WordLookup.Trait.EXCLUDED)
                    && Character.isLowerCase(text.charAt(0)))))) {
      return List.of();
    }
    boolean word = arc.kind() != TranslatedSpan.Kind.PHRASE;
    Proposal typed = new Proposal(arc.text(), Origin.SOURCE, 1);
    if (word) {
      forms.addForm(typed, text, 0);
      forms.addPaths(typed, text);
    }
    // The words of "WX-200" have candidates of their own, so only what keeps it whole is new.
    if (!word || foreign == null) {
      forms.addWhole(typed, text);
    }
    List<Proposal> found = new ArrayList<>();
    if (foreign != null) {
      if (forms.sharesCharacters(text)) {
        forms.addForm(typed, HanVariants.traditional(text, foreign.source()), 0);
      }
      if (word && !arc.isFixed() && text.chars().noneMatch(Character::isDigit)) {
        typed.with(features(wanted, foreign));
        typed.falseFriend = arc.isKnown() && FalseFriends.isOne(wanted, foreign);
      }
      for (String variant : Numbers.variants(text, foreign.source(), foreign.target())) {
        Proposal number = new Proposal(variant, Origin.SOURCE, 1);
        forms.addForm(number, variant, 0);
        found.add(number);
      }
    }
    found.add(0, typed);
    found.removeIf(candidate -> !candidate.isHeld() && !(word && candidate.equals(typed)));
    return found;
  }

  private static FeatureVector features(WordLookup wanted, Translator translator) {
    String text = wanted.word().text();
    Phrase there = Phrase.of(text, translator.target());
    return new FeatureVector(Feature.TYPED)
        .set(Feature.TYPED_SOURCE_EVIDENCE, Math.log1p(wanted.arc().evidence()))
        .set(
            Feature.TYPED_TARGET_EVIDENCE,
            there == null ? 0 : Math.log1p(translator.table().reversed().evidence(there.key())))
        .set(Feature.TYPED_NAME, wanted.is(WordLookup.Trait.NAME))
        .set(Feature.TYPED_LENGTH, Math.log(Math.min(text.length(), 12) / 6.0))
        .set(
            Feature.TYPED_IN_OTHER_SCRIPT,
            Scripts.isForeign(text.codePointAt(0))
                == Scripts.alphabet(translator.target()).containsAll("eo"));
  }
}
