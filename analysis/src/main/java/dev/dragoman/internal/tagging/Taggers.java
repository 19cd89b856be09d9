package dev.dragoman.internal.tagging;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.model.OpenNlpArchive;
import java.io.IOException;
import java.util.List;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;

/** Tells the kinds of tagging model apart. */
public final class Taggers {
  private Taggers() {}

  public static Tagger parse(String name, byte[] bytes) throws IOException {
    if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
      return MarkovTagger.read(name, bytes);
    }
    try {
      POSModel model = new POSModel(OpenNlpArchive.open(bytes));
      // OpenNLP's tagger keeps state, and is cheap to make for a model that is loaded.
      return words ->
          words.isEmpty()
              ? List.of()
              : Tag.withNounChunks(
                  List.of(new POSTaggerME(model).tag(words.toArray(String[]::new))));
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          name + " is damaged, or is not one of OpenNLP's part-of-speech models (the .bin file).",
          e);
    }
  }
}
