package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.BARE_OF_NEGATED;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a negated word count most where a document negates it too. */
final class Negations {

  private Negations() {}

  /** The word that another one negates, and by what affix. */
  record Inside(Word word, Frame frame, Arc arc) {
    /** The whole word's arc without these translations: packs store "no smoking" as "smoking". */
    Arc takenFrom(Arc whole) {
      Set<String> keys =
          arc.rows().stream().map(row -> row.target().key()).collect(Collectors.toSet());
      return whole.withRows(
          whole.rows().stream().filter(row -> !keys.contains(row.target().key())).toList());
    }
  }

  /**
   * What a word of the pack negates: Nichtraucher, 禁煙. Many words only look so, such as 非洲 and
   * "unless", so one of its translations must have a negation too.
   */
  static @Nullable Inside inside(Word word, Arc arc, Lexicon lexicon) throws IOException {
    Translator translator = lexicon.translator();
    if (arc.isFixed()) {
      return null;
    }
    for (Frame frame : Frame.negations(translator.source())) {
      String text =
          frame
              .restOf(
                  word.text(),
                  Scripts.isUnspaced(word.text().charAt(0)) ? 1 : QueryWords.MIN_NEGATED_LETTERS)
              .orElse("");
      Phrase rest = text.isEmpty() ? null : Phrase.of(text, translator.source());
      if (rest != null
          && translator.table().evidence(rest.key()) > 0
          && arc.rows().stream().anyMatch(row -> isNegated(textOf(row), translator.target()))) {
        Word inner = new Word(text, rest.key(), 0, text.length(), true);
        return new Inside(inner, frame, Lattice.ofWord(lexicon, inner));
      }
    }
    return null;
  }

  /** A translation is shown by its commonest form, which need not be the one that the field has. */
  private static List<String> formsOf(Candidate candidate, Arc arc) {
    return arc.rows().stream()
        .filter(row -> textOf(row).equals(candidate.text()))
        .findFirst()
        .map(row -> row.target().forms())
        .orElse(List.of(candidate.text()));
  }

  private static String textOf(TableRow row) {
    return row.target().forms().get(0);
  }

  private static boolean isNegated(String text, Language language) {
    return Frame.negations(language).stream().anyMatch(frame -> frame.restOf(text, 1).isPresent());
  }

  /**
   * Adds to the source word what says "without" a word.
   *
   * @param bare the groups of that word itself
   */
  static void add(
      SourceWord sourceWord, Word word, Frame typed, List<CandidateGroup> bare, EntryFinder entries)
      throws IOException {
    Lexicon lexicon = Objects.requireNonNull(entries.lexicon());
    Arc own = bare.get(0).arc();
    // Only what the fields hold can stand in a negation there, but the best may stand only in one.
    List<Translation> translations =
        Stream.concat(
                bare.stream()
                    .flatMap(group -> group.candidates().stream())
                    .filter(
                        held ->
                            held.isSearched()
                                && held.origin() != Origin.COMPOUND
                                && !isNegated(held.text(), lexicon.translator().target()))
                    .sorted(Comparator.comparingDouble(held -> -held.probability())),
                bare.get(0).candidates().stream().limit(Math.min(1, own.rows().size())))
            .map(
                each ->
                    new Translation(each.text(), formsOf(each, own), (float) each.probability()))
            .toList();
    String text = typed.around(word.text());
    Arc arc =
        new Arc(
            TranslatedSpan.Kind.PHRASE,
            text,
            text,
            0,
            1,
            entries(word, lexicon, sourceWord.word.key(), own.rows()),
            1,
            Arc.Basis.PACK);
    sourceWord.add(
        entries.find(
            new WordLookup(arc, word, "", Set.of(), translations)
                .with(WordLookup.Trait.EXCLUDED, sourceWord.use.excluded())),
        1,
        SourceWord.Sense.ABSENT);
    for (int i = 0; i < bare.size() && !translations.isEmpty(); i++) {
      List<Frame> unindexed =
          entries.fields().get(i).unindexedNegations(translations.get(0).text());
      if (!unindexed.isEmpty() && !bare.get(i).forms().isEmpty()) {
        sourceWord.shares.add(
            new SourceWord.Share(
                bare.get(i), (float) (1 - BARE_OF_NEGATED), SourceWord.Sense.ABSENT, unindexed));
      }
    }
  }

  /**
   * Without stored text, a field that drops "ohne" cannot tell "with" from "without". All its
   * documents with the word then count as negating it.
   *
   * @return a warning for each such field
   */
  static List<String> giveUpUnstored(SourceWord sourceWord, Predicate<String> isStored) {
    List<String> warnings = new ArrayList<>();
    sourceWord.shares.replaceAll(
        share -> {
          String field = FieldSlice.fieldOf(share.group().field().name());
          if (share.frames().isEmpty() || isStored.test(field)) {
            return share;
          }
          warnings.add(
              "The field '"
                  + field
                  + "' is not stored, and drops the words that negate. So it cannot tell the"
                  + " documents with '"
                  + sourceWord.word.text()
                  + "' from those without.");
          return new SourceWord.Share(share.group(), Float.MIN_NORMAL, share.sense(), List.of());
        });
    return warnings;
  }

  /**
   * The pack's entries for any way to negate the word: non-smoking, nonsmoking, smoke-free. Not
   * those of the word that was typed, which has its own group, nor any that has lost its negation.
   */
  private static List<TableRow> entries(
      Word word, Lexicon lexicon, String typed, List<TableRow> bare) throws IOException {
    Translator translator = lexicon.translator();
    Comparator<TableRow> byStrength = Comparator.comparingDouble(row -> row.scores().strength());
    Map<String, TableRow> entries = new LinkedHashMap<>();
    for (Frame frame : Frame.negations(translator.source())) {
      Phrase whole = Phrase.of(frame.around(word.text()), translator.source());
      if (whole != null && !whole.key().equals(word.key()) && !whole.key().equals(typed)) {
        List<TableRow> set = translator.fixedRows(whole.key());
        (set != null ? set : lexicon.rows(whole))
            .forEach(
                row -> entries.merge(row.target().key(), row, BinaryOperator.maxBy(byStrength)));
      }
    }
    bare.stream()
        .filter(row -> !isNegated(textOf(row), translator.target()))
        .forEach(row -> entries.remove(row.target().key()));
    return entries.values().stream().sorted(byStrength.reversed()).toList();
  }
}
