package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.BARE_OF_NEGATED;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.Candidate;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a negated word count most where a document negates it too. */
final class Negations {

  /** The most documents whose stored text is read for one word. */
  private static final int MOST_READ = 1000;

  private Negations() {}

  /** The word that another one negates, and by what affix. */
  record Inside(Word word, Frame frame, TranslatedSpan span) {
    /** The whole word's span without these translations: packs store "no smoking" as "smoking". */
    TranslatedSpan takenFrom(TranslatedSpan whole) {
      Set<String> keys =
          span.translations().stream().map(Translation::key).collect(Collectors.toSet());
      return new TranslatedSpan(
          whole.kind(),
          whole.text(),
          whole.firstWord(),
          1,
          whole.translations().stream().filter(each -> !keys.contains(each.key())).toList(),
          false);
    }
  }

  /**
   * What a word of the pack negates: Nichtraucher, 禁煙. Many words only look so, such as 非洲 and
   * "unless", so one of its translations must have a negation too.
   */
  static @Nullable Inside inside(Word word, TranslatedSpan span, Translator translator) {
    for (Frame frame : span.fixed() ? List.<Frame>of() : Frame.negations(translator.source())) {
      String text =
          frame
              .restOf(
                  word.text(),
                  Scripts.isUnspaced(word.text().charAt(0)) ? 1 : QueryWords.MIN_NEGATED_LETTERS)
              .orElse("");
      Phrase rest = text.isEmpty() ? null : Phrase.of(text, translator.source());
      if (rest != null
          && translator.table().evidence(rest.key()) > 0
          && span.translations().stream()
              .anyMatch(each -> isNegated(each.text(), translator.target()))) {
        Word inner = new Word(text, rest.key(), 0, text.length(), true);
        return new Inside(inner, frame, translator.translate(inner).get(0));
      }
    }
    return null;
  }

  /** A translation is shown by its commonest form, which need not be the one that the field has. */
  private static List<String> formsOf(Candidate candidate, TranslatedSpan span) {
    return span.translations().stream()
        .filter(each -> each.text().equals(candidate.text))
        .findFirst()
        .map(Translation::forms)
        .orElse(List.of(candidate.text));
  }

  private static boolean isNegated(String text, Language language) {
    return Frame.negations(language).stream().anyMatch(frame -> frame.restOf(text, 1).isPresent());
  }

  /**
   * Adds to the concept what says "without" a word.
   *
   * @param bare the group of that word itself
   */
  static void add(
      Concept concept, Word word, Frame typed, Group bare, FieldTranslator field, boolean excluded)
      throws IOException {
    Translator translator = Objects.requireNonNull(field.translator());
    // Only what the field holds can stand in a negation there.
    List<Translation> translations =
        bare.candidates().stream()
            .filter(
                held ->
                    !held.forms.isEmpty()
                        && held.origin != Origin.COMPOUND
                        && !isNegated(held.text, translator.target()))
            .sorted(Comparator.comparingDouble(held -> -held.weight))
            .map(
                held ->
                    new Translation(
                        held.text, formsOf(held, bare.span()), (float) Math.min(1, held.weight)))
            .toList();
    translations =
        Stream.concat(translations.stream(), bare.span().translations().stream().limit(1)).toList();
    TranslatedSpan span =
        new TranslatedSpan(
            TranslatedSpan.Kind.PHRASE,
            typed.around(word.text()),
            0,
            1,
            entries(word, translator, concept.word.key(), bare.span().translations()),
            false);
    Group negated = field.find(new WordLookup(span, word, "", excluded, translations));
    if (!negated.candidates().isEmpty()) {
      concept.add(negated, 1);
    }
    List<Frame> unindexed =
        translations.isEmpty() ? List.of() : field.unindexedNegations(translations.get(0).text());
    if (!unindexed.isEmpty()
        && bare.candidates().stream().mapToDouble(Candidate::docFreq).sum() <= MOST_READ) {
      concept.add(bare, 1 - BARE_OF_NEGATED, unindexed);
    }
  }

  /**
   * The pack's entries for any way to negate the word: non-smoking, nonsmoking, smoke-free. Not
   * those of the word that was typed, which has its own group, nor any that has lost its negation.
   */
  private static List<Translation> entries(
      Word word, Translator translator, String typed, List<Translation> bare) {
    Map<String, Translation> entries = new LinkedHashMap<>();
    for (Frame frame : Frame.negations(translator.source())) {
      String text = frame.around(word.text());
      List<Word> words = WordSplitter.of(translator.source()).contentWords(text);
      Phrase whole = Phrase.of(text, words);
      if (whole == null || whole.key().equals(word.key()) || whole.key().equals(typed)) {
        continue;
      }
      for (TranslatedSpan span : translator.translate(text, words)) {
        if (span.wordCount() == words.size()
            && (span.kind() == TranslatedSpan.Kind.WORD
                || span.kind() == TranslatedSpan.Kind.PHRASE)
            && (span.fixed() || translator.table().evidence(whole.key()) > 0)) {
          span.translations()
              .forEach(
                  translation ->
                      entries.merge(
                          translation.key(),
                          translation,
                          BinaryOperator.maxBy(Comparator.comparing(Translation::weight))));
        }
      }
    }
    bare.stream()
        .filter(each -> !isNegated(each.text(), translator.target()))
        .forEach(each -> entries.remove(each.key()));
    return entries.values().stream()
        .sorted(Comparator.comparing(Translation::weight).reversed())
        .toList();
  }
}
