package dev.dragoman.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageDetectorTest {
  @ParameterizedTest
  @CsvSource({
    "도서관, ko",
    "김치, ko",
    "น้ำ, th",
    "שלום, he",
    "ספר, he",
    "νερό, el",
    "पानी, hi|mr|ne|sa",
    "ሰላም, am|",
    "ᏣᎳᎩ, ''"
  })
  void aWordGetsOnlyALanguageOfItsScript(String word, String codes) {
    assertThat(LanguageDetector.detect(word, Set.of()).map(Language::code).orElse(""))
        .matches(codes);
  }
}
