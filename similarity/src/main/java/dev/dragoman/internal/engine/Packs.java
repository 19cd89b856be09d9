package dev.dragoman.internal.engine;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The packs that one query may use. */
public interface Packs {
  boolean reaches(LanguagePair pair) throws IOException;

  /**
   * The translator between two languages, or with the same twice their paraphraser.
   *
   * @throws BadInputException if its pack is missing or damaged
   */
  Translator translator(Language from, Language to, boolean paraphrases) throws IOException;

  /** The languages that some words may be in, the likeliest first. */
  List<Language> detect(String words, Set<Language> searched, List<Language> hints)
      throws IOException;

  /** What is wrong with the files that were used. */
  List<String> warnings();

  /** Those of a folder. */
  record Leased(PackFolder.Lease lease) implements Packs {
    @Override
    public boolean reaches(LanguagePair pair) throws IOException {
      return lease.reaches(pair);
    }

    @Override
    public Translator translator(Language from, Language to, boolean paraphrases)
        throws IOException {
      return from.equals(to) ? lease.paraphraser(from) : lease.translator(from, to, paraphrases);
    }

    @Override
    public List<Language> detect(String words, Set<Language> searched, List<Language> hints)
        throws IOException {
      return lease.detect(words, searched, hints);
    }

    @Override
    public List<String> warnings() {
      return lease.warnings();
    }
  }

  /** Some translators by their source and target, for queries in one language. */
  record Given(Language from, Map<List<Language>, Translator> translators) implements Packs {
    @Override
    public boolean reaches(LanguagePair pair) {
      return translators.containsKey(List.of(pair.first(), pair.second()));
    }

    @Override
    public Translator translator(Language source, Language to, boolean paraphrases) {
      Translator translator = translators.get(List.of(source, to));
      if (translator == null) {
        throw new BadInputException("There is no translator from " + source + " to " + to + ".");
      }
      return translator;
    }

    @Override
    public List<Language> detect(String words, Set<Language> searched, List<Language> hints) {
      return List.of(from);
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }
  }
}
