package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.translation.TranslatedSpan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a gloss needs of a translator. */
public interface WordSource {
  Language source();

  Language target();

  /** Equal for sources that give the same. */
  Object identity();

  TranslationTable table();

  /** The rows that a glossary sets for a key, or null. */
  @Nullable List<TableRow> fixedRows(String key);

  /** How many words from this one on are never translated. */
  int keptLength(String text, Word word);

  /** The translations of the word, and then those of its parts. */
  List<TranslatedSpan> translate(Word word);
}
