package dev.dragoman.internal.learning.questions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionSheetTest {
  @TempDir Path folder;

  private Map<String, List<String>> answers(String sheet) throws IOException {
    return QuestionSheet.read(
            Files.writeString(folder.resolve("sheet.tsv"), sheet),
            LanguagePair.parse("de-en"),
            Reporter.SILENT)
        .get(0)
        .answers();
  }

  @Test
  void theAnswersForATermMayBeListedWithCommas() throws IOException {
    assertThat(answers("term\ttranslations\nSofa\tsofa, couch | settee\nLiter\t1,000 ml\n"))
        .containsEntry("Sofa", List.of("sofa", "couch", "settee"))
        .containsEntry("Liter", List.of("1,000 ml"));
  }

  @Test
  void theTranslationOfAQueryKeepsItsComma() throws IOException {
    assertThat(answers("query\ttranslations\nTeppich rot\trug, red\n"))
        .containsEntry("Teppich rot", List.of("rug, red"));
  }
}
