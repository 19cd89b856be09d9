package dev.dragoman.internal.mining;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleanerTest {
  @ParameterizedTest
  @CsvSource({
    "2.4.1 The start script, 2.4.1 Das Start-Script, true",
    "2.4.1 The start script, 2.5.1 The start script, false",
    "2.4 Baking . . . . . . 17, 2.4 Backen . . . . . . 19, false",
    "$ cat file, $ cat datei, false"
  })
  void aPairIsCleanIfItsWordsWereTranslated(String source, String target, boolean clean) {
    assertThat(Cleaner.isClean(source, target)).isEqualTo(clean);
  }
}
