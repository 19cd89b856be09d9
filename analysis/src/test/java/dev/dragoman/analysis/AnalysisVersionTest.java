package dev.dragoman.analysis;

import static dev.dragoman.analysis.LanguageAnalyzerTest.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisVersionTest {

  @ParameterizedTest
  @CsvSource({
    "pl, szkoła w szkoły i szkołami szkolach",
    "pl, obrazek do obrazka obrazków",
    "pl, drukować się drukowanie drukuje",
    "uk, школа у школи та школами",
    "uk, великий і великого великими",
    "ca, escola de l'escola i escoles",
    "he, ספר של הספר והספרים בספר",
    "vi, hòa và hoà"
  })
  void givesTheFormsOfAWordOneTermAndFunctionWordsNone(String code, String text)
      throws IOException {
    List<String> terms =
        terms(LanguageAnalyzer.forQueries(Language.of(code), AnalysisVersion.V2), text);
    assertThat(terms).hasSizeGreaterThan(1).containsOnly(terms.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "pl, w szkołach, w szkolach",
    "uk, у школах, у школах",
    "ca, les escoles, les escoles",
    "he, של הספרים, של הספרים",
    "vi, và hòa, va hoa"
  })
  void keepsTheFirstVersionWhereNoneIsNamed(String code, String text, String terms)
      throws IOException {
    assertThat(terms(LanguageAnalyzer.forIndexing(Language.of(code)), text))
        .containsExactly(terms.split(" "));
    assertThat(terms(LanguageAnalyzer.forQueries(Language.of(code)), text))
        .containsExactly(terms.split(" "));
  }

  @Test
  void findsVietnameseWithOrWithoutItsTones() throws IOException {
    Language vietnamese = Language.of("vi");
    assertThat(terms(LanguageAnalyzer.forIndexing(vietnamese, AnalysisVersion.V2), "mã"))
        .containsExactlyInAnyOrder("mã", "ma");
    assertThat(terms(LanguageAnalyzer.forQueries(vietnamese, AnalysisVersion.V2), "má ma"))
        .containsExactly("má", "ma");
  }

  @Test
  void refusesAVersionThatDoesNotExist() {
    assertThat(AnalysisVersion.parse("2")).isEqualTo(AnalysisVersion.V2);
    assertThatThrownBy(() -> AnalysisVersion.parse("3")).hasMessageContaining("from 1 to 2");
  }
}
