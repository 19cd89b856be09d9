package dev.dragoman.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class LanguageAnalyzerTest extends BaseTokenStreamTestCase {
  private static Analyzer indexing(String language) {
    return LanguageAnalyzer.forIndexing(Language.of(language));
  }

  private static List<String> terms(String language, String text) throws IOException {
    return terms(indexing(language), text);
  }

  static List<String> terms(Analyzer analyzer, String text) throws IOException {
    List<String> terms = new ArrayList<>();
    try (analyzer;
        TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        terms.add(term.toString());
      }
      stream.end();
    }
    return terms;
  }

  private static void assertSameTerms(String language, String expected, String... variants)
      throws IOException {
    assertFalse(terms(language, expected).isEmpty());
    for (String variant : variants) {
      assertEquals(variant, terms(language, expected), terms(language, variant));
    }
  }

  public void testWidthCaseAndAccentsAreFolded() throws IOException {
    assertSameTerms(
        "en", "cafe resume", "CAFÉ Résumé", "ｃａｆｅ ｒｅｓｕｍｅ", "cafe\u0301 re\u0301sume\u0301");
    assertSameTerms("de", "Größe Häuser", "GRÖSSE HÄUSER", "Groesse Haeuser", "Grosse Hauser");
    assertSameTerms("es", "información", "informacion", "INFORMACIÓN", "informaciones");
    assertSameTerms("fr", "l'école donnée", "ecole donnee", "L’ÉCOLE donner");
    assertSameTerms("ru", "ёлка замок", "Елки за́мок");
    assertSameTerms("ar", "الكتاب ٢٠٢٠", "كِتَاب 2020");
    assertSameTerms("ja", "ガラス Java", "ｶﾞﾗｽ ＪＡＶＡ", "カ\u3099ラス java");
  }

  public void testIrregularEnglishFormsShareTheirBase() throws IOException {
    assertSameTerms("en", "build child", "built children", "building child's");
  }

  public void testTraditionalChineseMatchesSimplifiedWithTheRightOffsets() throws IOException {
    try (Analyzer analyzer = indexing("zh")) {
      assertAnalyzesTo(
          analyzer,
          "圖書館 Ａ1",
          new String[] {"图", "图书", "书", "书馆", "馆", "a1"},
          new int[] {0, 0, 1, 1, 2, 4},
          new int[] {1, 2, 2, 3, 3, 6},
          new int[] {1, 0, 1, 0, 1, 1});
    }
  }

  public void testChineseQueriesKeepTheIndexsPositions() throws IOException {
    try (Analyzer analyzer = LanguageAnalyzer.forQueries(Language.of("zh"))) {
      assertAnalyzesTo(
          analyzer, "图书馆，书", new String[] {"图书", "书馆", "馆", "书"}, new int[] {1, 1, 1, 1});
    }
  }

  public void testOldKanjiMatchNewWithTheRightOffsets() throws IOException {
    try (Analyzer analyzer = indexing("ja")) {
      assertAnalyzesTo(
          analyzer,
          "ｶﾞﾗｽの學校と國",
          new String[] {"ガラス", "学校", "国"},
          new int[] {0, 5, 8},
          new int[] {4, 7, 9});
    }
  }

  public void testOtherLanguagesUseTheTableOrIcu() throws IOException {
    assertSameTerms("nl", "boek", "de boeken");
    assertEquals(List.of("habari", "za", "asubuhi"), terms("sw", "Habari za Asubuhi!"));
    assertEquals(List.of("ภาษา", "ไทย"), terms("th", "ภาษาไทย"));
  }

  public void testRandomData() throws IOException {
    for (String code : "en de es fr ja zh ru ar sw tr el".split(" ")) {
      Language language = Language.of(code);
      for (Analyzer analyzer :
          List.of(
              LanguageAnalyzer.forIndexing(language),
              LanguageAnalyzer.forQueries(language),
              LanguageAnalyzer.forWords(language, AnalysisVersion.LATEST))) {
        checkRandomData(random(), analyzer, 60);
        analyzer.close();
      }
    }
  }

  public void testEveryLineOfTheTableLoads() throws IOException {
    for (String code : Locale.getISOLanguages()) {
      assertEquals(code, 1, terms(code, "2048").size());
    }
  }
}
