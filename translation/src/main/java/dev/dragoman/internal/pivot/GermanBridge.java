package dev.dragoman.internal.pivot;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.dictionary.DictionaryFile;
import dev.dragoman.internal.dictionary.DictionarySource;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Fills out a small public dictionary with English through German, which has large ones. Only the
 * German words that the far leg has are read from the near one.
 *
 * @param near the dictionaries of English and German
 * @param far those of German and the pair's other language
 */
public record GermanBridge(List<DictionaryFile> near, List<DictionaryFile> far, double weight)
    implements Source {
  public static final Language GERMAN = Language.of("de");

  /** The pair's language that is not English. */
  public static Language farLanguage(LanguagePair pair) {
    return pair.first().equals(Language.ENGLISH) ? pair.second() : pair.first();
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Path farLeg =
        table.buildAside(
            new LanguagePair(GERMAN, farLanguage(pair)), new DictionarySource(far, 1), reporter);
    Path nearLeg;
    try (PackFile farPack = PackFile.open(farLeg)) {
      TranslationTable german = farPack.table(GERMAN);
      nearLeg =
          table.buildAside(
              new LanguagePair(Language.ENGLISH, GERMAN),
              new DictionarySource(near, 1, key -> german.evidence(key) > 0),
              reporter);
    }
    boolean englishFirst = pair.first().equals(Language.ENGLISH);
    new PivotSource(
            englishFirst ? nearLeg : farLeg, englishFirst ? farLeg : nearLeg, GERMAN, weight)
        .read(pair, table, reporter);
  }
}
