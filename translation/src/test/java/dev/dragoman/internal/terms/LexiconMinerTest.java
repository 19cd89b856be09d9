package dev.dragoman.internal.terms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.bitext.ParallelCorpus;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexiconMinerTest {
  @Test
  void weightedDiceIsAsPublished() {
    assertThat(LexiconMiner.score(200, 300, 300)).isCloseTo(5.0959, Offset.offset(1e-4));
  }

  @Test
  void findsWordsPhrasesAndGappedTerms(@TempDir Path folder) throws IOException {
    String text =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    "dog e%d\tHund d%1$d\npower plant f%1$d\tg%1$d Kraftwerk\ntake h%1$d seriously\tk%1$d beherzigen\n"
                        .formatted(i))
            .collect(Collectors.joining());
    ParallelCorpus corpus =
        new ParallelCorpus(LanguagePair.parse("en-de"), Map.of(), Reporter.SILENT);
    corpus.add(new BitextFile(Files.writeString(folder.resolve("text.tsv"), text), null));
    assertThat(LexiconMiner.mine(corpus, 3, Reporter.SILENT))
        .containsExactly(
            new LexiconMiner.TermPair("dog", "Hund", 3),
            new LexiconMiner.TermPair("power plant", "Kraftwerk", 3),
            new LexiconMiner.TermPair("take … seriously", "beherzigen", 3));
  }
}
