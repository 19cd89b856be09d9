package dev.dragoman.internal.lattice;

import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.variants.Inflections;
import java.util.List;
import java.util.Locale;

/** Cuts a query's word into parts, each of which is a real word and no ending. */
final class Cuts {
  private static final int MIN_COMPOUND = 6;
  private static final int MAX_SHORT = 3;

  /** A part is barely seen with less evidence than this, and far less than another part has. */
  private static final float MIN_EVIDENCE = 5;

  private static final float TIMES_RARER = 10;
  private static final double LOANWORD = 0.85;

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
        && Spelling.similarity(Spelling.letters(word.text()), other) >= LOANWORD;
  }

  private static List<Phrase> intoWords(String text, TranslationTable table) {
    List<Phrase> parts = TermSplitter.from(table).cut(text);
    if (parts.isEmpty()
        || Inflections.of(table.source()).isSuffix(parts.get(parts.size() - 1).form())) {
      return List.of();
    }
    double most = parts.stream().mapToDouble(part -> table.evidence(part.key())).max().orElse(0);
    for (Phrase part : parts) {
      float evidence = table.evidence(part.key());
      // A large pack has scraps of words, and rare words whose stems fit anywhere.
      if (evidence > 0
          && evidence < Math.min(MIN_EVIDENCE, most / TIMES_RARER)
          && (part.form().length() <= MAX_SHORT || !isWrittenIn(text, part))) {
        return List.of();
      }
    }
    return parts;
  }

  /** A part may lose its last letter in a compound. */
  private static boolean isWrittenIn(String text, Phrase part) {
    String form = part.form().toLowerCase(Locale.ROOT);
    return text.toLowerCase(Locale.ROOT).contains(form.substring(0, form.length() - 1));
  }
}
