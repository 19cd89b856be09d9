package dev.dragoman.internal.solr.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.ja.JapaneseAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.schema.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzerLanguagesTest {
  private static String languageOf(Analyzer analyzer) {
    TextField type = new TextField();
    type.setIndexAnalyzer(analyzer);
    type.setQueryAnalyzer(analyzer);
    return AnalyzerLanguages.of(type).map(Language::code).orElse("");
  }

  @ParameterizedTest
  @CsvSource({
    "lowercase frenchLightStem, fr",
    "porterStem, en",
    "kStem, en",
    "brazilianStem, pt",
    "stop germanMinimalStem, de",
    "stop, en",
    "germanStem englishMinimalStem, ''",
    "lowercase, ''"
  })
  void aStemmerDecidesBeforeAStopList(String filters, String language) throws IOException {
    CustomAnalyzer.Builder chain = CustomAnalyzer.builder().withTokenizer("standard");
    for (String filter : filters.split(" ")) {
      chain.addTokenFilter(filter);
    }
    assertThat(languageOf(new TokenizerChain(chain.build()))).isEqualTo(language);
  }

  @ParameterizedTest
  @CsvSource({
    "stopwords_nl.txt, foo, nl",
    "russian_stop.txt, foo, ru",
    "stopwords.txt, der die das und oder aber nicht ist sind ein eine mit, de",
    "stopwords.txt, gmbh ltd inc corp plc sarl spa kg ohg llc llp, ''"
  })
  void aStopListIsKnownByItsNameOrItsWords(
      String file, String words, String language, @TempDir Path folder) throws IOException {
    Files.write(folder.resolve(file), List.of(words.split(" ")));
    assertThat(
            languageOf(
                new TokenizerChain(
                    CustomAnalyzer.builder(folder)
                        .withTokenizer("standard")
                        .addTokenFilter("stop", "words", file)
                        .build())))
        .isEqualTo(language);
  }

  @Test
  void lucenesOwnAnalyzersAreKnown() {
    assertThat(languageOf(new JapaneseAnalyzer())).isEqualTo("ja");
    assertThat(languageOf(new StandardAnalyzer())).isEmpty();
  }
}
