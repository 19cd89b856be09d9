package dev.dragoman.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuerySyntaxTest {
  private static String wordsOf(String query) {
    return QuerySyntax.wordsOf(QuerySyntax.parse(query, "lang"::equals));
  }

  @Test
  void operatorsAndFieldClausesAreNotWords() {
    assertThat(wordsOf("+Haus AND (\"rote Tür\"~2 OR Garten^3) NOT lang:en"))
        .isEqualTo("Haus rote Tür Garten");
  }

  @Test
  void aColonAfterAnotherWordIsPunctuation() {
    assertThat(wordsOf("Hinweis:Garten")).isEqualTo("Hinweis Garten");
  }
}
