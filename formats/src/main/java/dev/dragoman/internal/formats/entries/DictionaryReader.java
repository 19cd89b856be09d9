package dev.dragoman.internal.formats.entries;

import dev.dragoman.translation.LanguagePair;
import java.io.IOException;

/** Reads one dictionary file. */
public interface DictionaryReader {
  /** The name of the format. */
  String kind();

  /** The languages of the headwords and of the translations. */
  LanguagePair languages();

  /** The terms that the file itself states, once it has been read. */
  default String licence() {
    return Licences.NOT_STATED;
  }

  void read(Entries entries) throws IOException;
}
