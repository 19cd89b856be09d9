package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.typos.Typos;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Tries a word that neither the packs nor the index know as the pack's nearest one. */
final class Corrections {
  /** From this weight on, an index term that is spelled like the word is taken to be the word. */
  private static final double SURE_SPELLING = 0.3;

  /** Each costs hundreds of lookups, and a text with more is not mistyped but foreign. */
  private static final int MOST_TRIED = 16;

  private Corrections() {}

  static void apply(List<Concept> concepts, List<FieldTranslator> fields) throws IOException {
    List<FieldTranslator> foreign = fields.stream().filter(FieldTranslator::isForeign).toList();
    for (Concept concept :
        concepts.stream()
            .filter(concept -> isUnknown(concept, foreign))
            .limit(MOST_TRIED)
            .toList()) {
      for (FieldTranslator field : foreign) {
        Translator translator = Objects.requireNonNull(field.translator());
        if (concept.correction == null) {
          concept.correction = Typos.correct(concept.word, translator.table()).orElse(null);
        }
      }
      if (concept.correction != null) {
        search(concept, concept.correction, foreign);
      }
    }
  }

  private static boolean isUnknown(Concept concept, List<FieldTranslator> foreign) {
    return foreign.stream()
            .allMatch(
                field ->
                    Objects.requireNonNull(field.translator()).table().evidence(concept.word.key())
                        == 0)
        && concept.groups().allMatch(Corrections::saysNothing);
  }

  private static boolean saysNothing(Group group) {
    return !group.span().fixed()
        && (group.span().translations().isEmpty()
            || (group.span().kind() == TranslatedSpan.Kind.WORD && !group.isVisible()))
        && group.candidates().stream()
            .noneMatch(candidate -> candidate.isVisible() && candidate.weight >= SURE_SPELLING);
  }

  private static void search(Concept concept, String meant, List<FieldTranslator> foreign)
      throws IOException {
    for (FieldTranslator field : foreign) {
      Translator translator = Objects.requireNonNull(field.translator());
      for (Word word : WordSplitter.of(translator.source()).contentWords(meant)) {
        concept.add(
            field.find(new WordLookup(translator.translate(word).get(0), word, "", false)), 1);
      }
    }
  }
}
