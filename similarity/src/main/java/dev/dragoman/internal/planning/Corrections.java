package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the typing errors of a query: words that no field has as typed, and that are near a pack's.
 */
final class Corrections {
  /** Each costs hundreds of lookups, and a text with more is not mistyped but foreign. */
  private static final int MAX_TRIED = 16;

  /** A word that the packs have seen more often is no typing error of their sources. */
  private static final float MAX_EVIDENCE = 3;

  private final List<EntryFinder> languages;
  private final List<EntryFinder> foreign;
  private final QueryWords read;
  private final List<SourceWord> byWord;
  private int tried;

  Corrections(List<EntryFinder> languages, QueryWords read, List<SourceWord> byWord) {
    this.languages = languages;
    this.foreign = languages.stream().filter(EntryFinder::isForeign).toList();
    this.read = read;
    this.byWord = byWord;
  }

  /**
   * Makes a correction one more reading of each mistyped word among some, in the query's own
   * language too.
   */
  void add(Predicate<SourceWord> among, Predicate<SourceWord> isCompound) throws IOException {
    Map<Word, Word> meant = new HashMap<>();
    if (foreign.isEmpty()) {
      return;
    }
    for (SourceWord sourceWord : new LinkedHashSet<>(byWord)) {
      Word word =
          among.test(sourceWord) && isSuspect(sourceWord) && tried++ < MAX_TRIED
              ? meantBy(sourceWord.word)
              : null;
      // A word that has another reading is corrected only to one that the index surely has.
      if (word != null
          && (!(isCompound.test(sourceWord)
                  || sourceWord.groups().anyMatch(group -> group.arc().isKnown()))
              || isSure(word))) {
        sourceWord.correction = word.text();
        sourceWord.remove(group -> group.arc().kind() == Kind.PART);
        meant.put(sourceWord.word, word);
      }
    }
    if (!meant.isEmpty()) {
      addReadings(meant);
    }
  }

  private static boolean isSuspect(SourceWord sourceWord) {
    return !sourceWord.literal
        && sourceWord.completions.isEmpty()
        && sourceWord.correction == null
        && sourceWord
            .groups()
            .noneMatch(
                group ->
                    group.arc().isFixed()
                        || group.isSure()
                        || group.isVisibleAsTyped()
                        || (group.arc().kind() == Kind.WORD
                            && group.arc().evidence() > MAX_EVIDENCE));
  }

  private @Nullable Word meantBy(Word typed) throws IOException {
    for (EntryFinder each : foreign) {
      Lexicon lexicon = Objects.requireNonNull(each.lexicon());
      String text = lexicon.correction(typed).orElse("");
      Phrase phrase = Phrase.of(text, lexicon.translator().source());
      if (phrase != null) {
        return new Word(text, phrase.key(), typed.start(), typed.end(), true);
      }
    }
    return null;
  }

  private boolean isSure(Word word) throws IOException {
    for (EntryFinder each : foreign) {
      if (each
          .find(WordLookup.of(Lattice.ofWord(Objects.requireNonNull(each.lexicon()), word), word))
          .stream()
          .anyMatch(CandidateGroup::isSure)) {
        return true;
      }
    }
    return false;
  }

  private void addReadings(Map<Word, Word> meant) throws IOException {
    for (EntryFinder each : foreign) {
      new Readings(
              each,
              read.with(meant),
              byWord,
              arc ->
                  read.words.subList(arc.firstWord(), arc.firstWord() + arc.wordCount()).stream()
                      .anyMatch(meant::containsKey))
          .addKnown();
    }
    Language from = Objects.requireNonNull(foreign.get(0).lexicon()).translator().source();
    for (SourceWord sourceWord : new LinkedHashSet<>(byWord)) {
      Word word = meant.get(sourceWord.word);
      if (word != null) {
        sourceWord.add(OtherWords.inOwnLanguage(word, from, languages), 1);
        sourceWord.concealIfLearned(
            new Phrase(word.key(), word.text()),
            sourceWord.groups().filter(group -> group.arc().text().equals(word.text())).toList(),
            languages);
      }
    }
  }
}
