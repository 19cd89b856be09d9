package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.bitext.CataloguesAndZipsTest;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpusCorpusTest {
  private static final LanguagePair EN_DE = LanguagePair.parse("en-de");
  private static final String QUESTION =
      "opusapi?corpus=%s&source=de&target=en&preprocessing=moses&version=latest";

  @TempDir Path folder;

  @Test
  void fetchesOnceAndSamplesWhatIsTooLarge() throws IOException {
    try (Outside outside = new Outside(folder)) {
      outside.published.put(
          QUESTION.formatted("Sea"),
          "{\"corpora\":[{\"url\":\"http://127.0.0.1:1/Sea/de-en.txt.zip\"}]}".getBytes(UTF_8));
      outside.published.put(
          "de-en.txt.zip",
          CataloguesAndZipsTest.zip(
              "LICENSE",
              "CC BY 2.0",
              "Sea.de-en.de",
              "Segel\n".repeat(1000),
              "Sea.de-en.en",
              "sails\n".repeat(1000)));
      Fetcher fetcher = new Fetcher(outside.environment(), Reporter.SILENT);
      Path zip = OpusCorpus.fetch("Sea", EN_DE, fetcher);
      outside.published.clear();
      assertThat(OpusCorpus.fetch("Sea", EN_DE.reversed(), fetcher)).isEqualTo(zip);

      List<String> pairs = new ArrayList<>();
      List<String> warnings = new ArrayList<>();
      assertThat(
              new OpusCorpus("Sea", zip, 2000)
                  .read(
                      EN_DE,
                      (first, second, line) -> pairs.add(first + "=" + second),
                      warnings::add)
                  .licence())
          .isEqualTo("CC BY 2.0");
      assertThat(pairs).containsOnly("sails=Segel").hasSizeBetween(150, 250);
      assertThat(warnings).singleElement().asString().contains("sample of 20.0%");
    }
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    try (Outside outside = new Outside(folder)) {
      outside.published.put(QUESTION.formatted("None"), "{\"corpora\":[]}".getBytes(UTF_8));
      outside.published.put(QUESTION.formatted("Page"), "<html>".getBytes(UTF_8));
      Fetcher fetcher = new Fetcher(outside.environment(), Reporter.SILENT);
      Map.of(
              "None",
              "has no corpus None",
              "Page",
              "not a list of corpora",
              "Gone",
              "404",
              "../a&b",
              "not the name")
          .forEach(
              (corpus, message) ->
                  assertThatThrownBy(() -> OpusCorpus.fetch(corpus, EN_DE, fetcher))
                      .hasMessageContaining(message));
    }
  }

  @Test
  void findsChineseUnderTheCodeThatTheCorpusHas() throws IOException {
    try (Outside outside = new Outside(folder)) {
      String question = QUESTION.formatted("Sea");
      outside.published.put(
          question.replace("de&target=en", "en&target=zh"), "{\"corpora\":[]}".getBytes(UTF_8));
      outside.published.put(
          question.replace("source=de", "source=cmn"),
          "{\"corpora\":[{\"url\":\"http://127.0.0.1:1/cmn-en.txt.zip\"}]}".getBytes(UTF_8));
      outside.published.put(
          "cmn-en.txt.zip",
          CataloguesAndZipsTest.zip("Sea.cmn-en.cmn", "帆\n", "Sea.cmn-en.en", "sail\n"));
      LanguagePair pair = LanguagePair.parse("en-zh");
      List<String> pairs = new ArrayList<>();
      new OpusCorpus(
              "Sea",
              OpusCorpus.fetch("Sea", pair, new Fetcher(outside.environment(), Reporter.SILENT)),
              100)
          .read(pair, (first, second, line) -> pairs.add(first + "=" + second), Reporter.SILENT);
      assertThat(pairs).containsExactly("sail=帆");
    }
  }
}
