package dev.dragoman.internal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One direction of a pack, whose headwords can be listed. */
public interface PackTable extends TranslationTable {
  /** The tables that it is mixed of, from the bottom up. */
  List<StoredTable> layers();

  /** The translations of a key, whichever way it is written. */
  List<TableRow> rows(String key);

  @Nullable Headword headword(String key);

  @Override
  PackTable reversed();
}
