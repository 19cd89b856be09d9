package dev.dragoman.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatedWordsTest {
  @Test
  void aLineOfTwoRepeatedWordsIsAligned() throws IOException {
    // Matching each word with each of its repeats would take gigabytes.
    Sentence line = new Sentence("tango salsa ".repeat(10_000).strip(), false);
    assertThat(
            new SentenceAligner(LanguagePair.parse("en-de"), null)
                .align(
                    List.of(new Sentence("We dance at 8.", false), line),
                    List.of(new Sentence("Wir tanzen um 8.", false), line),
                    Reporter.SILENT))
        .hasSize(2)
        .allMatch(Bead::isPair);
  }
}
