package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.Candidate;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.candidates.Wanted;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/** Makes a negated word count most where a document negates it too. */
final class Negations {
  /** What the word counts by itself: a document with it may well say the opposite. */
  static final double BARE = 0.3;

  /** The most documents whose stored text is read for one word. */
  private static final int MOST_READ = 1000;

  private Negations() {}

  /**
   * Adds to the concept what says "without" its word.
   *
   * @param bare the group of the word itself, which has the translations given
   */
  static void add(Concept concept, Frame typed, Group bare, FieldTranslator field, boolean excluded)
      throws IOException {
    Word word = concept.word;
    List<Translation> translations =
        bare.span().translations().isEmpty()
            ? List.of(new Translation(word.key(), List.of(word.text()), 1))
            : bare.span().translations();
    TranslatedSpan span =
        new TranslatedSpan(
            TranslatedSpan.Kind.PHRASE,
            typed.around(word.text()),
            0,
            1,
            entries(word, Objects.requireNonNull(field.translator())),
            false);
    Group negated = field.find(new Wanted(span, word, "", excluded, translations));
    if (!negated.candidates().isEmpty()) {
      concept.add(negated, 1);
    }
    List<Frame> unindexed = field.unindexedNegations(translations.get(0).text());
    if (!unindexed.isEmpty()
        && bare.candidates().stream().mapToDouble(Candidate::docFreq).sum() <= MOST_READ) {
      concept.add(bare, 1 - BARE, unindexed);
    }
  }

  /** The pack's entries for any way to negate the word: non-smoking, nonsmoking, smoke-free. */
  private static List<Translation> entries(Word word, Translator translator) {
    Map<String, Translation> entries = new LinkedHashMap<>();
    for (Frame frame : Frame.negations(translator.source())) {
      String text = frame.around(word.text());
      List<Word> words = WordSplitter.of(translator.source()).contentWords(text);
      Phrase whole = Phrase.of(text, words);
      if (whole == null || whole.key().equals(word.key())) {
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
    return entries.values().stream()
        .sorted(Comparator.comparing(Translation::weight).reversed())
        .toList();
  }
}
