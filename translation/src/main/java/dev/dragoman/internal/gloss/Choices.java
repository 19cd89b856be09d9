package dev.dragoman.internal.gloss;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.GLOSS_BACKWARD;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.GLOSS_COMMON;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.GLOSS_EXTRA_WORD;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** What a word or phrase may come out as, each way with the logarithm of its weight. */
final class Choices {
  private static final int MAX_CHOICES = 4;
  private static final double MIN_ROW_PROBABILITY = 0.03;

  /** A capitalized word that the pack has seen less often than this is a name. */
  private static final double NAME = 2;

  private final WordSource translator;

  /** One way. */
  record Choice(String text, List<String> keys, double score) {}

  Choices(WordSource translator) {
    this.translator = translator;
  }

  /** The best few of a table's rows; none without rows. */
  List<Choice> of(Phrase phrase, int words) {
    List<TableRow> set = translator.fixedRows(phrase.key());
    List<Choice> choices = new ArrayList<>();
    for (TableRow row : set != null ? set : translator.table().rows(phrase, MIN_ROW_PROBABILITY)) {
      String text = row.target().forms().get(0);
      List<String> keys = List.of(row.target().key().split(" "));
      choices.add(
          new Choice(
              text,
              keys,
              Math.log(row.scores().forward())
                  + GLOSS_BACKWARD * Math.log(row.scores().backward())
                  + GLOSS_COMMON * Math.log(1 + row.target().evidence())
                  - GLOSS_EXTRA_WORD * Math.max(0, text.split(" ").length - words)
                  + likeness(phrase.form(), text)));
    }
    return choices.stream()
        .sorted(Comparator.comparingDouble(choice -> -choice.score))
        .limit(MAX_CHOICES)
        .toList();
  }

  /** Names and learned words keep their spelling from language to language. */
  private static double likeness(String source, String target) {
    String one = Spelling.letters(source);
    String other = one.length() < 4 ? "" : Spelling.letters(target);
    return other.isEmpty() ? 0 : Math.max(0, 2 * Spelling.similarity(one, other) - 1);
  }

  /** At least one way for a single word: by its parts or its letters if the pack lacks it. */
  List<Choice> of(Word word, boolean firstOfSentence) {
    Language from = translator.source();
    boolean foreign =
        !Scripts.writes(from, word.text()) && Scripts.writes(translator.target(), word.text());
    boolean name =
        !firstOfSentence
            && Character.isUpperCase(word.text().charAt(0))
            && !from.capitalizesNouns()
            && Scripts.writes(translator.target(), word.text());
    if (foreign
        || !Character.isLetter(word.text().charAt(0))
        || (name && translator.table().evidence(word.key()) < NAME)) {
      return List.of(asWritten(word.text(), word));
    }
    List<Choice> own = of(new Phrase(word.key(), word.text()), 1);
    return own.isEmpty() ? List.of(name ? asWritten(word.text(), word) : byParts(word)) : own;
  }

  private Choice byParts(Word word) {
    SmallWords small = SmallWords.of(translator.source(), translator.target());
    List<String> characters =
        word.text()
            .codePoints()
            .mapToObj(c -> Character.isIdeographic(c) ? small.get(Character.toString(c)) : "")
            .toList();
    // A segmenter runs function words together.
    if (!characters.contains("")) {
      return new Choice(String.join(" ", characters), List.of(), 0);
    }
    List<Choice> parts = new ArrayList<>();
    for (TranslatedSpan span : translator.translate(word)) {
      List<Choice> own =
          span.kind() != TranslatedSpan.Kind.PART
              ? List.of()
              : WordSplitter.of(translator.source()).contentWords(span.text()).stream()
                  .limit(1)
                  .flatMap(part -> of(new Phrase(part.key(), part.text()), 1).stream())
                  .toList();
      span.translations().stream()
          .findFirst()
          .ifPresent(
              first ->
                  parts.add(
                      own.isEmpty()
                          ? new Choice(first.text(), List.of(first.key().split(" ")), 0)
                          : own.get(0)));
    }
    if (parts.isEmpty()) {
      String letters =
          Scripts.writes(translator.target(), word.text())
                  || !Scripts.writes(translator.target(), "a")
              ? word.text()
              : Romanizer.romanize(word.text(), translator.source());
      return asWritten(
          letters.equals(word.text()) || letters.isEmpty()
              ? word.text()
              : Character.toUpperCase(letters.charAt(0)) + letters.substring(1),
          word);
    }
    return new Choice(
        parts.stream().map(Choice::text).collect(Collectors.joining(" ")),
        parts.stream().flatMap(part -> part.keys.stream()).toList(),
        0);
  }

  static Choice asWritten(String text, Word word) {
    return new Choice(text, List.of(word.key()), 0);
  }
}
