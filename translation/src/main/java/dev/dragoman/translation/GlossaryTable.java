package dev.dragoman.translation;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Identities;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a pivot, with the rows of that pair's glossary in the place of the pack's. */
record GlossaryTable(TranslationTable pack, Overrides glossary) implements TranslationTable {
  @Override
  public Language source() {
    return pack.source();
  }

  @Override
  public Language target() {
    return pack.target();
  }

  @Override
  public List<TableRow> rows(Phrase phrase, double minOfBest) {
    List<TableRow> set = glossary.rows().get(phrase.key());
    return set != null ? set : pack.rows(phrase, minOfBest);
  }

  @Override
  public float evidence(String key) {
    return Math.max(pack.evidence(key), glossary.rows().containsKey(key) ? 1 : 0);
  }

  @Override
  public boolean isLearned(String key) {
    return pack.isLearned(key) && !glossary.rows().containsKey(key);
  }

  @Override
  public List<String> taughtQuery(String query) {
    return pack.taughtQuery(query);
  }

  @Override
  public boolean hasKeyStartingWith(String prefix) {
    return pack.hasKeyStartingWith(prefix) || glossary.hasKeyStartingWith(prefix);
  }

  @Override
  public @Nullable Headword ceiling(String key) {
    return pack.ceiling(key);
  }

  @Override
  public List<String> otherWords(String key, List<String> forms) {
    return pack.otherWords(key, forms);
  }

  @Override
  public Transliteration sounds() {
    return pack.sounds();
  }

  @Override
  public String identity() {
    return pack.identity() + Identities.of(glossary.rows());
  }

  @Override
  public TranslationTable reversed() {
    return pack.reversed();
  }
}
