package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.typos.Typos;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan.Kind;
import dev.dragoman.translation.Translator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Finds the typing errors of a query: words that no field has as typed, and that are near a pack's.
 */
final class Corrections {
  /** From this probability on, a term that is spelled like a name is taken to be the name. */
  private static final double SURE_SPELLING = 0.5;

  /** Each costs hundreds of lookups, and a text with more is not mistyped but foreign. */
  private static final int MAX_TRIED = 16;

  private Corrections() {}

  /**
   * Marks the concepts that are mistyped, and returns for each one's word the one that was meant.
   */
  static Map<Word, Word> find(
      List<Concept> concepts, QueryWords read, List<FieldTranslator> fields) {
    List<TranslationTable> tables =
        fields.stream()
            .filter(FieldTranslator::isForeign)
            .map(field -> Objects.requireNonNull(field.translator()))
            .distinct()
            .map(Translator::table)
            .toList();
    Map<Word, Word> meant = new HashMap<>();
    for (Concept concept :
        concepts.stream()
            .filter(
                concept ->
                    !tables.isEmpty()
                        && isSuspect(concept, read.isName(concept.word), tables.get(0).source()))
            .limit(MAX_TRIED)
            .toList()) {
      Word typed = concept.word;
      String correction = Typos.correct(typed, tables).orElse(null);
      Phrase phrase = correction == null ? null : Phrase.of(correction, tables.get(0).source());
      if (correction != null && phrase != null && beatsParts(concept, phrase, tables)) {
        concept.correction = correction;
        meant.put(typed, new Word(correction, phrase.key(), typed.start(), typed.end(), true));
        forgetGuesses(concept, read.isName(typed));
      }
    }
    return meant;
  }

  /**
   * A word that can be cut, as pasword into pas and word, is mistyped only if the word meant is
   * commoner than a part.
   */
  private static boolean beatsParts(Concept concept, Phrase meant, List<TranslationTable> tables) {
    double evidence =
        tables.stream().mapToDouble(table -> table.evidence(meant.key())).max().orElse(0);
    return parts(concept).findAny().isEmpty()
        || parts(concept).anyMatch(part -> !part.isKnown() || part.evidence() < evidence);
  }

  private static Stream<Arc> parts(Concept concept) {
    return concept.groups().map(group -> group.arc()).filter(arc -> arc.kind() == Kind.PART);
  }

  private static boolean isSuspect(Concept concept, boolean name, Language language) {
    // Where compounds are usual, known parts are reason enough, and save the search for a
    // correction.
    boolean compound =
        (language.joinsCompounds()
                || concept.word.text().codePoints().anyMatch(Scripts::isUnspaced))
            && parts(concept).allMatch(Arc::isKnown);
    return !concept.literal
        && concept.completions.isEmpty()
        && concept
            .groups()
            .noneMatch(
                group -> {
                  Arc arc = group.arc();
                  return arc.isFixed()
                      || (arc.isKnown()
                          && arc.kind() != Kind.PARAPHRASE
                          && arc.basis() != Arc.Basis.STEM
                          && (arc.kind() != Kind.PART || compound))
                      || group.disclosed().stream()
                          .anyMatch(
                              candidate ->
                                  candidate.isVisible()
                                      && ((candidate.origin == Origin.SOURCE
                                              && arc.kind() != Kind.PART)
                                          || (candidate.probability >= SURE_SPELLING && name)));
                });
  }

  /** A mistyped word has neither a stem of its own, nor a spelling in another language. */
  static void forgetGuesses(Concept concept, boolean name) {
    concept.removeGroups(
        group ->
            group.arc().kind() == Kind.PARAPHRASE
                || group.arc().kind() == Kind.PART
                || group.arc().basis() == Arc.Basis.STEM);
    concept
        .groups()
        .flatMap(group -> group.candidates().stream())
        .filter(
            candidate ->
                candidate.origin == Origin.SPELLING
                    && !name
                    && (candidate.probability < SURE_SPELLING
                        || Scripts.isForeign(candidate.text.codePointAt(0))))
        .forEach(Proposal::drop);
  }
}
