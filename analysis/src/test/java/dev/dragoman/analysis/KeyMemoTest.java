package dev.dragoman.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.seeds.Seeded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

class KeyMemoTest {
  @Seeded
  @Property(tries = 300)
  void rememberedKeysAreThoseOfTheWholeAnalyzer(
      @ForAll("languages") String code, @ForAll("texts") String text) throws IOException {
    Language language = Language.of(code);
    List<String> expected = new ArrayList<>();
    try (Analyzer whole = LanguageAnalyzer.forWords(language, AnalysisVersion.LATEST);
        TokenStream stream = whole.tokenStream("", text)) {
      for (stream.reset(); stream.incrementToken(); ) {
        expected.add(
            stream.getAttribute(CharTermAttribute.class)
                + " "
                + FunctionWordFilter.isContent(stream.getAttribute(TypeAttribute.class)));
      }
      stream.end();
    }
    assertThat(WordSplitter.of(language).split(text))
        .map(word -> word.key() + " " + word.content())
        .isEqualTo(expected);
  }

  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of("ar de el en es fr he it pl ru th tr vi zh".split(" "));
  }

  /** Aa and BB have one hash. Each text begins in lower case, since one in capitals is lowered. */
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "Aa BB US us May may l'eau d' Häuser children's İstanbul'da ﬁsh ＡＢ １２ книги والكتاب 電腦 hòa ΟΔΟΣ ภาษาไทย ׳ \u0301 ."
                .split(" "))
        .list()
        .ofMaxSize(12)
        .map(words -> "a " + String.join(" ", words));
  }
}
