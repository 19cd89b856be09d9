package dev.dragoman.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceEndsTest {
  /** A bar stands at each end of a sentence. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "el # Πού είναι το πλοίο; | Είναι στο λιμάνι.",
        "hy # Նավը գալիս է: | Այն մեկնում է ժամը 8:30-ին: | Լավ:",
        "pl # Statek zbudował prof. Kowal w 1999 r. | Stoi przy ul. Morskiej, m.in. Latem.",
        "sw # Mashua ya bw. na mke wake. | Ni ya bw. wa pili. | Tazama Bw. Juma.",
        "en # 4.2. Rowing upstream",
        "en # Chapter 4. Rowing upstream",
        "en # Row 4. | Then rest.",
        "en # The boat is old.[3] | It still floats."
      })
  void cutsWhereAReaderWould(String language, String marked) {
    assertThat(new SentenceSplitter(Language.of(language)).split(marked.replace(" | ", " ")))
        .extracting(Sentence::text)
        .containsExactly(marked.split(" \\| "));
  }

  @Test
  void anIndentOfNoBreakSpacesIsOneSpace() {
    assertThat(new SentenceSplitter(Language.ENGLISH).split("The boat\n\u00A0\u00A0\u00A0is old."))
        .extracting(Sentence::text)
        .containsExactly("The boat is old.");
  }
}
