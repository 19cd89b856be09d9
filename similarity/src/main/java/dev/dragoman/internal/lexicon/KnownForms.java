package dev.dragoman.internal.lexicon;

import dev.dragoman.internal.forms.SharedStems;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import java.io.IOException;
import java.util.List;

/** What a lexicon has on the very form that was typed, worked out once. */
public final class KnownForms {
  private KnownForms() {}

  /** The known words that a word is a form of: Fahrer for Fahrerin, 猫 for ねこ. */
  public static List<Phrase> basesOf(Phrase word, Lexicon lexicon) throws IOException {
    return LexiconCache.get(
        lexicon.identity(), List.of("bases", word), () -> lexicon.translator().basesOf(word));
  }

  /** A word's rows, without those of other words that have its stem. */
  public static List<TableRow> rowsOf(Phrase word, Lexicon lexicon) throws IOException {
    return LexiconCache.get(
        lexicon.identity(),
        List.of("own", word),
        () -> SharedStems.ownRows(word, lexicon.rows(word), lexicon.translator().table()));
  }
}
