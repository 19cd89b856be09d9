package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translations in one direction, by key. Implementations are thread-safe. */
public interface TranslationTable {
  Language source();

  Language target();

  /**
   * The translations of a phrase, the strongest first; none if it is unknown.
   *
   * @param minOfBest rows with less than this share of the first one's strength may be left out
   */
  List<TableRow> rows(Phrase phrase, double minOfBest);

  /** The {@link Headword#evidence} of a key, or 0 if it is unknown. */
  float evidence(String key);

  /** Whether only a lesson has the key, so that it may be the text of a hidden document. */
  boolean isLearned(String key);

  /** A teacher's translations of a whole query, the best first; none if it was not taught. */
  default List<String> taughtQuery(String query) {
    return List.of();
  }

  /** Whether a key is, or begins with, the prefix. */
  boolean hasKeyStartingWith(String prefix);

  /** The headword with the first key that is not before this one in byte order, or null. */
  @Nullable Headword ceiling(String key);

  /** The forms of a key that are other words than the forms given: port, beside porte. */
  List<String> otherWords(String key, List<String> forms);

  /** How names are written in the other language's script; empty if the script is the same. */
  Transliteration sounds();

  /** Names the direction and the content, for the keys of caches. */
  String identity();

  /** The other direction. */
  TranslationTable reversed();
}
