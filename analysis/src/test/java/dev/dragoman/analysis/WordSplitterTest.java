package dev.dragoman.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordSplitterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|Who can tell me how many will come?|tell come",
        "en|When did the WHO leave the US in May?|WHO leave US May",
        "en|WHO BUILT IT|BUILT",
        "de|Wer hat wann wie viele Häuser gebaut?|Häuser gebaut",
        "es|¿Cuántos estados hay y quién los fundó?|estados fundó",
        "fr|Pourquoi et quand l'école a-t-elle fermé ?|l'école fermé",
        "ru|Кто и когда построил какой собор?|построил собор",
        "ar|متى بني المسجد؟|بني المسجد",
        "ja|誰がいつ寺を建てたのですか|寺 建て",
        "zh|誰建造了什麼教堂？|建造 教堂"
      })
  void functionAndQuestionWordsAreNotContent(String language, String text, String content) {
    assertThat(WordSplitter.of(Language.of(language)).contentWords(text))
        .extracting(Word::text)
        .containsExactly(content.split(" "));
  }

  @Test
  void tagsAndFieldNamesGiveTheirLanguage() {
    assertThat(Stream.of("zh-Hant", "ZH_cn", "zho", "cmn").map(Language::of))
        .containsOnly(Language.of("zh"));
    assertThat(Stream.of("text_pt", "body_txt_pt", "title_pt_BR").map(Language::ofFieldName))
        .containsOnly(Language.find("pt"));
    assertThat(Stream.of("text", "name_txt", "item_cat", "de").map(Language::ofFieldName))
        .containsOnly(Optional.empty());
    assertThatThrownBy(() -> Language.of("xx"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'xx'");
  }
}
