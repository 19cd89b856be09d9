package dev.dragoman.cli.demo;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A few pages and words, for a machine that can download nothing. */
final class DemoSample {
  static final List<String> QUERIES =
      List.of("who built the cathedral", "tea ceremony", "how long is the Great Wall?");

  private DemoSample() {}

  /** Builds the packs, and returns the file of documents. */
  static Path prepare(Path home, PackFolder packs, Reporter reporter) throws IOException {
    Path glossary = copyResource("glossary.tsv", home);
    for (Language language : HelpPages.FOREIGN) {
      LanguagePair pair = new LanguagePair(Language.ENGLISH, language);
      new PackBuilder(pair, reporter).addDictionary(glossary, 1).build(packs.fileOf(pair));
    }
    return copyResource("documents.jsonl", home);
  }

  static Path copyResource(String name, Path folder) throws IOException {
    try (InputStream in = Objects.requireNonNull(DemoSample.class.getResourceAsStream(name))) {
      AtomicFile.write(folder.resolve(name), in::transferTo);
    }
    return folder.resolve(name);
  }
}
