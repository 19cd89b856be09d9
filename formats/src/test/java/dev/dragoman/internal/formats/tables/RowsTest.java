package dev.dragoman.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.seeds.SeededTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
  @TempDir Path folder;

  private List<List<String>> rows(String text) throws IOException {
    List<List<String>> all = new ArrayList<>();
    try (TextFile file =
        TextFile.open(
            Files.writeString(folder.resolve("table"), text), List.of(), Reporter.SILENT)) {
      Rows rows = new Rows(file, "\t;,| ", Reporter.SILENT);
      for (List<String> row; (row = rows.next()) != null; ) {
        all.add(row);
      }
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\tb, c\nd\te\n",
        "a,\"b, c\"\nd,e\n",
        "a;b, c\r\n;\r\nd;e;\r\n",
        "sep=|\na|b, c\nd|e",
        "My terms\n\n\"a\"\t\"b, c\"\nd\te\n",
        "# exported\nMy terms,\n a , \"b, c\"\n\nd,e\n"
      })
  void tablesGiveTheSameRowsHoweverTheyWereSaved(String text) throws IOException {
    assertThat(rows(text)).containsExactly(List.of("a", "b, c"), List.of("d", "e"));
  }

  @SeededTest
  void aSpreadsheetsQuotedCellMayHoldTabsAndLineEnds(Random random) throws IOException {
    List<String> cells = List.of("plain", "a\tb", "one\n\ntwo", "say \"no\"\nnow", "5\" disk");
    for (int round = 0; round < 200; round++) {
      List<List<String>> table = new ArrayList<>(Collections.nCopies(4, List.of("x", "y", "z")));
      List<String> row = new ArrayList<>(table.get(0));
      row.set(random.nextInt(3), cells.get(random.nextInt(cells.size())));
      table.add(random.nextInt(table.size() + 1), row);
      StringBuilder saved = new StringBuilder();
      for (List<String> each : table) {
        CSVFormat.EXCEL.builder().setDelimiter('\t').get().printRecord(saved, each.toArray());
      }
      assertThat(rows(saved.toString())).as(saved.toString()).isEqualTo(table);
    }
  }

  @Test
  void aQuotationOverSeveralRowsOfACorpusStaysText() throws IOException {
    assertThat(rows("Go.\t\"Geh.\n\nalone\nNow.\tJetzt.\"\n"))
        .containsExactly(List.of("Go.", "\"Geh."), List.of("alone"), List.of("Now.", "Jetzt.\""));
  }

  @Test
  void anUnclosedQuoteNamesItsLine() {
    assertThatThrownBy(() -> rows("a,b\nc,d\n\"e,f\ng,h\n"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("never closed");
  }
}
