package dev.dragoman.internal.bitext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParallelCorpusTest {
  private static final LanguagePair EN_DE = LanguagePair.parse("en-de");
  @TempDir Path folder;

  @Test
  void skippedPairsAreCountedWithTheirLines() throws IOException {
    String file =
        Files.writeString(
                folder.resolve("a.tsv"),
                "house\tHaus\nhouse\t\nOK\tok\n\tHund\n" + "word ".repeat(201) + "\tWort\n")
            .toString();
    List<String> warnings = new ArrayList<>();
    new ParallelCorpus(EN_DE, Map.of(), warnings::add).add(BitextFile.parse(file, EN_DE));
    assertThat(String.join("\n", warnings))
        .contains(
            "2 with an empty side (lines 2, 4)",
            "1 untranslated (line 3)",
            "too long, at over 200 words (line 5)");
  }
}
