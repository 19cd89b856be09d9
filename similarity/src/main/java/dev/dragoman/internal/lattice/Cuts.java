package dev.dragoman.internal.lattice;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_LOANWORD_LIKENESS;

import dev.dragoman.internal.compounds.CompoundSplitter;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.variants.Inflections;
import java.util.List;

/** Cuts a query's word into parts, each of which is a real word and no ending. */
final class Cuts {
  private static final int MIN_COMPOUND = 6;

  private Cuts() {}

  /** The parts; none if the word is no compound. */
  static List<Phrase> of(Arc word, TranslationTable table) {
    String text = word.text();
    if (Scripts.isUnspaced(word.key().codePointAt(0))) {
      // A Chinese word in an English text has no parts in the pack, and a splitter takes a second
      // to make.
      return Scripts.writes(table.source(), text)
          ? TermSplitter.from(table).cut(word.key().length() == text.length() ? word.key() : text)
          : List.of();
    } else if (!table.source().joinsCompounds()
        || text.length() < MIN_COMPOUND
        || isLoanword(word)) {
      return List.of();
    }
    for (String masculine : Inflections.of(table.source()).masculines(text)) {
      List<Phrase> parts = intoWords(masculine, table);
      if (!parts.isEmpty() && parts.stream().allMatch(part -> table.evidence(part.key()) > 0)) {
        return parts;
      }
    }
    return intoWords(text, table);
  }

  /** The translation of Artefakt has "art" and "fact" in it only because it is the same word. */
  private static boolean isLoanword(Arc word) {
    String other =
        word.isKnown() ? Spelling.letters(word.rows().get(0).target().forms().get(0)) : "";
    return !other.isEmpty()
        && Spelling.similarity(Spelling.letters(word.text()), other) >= MIN_LOANWORD_LIKENESS;
  }

  private static List<Phrase> intoWords(String text, TranslationTable table) {
    List<Phrase> parts = TermSplitter.from(table).cut(text);
    return CompoundSplitter.areWords(text, parts, table) ? parts : List.of();
  }
}
