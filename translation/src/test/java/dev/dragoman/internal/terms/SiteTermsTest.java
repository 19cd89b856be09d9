package dev.dragoman.internal.terms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SiteTermsTest {
  private static List<String> terms(String language, String... texts) {
    return SiteTerms.of(
            Language.of(language),
            IntStream.range(0, texts.length)
                .mapToObj(i -> new SiteTerms.Text(texts[i], "p" + i, false, 1))
                .toList())
        .stream()
        .map(SiteTerms.Term::form)
        .toList();
  }

  @Test
  void abbreviationsAndGluedOrCutWordsAreNoTerms() {
    assertThat(
            terms(
                "de",
                "Zur Verpack. der Seife",
                "Die Verpackung ist techn. geprüft",
                "Aus WolleWaschbar",
                "Für Wohn- und Schlafräume"))
        .contains("Seife", "Verpackung", "Schlafräume")
        .doesNotContain("Verpack", "techn", "WolleWaschbar", "Wohn");
  }

  @Test
  void aWordIsListedOnceInItsPlainForm() {
    assertThat(
            terms(
                "fr",
                "Selon l’article du jour",
                "Articles pour le jardin",
                "Voir les articles",
                "Un article à lire"))
        .filteredOn(term -> term.contains("rticle") && !term.contains(" "))
        .containsExactly("article");
  }

  @Test
  void aPhraseIsListedWholeAndItsPiecesAreNot() {
    assertThat(
            terms(
                "fr",
                "Le gardien de la paix publique et le juge",
                "Un gardien de la paix publique ou un maire"))
        .contains("gardien de la paix publique")
        .doesNotContain("gardien de la paix", "paix publique");
  }
}
