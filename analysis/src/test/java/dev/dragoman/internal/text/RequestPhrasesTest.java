package dev.dragoman.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestPhrasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "en|Please, I’m looking for red kettles, thanks!|red kettles",
        "en|pleased customers|pleased customers",
        "en|show me|show",
        "en|find and replace|find replace",
        "de|Wo finde ich einen Wasserkocher?|Wasserkocher",
        "es|¿Dónde puedo encontrar una tetera?|tetera",
        "fr|j'ai besoin d'eau|d'eau",
        "ru|Где найти чайник|чайник",
        "ar|أبحث عن مكتبة|مكتبة",
        "ja|火山について教えてください。|火山",
        "zh|请问我想找火山|火山"
      })
  void leavesWhatIsAskedFor(String code, String query, String expected) {
    Language language = Language.of(code);
    assertThat(RequestPhrases.strip(query, WordSplitter.of(language).contentWords(query), language))
        .extracting(Word::text)
        .containsExactly(expected.split(" "));
  }
}
