package dev.dragoman.internal.formats.dictd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.internal.formats.entries.Senses;
import dev.dragoman.seeds.Seeded;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class ArticleTest {
  private static Map<String, Float> weights(String article) throws IOException {
    Map<String, Float> weights = new LinkedHashMap<>();
    FreeDictArticle.parse(article)
        .addTo((first, second, weight, line) -> weights.put(second, weight), 1);
    return weights;
  }

  @Test
  void laterAndLabelledSensesCountLessAndIllustratedOnesMore() throws IOException {
    assertThat(weights("quay\n1. Kai, Anleger\n2. Mole\n"))
        .containsOnly(
            Map.entry("Kai", 1f),
            Map.entry("Anleger", Senses.atRank(1)),
            Map.entry("Mole", Senses.atRank(1)));
    assertThat(weights("quay\nKaje [obs.]\n").get("Kaje")).isLessThan(0.5f);
    assertThat(weights("quay\nKai [naut.]\n").get("Kai")).isEqualTo(1);
    assertThat(weights("quay\nKai\n   \"on the quay\"  - am Kai\n").get("Kai")).isGreaterThan(1);
  }

  @Test
  void phrasesInASensesLineAreNoTranslations() throws IOException {
    assertThat(
            weights("sail\nI.  <N> 1.  żagiel\n 2. sail area  ożaglowanie\nII.  <V>  żeglować\n"))
        .containsOnlyKeys("żagiel", "żeglować");
    assertThat(weights("sail\n1. yelken. sail boat yelkenli.\n")).containsOnlyKeys("yelken");
  }

  @Seeded
  @Property(tries = 300)
  void anyArticleGivesOnlyNonBlankTranslations(
      @ForAll @Chars({'a', 'B', 'я', ' ', '/', '(', ')', '<', '>', '1', '2', '.', ',', '\n', '_'})
          String text) {
    for (DictionaryArticle article :
        List.of(FreeDictArticle.parse("word\n" + text), MuellerArticle.parse("word\n" + text))) {
      assertThat(article.senses().stream().flatMap(sense -> sense.translations().stream()))
          .noneMatch(gloss -> gloss.isBlank() || gloss.matches(".*[()<>].*"));
    }
  }
}
