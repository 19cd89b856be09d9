package dev.dragoman.internal.formats.bitext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewedPairsTest {
  @TempDir Path folder;

  private List<String> confirmed(String name, String text) throws IOException {
    BitextFile file = new BitextFile(Files.writeString(folder.resolve(name), text), null);
    return ReviewedPairs.read(file, LanguagePair.parse("en-de"), Reporter.SILENT).stream()
        .map(row -> row.first() + "/" + row.second())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"a.csv,;,x,''", "a.csv,;,WAHR,FALSCH", "a.tsv,'\t',TRUE,FALSE"})
  void aWorkbookSavedAsTextKeepsItsMarks(String name, String separator, String yes, String no)
      throws IOException {
    String table = "en|de|confirmed\nYes.|Ja.|%s\nRow.|Nein.|%s\n".formatted(yes, no);
    assertThat(confirmed(name, table.replace("|", separator))).containsExactly("Yes./Ja.");
  }

  @Test
  void aRecordAmongPairsMayLackAText() throws IOException {
    assertThat(confirmed("a.jsonl", "{\"en\":\"Yes.\",\"de\":\"Ja.\"}\n{\"en\":\"Row.\"}\n"))
        .containsExactly("Yes./Ja.", "Row./");
  }
}
