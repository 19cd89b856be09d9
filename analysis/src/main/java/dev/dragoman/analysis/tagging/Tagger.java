package dev.dragoman.analysis.tagging;

import dev.dragoman.internal.model.ModelFile;
import dev.dragoman.internal.tagging.KuromojiTagger;
import dev.dragoman.internal.tagging.Taggers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Tags the words of a sentence. Implementations are thread-safe. */
public interface Tagger {
  /** One tag a word. Punctuation marks count as words, and help. */
  List<Tag> tag(List<String> words);

  /**
   * Reads a model of {@code dragoman tag train}, or one of OpenNLP's part-of-speech models.
   *
   * @throws BadInputException if the file is neither, or is damaged
   */
  static Tagger load(Path model) throws IOException {
    return Taggers.parse(model.toString(), ModelFile.bytesOf(model));
  }

  /** Gives Japanese words the tags of Kuromoji's dictionary, and needs no model. */
  static Tagger kuromoji() {
    return new KuromojiTagger();
  }
}
