package dev.dragoman.cli.common;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that has a language's words tagged. */
public final class TaggerOptions {
  @Option(
      names = "--tagger",
      paramLabel = "LANG=MODEL",
      description =
          "Tell content words and noun chunks by this model of 'tag train' or OpenNLP, or by"
              + " ja=kuromoji.")
  List<String> models = new ArrayList<>();

  public static Tagger load(String model) throws IOException {
    return model.equals("kuromoji") ? Tagger.kuromoji() : Tagger.load(Path.of(model));
  }

  public Map<Language, Tagger> load(LanguagePair pair) throws IOException {
    Map<Language, Tagger> taggers = new HashMap<>();
    for (String given : models) {
      String[] parts = given.split("=", 2);
      if (parts.length < 2 || !pair.languages().contains(Language.of(parts[0]))) {
        throw new BadInputException(
            "Write --tagger with one of the pair's languages first, as in "
                + pair.first()
                + "=tagger.model; not as '"
                + given
                + "'.");
      }
      taggers.put(Language.of(parts[0]), load(parts[1]));
    }
    return taggers;
  }
}
