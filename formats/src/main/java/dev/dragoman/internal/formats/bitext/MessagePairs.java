package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.gettext.Branches;
import dev.dragoman.internal.formats.gettext.Catalogue;
import dev.dragoman.internal.formats.gettext.Messages;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;

/** Makes sentence pairs of a catalogue's messages, in the order of a language pair. */
final class MessagePairs implements Catalogue.Sink {
  private final Path file;
  private final LanguagePair pair;
  private final PairSink sink;
  private boolean translationFirst;

  MessagePairs(Path file, LanguagePair pair, PairSink sink) {
    this.file = file;
    this.pair = pair;
    this.sink = sink;
    // Unless the header says otherwise, the originals are English.
    this.translationFirst = pair.second().equals(Language.ENGLISH);
  }

  @Override
  public void language(Language language) {
    if (!pair.languages().contains(language)) {
      throw new BadInputException(
          file
              + ": this catalogue translates into "
              + language.displayName()
              + ", but the pair is "
              + pair
              + ".");
    }
    translationFirst = language.equals(pair.first());
  }

  @Override
  public void message(String original, String translation, long line) throws IOException {
    for (Branches.Pair branch : Branches.of(original, translation)) {
      sink.accept(
          Messages.plain(translationFirst ? branch.translation() : branch.original()),
          Messages.plain(translationFirst ? branch.original() : branch.translation()),
          line);
    }
  }
}
