package dev.dragoman.translation;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.store.PackTable;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.table.PackSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The word and phrase translations of one language pair, in both directions, mapped from one file.
 * Opening reads only the file's directory; each block is checked when it is first used. A pack
 * whose keys were made by another analysis is read whole, and gets new keys from its written forms.
 *
 * <p>Thread-safe. Close it only when its translators are no longer in use.
 */
public final class Pack implements Closeable {
  private final LayeredPack file;
  private final AtomicInteger references = new AtomicInteger(1);

  private Pack(LayeredPack file) {
    this.file = file;
  }

  /**
   * Opens a pack.
   *
   * @throws DamagedPackException if the file is cut short, is no pack, or has a newer format
   */
  public static Pack open(Path path) throws IOException {
    return of(LayeredPack.open(path));
  }

  static Pack of(LayeredPack file) throws IOException {
    return new Pack(PackSource.fitted(file));
  }

  public PackInfo info() {
    return file.info();
  }

  /**
   * Checks every byte now rather than on first use.
   *
   * @throws DamagedPackException if any is wrong
   */
  public void verify() {
    file.verify();
  }

  /** Translates from one of the pack's languages into the other. */
  public Translator translator(Language from) {
    return new Translator(table(from));
  }

  /** Translates into the pack's other language and back, which gives paraphrases. */
  public Translator paraphraser(Language language) {
    return new Translator(roundTrip(language));
  }

  TranslationTable roundTrip(Language language) {
    return new PivotTable(table(language), table(language).reversed());
  }

  String stagedOver() {
    return file.stagedOver();
  }

  PackTable table(Language from) {
    return file.table(from);
  }

  /** Keeps the file mapped until one more {@link #close}; false if it is too late for that. */
  boolean retain() {
    return references.getAndUpdate(count -> count > 0 ? count + 1 : 0) > 0;
  }

  @Override
  public void close() throws IOException {
    if (references.getAndUpdate(count -> Math.max(0, count - 1)) == 1) {
      file.close();
    }
  }
}
