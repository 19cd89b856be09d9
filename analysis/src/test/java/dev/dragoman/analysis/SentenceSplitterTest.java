package dev.dragoman.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.seeds.Seeded;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceSplitterTest {
  private static List<Sentence> split(String language, String text) {
    return new SentenceSplitter(Language.of(language)).split(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "en;Dr. Lee met J. R. Smith at No. 5. |\"Why?\" he asked. |It cost 3.50 (approx. Two days.)"
            + " in all.",
        "de;Am 3. Oktober kam Prof. Weber, z. B. mit dem Zug. |Dann ging er.",
        "ja;彼は「行く。」と言った。|本当か？|はい！",
        "zh;他走了。|“为什么？”|我问。"
      })
  void cutsOnlyBetweenSentences(String language, String marked) {
    assertThat(split(language, marked.replace("|", "")))
        .extracting(Sentence::text)
        .containsExactly(marked.split(" ?\\|"));
  }

  @Test
  void joinsWrappedLinesAndKeepsParagraphs() {
    assertThat(
            split(
                "en",
                "A Title\r\n\r\n"
                    + "This line was wrapped by an editor just before\r\n"
                    + "London was named. So it goes.\r\n"))
        .containsExactly(
            new Sentence("A Title", true),
            new Sentence("This line was wrapped by an editor just before London was named.", true),
            new Sentence("So it goes.", false));
  }

  @Seeded
  @Property(tries = 500)
  void losesNothingButWhiteSpace(
      @ForAll @Chars({'a', 'B', '1', '.', '?', ' ', '\n', '(', ')', '。', '「', '」', 'と', '“'})
          String text) {
    for (String language : List.of("de", "ja")) {
      assertThat(
              split(language, text).stream()
                  .map(Sentence::text)
                  .collect(Collectors.joining())
                  .replaceAll("\\s", ""))
          .isEqualTo(text.replaceAll("\\s", ""));
    }
  }
}
