package dev.dragoman.internal.formats.bitext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.Samples;
import dev.dragoman.internal.formats.moses.MosesTable;
import dev.dragoman.seeds.SeededTest;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolFormatsTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "40#\t{EN}\t77#\t{DE}",
        "1.0#5\t{EN}\t{DE}",
        "news\t{EN}\t2020-01-0#\t{DE}",
        "#\teng\t{EN}\t9#\tdeu\t{DE}",
        "menu.item_#\t{EN}\t{DE}",
        "http://example.com/#\t{EN}\t{DE}",
        "{EN}\t{FR}\t{DE}",
        "{FR}\t{DE}\t{EN}"
      })
  void theTextsAreFoundInAnyColumn(String row) throws IOException {
    assertThat(samples.pairs("pairs.tsv", Samples.rows(row))).isEqualTo(Samples.PAIRS);
  }

  @SeededTest
  void idsScoresAndDatesMayStandInAnyOrder(Random random) throws IOException {
    for (int round = 0; round < 50; round++) {
      List<String> cells = new ArrayList<>(List.of("{EN}", "{DE}"));
      for (String other : List.of("10#", "0.#7", "2024-05-0#T10:00:00Z", "s#", "AB")) {
        if (random.nextBoolean()) {
          cells.add(random.nextInt(cells.size() + 1), other.replace("AB", "JKM"));
        }
      }
      assertThat(samples.pairs("pairs.tsv", Samples.rows(String.join("\t", cells))))
          .as(cells.toString())
          .isEqualTo(Samples.PAIRS);
    }
  }

  @Test
  void aSideInAnotherLanguageIsRefused() {
    assertThatThrownBy(() -> samples.pairs("pairs.tsv", Samples.rows("{EN}\t{FR}")))
        .hasMessageContaining("the second side holds French, not German");
    assertThatThrownBy(() -> samples.pairs("pairs.tsv", Samples.rows("{EN}\t{EN}")))
        .hasMessageContaining("holds English, not German");
    assertThatThrownBy(() -> samples.pairs("pairs.tsv", Samples.rows("q#\t{DE}")))
        .hasMessageContaining("holds ids");
  }

  @Test
  void wordfastGivesItsLiveUnits() throws IOException {
    String memory =
        "%20240101~120000\t%User ID,AB\t%TU=4\t%EN-US\t%Wordfast TM\t%DE-CH\t%---\n"
            + Samples.rows("2024010#~120000\tAB\t0\tEN-US\t&tA;{EN}&tB;\tDE-CH\t{DE}\tnote")
                .replace("ä", "&'E4;")
            + "xx240105~120000\tAB\t0\tEN-US\told\tDE-CH\talt\n";
    assertThat(
            samples.pairs(
                samples.write("memory.txt", memory.getBytes(StandardCharsets.UTF_16)),
                Samples.EN_DE))
        .isEqualTo(Samples.PAIRS);
  }

  @Test
  void aStrayCarriageReturnIsASpace() throws IOException {
    Path english = samples.write("a.en", Samples.rows("{EN}").replace("cat ", "cat\r"));
    Path german = samples.write("a.de", Samples.rows("{DE}").replace("\n", "\r\r\n"));
    assertThat(samples.pairs(english + "," + german, Samples.EN_DE)).isEqualTo(Samples.PAIRS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<trans-unit><source>No. The oven is hot.</source><seg-source><g><mrk mtype='seg'"
            + " mid='1'>No.</mrk> <mrk mtype='seg' mid='2'>The oven is"
            + " hot.</mrk></g></seg-source><target><mrk mtype='seg' mid='1'/><mrk mtype='seg'"
            + " mid='2'>Der Ofen ist heiß.</mrk></target></trans-unit>",
        "<trans-unit><source>The oven is hot.</source><target>Der <mrk"
            + " mtype='x-sdl-deleted'>Herd</mrk><mrk mtype='x-sdl-added'>Ofen</mrk> ist"
            + " heiß.</target></trans-unit>",
        "{}<trans-unit><source>A</source><seg-source><mrk mtype='seg'"
            + " mid='1'>Tea</mrk></seg-source><target><mrk mtype='seg'"
            + " mid='1'>Kaffee</mrk></target><t:seg-defs><t:seg id='1' conf='Draft'"
            + " percent='81'/></t:seg-defs></trans-unit>",
        "{}<trans-unit><source>Tea</source><target/><t:insertedmatch><source>Coffee</source><target>Kaffee</target></t:insertedmatch></trans-unit>",
        "{}<trans-unit t:status='PreTranslated'"
            + " t:percent='75'><source>Tea</source><target>Kaffee</target></trans-unit>",
        "{}<trans-unit><source>Tea</source><target"
            + " state='new'>TODO</target></trans-unit><trans-unit><source>Tea</source><target"
            + " state='needs-translation'>Kaffee</target></trans-unit>",
        "<group"
            + " translate='no'><group><trans-unit><source>mode</source><target>Modus</target></trans-unit></group></group>{}",
        "<trans-unit><source>&lt;p id='a'>The &lt;em>oven&lt;/em>"
            + " is&amp;nbsp;hot.&lt;/p></source><target><![CDATA[Der <a href=\"/x\">Ofen</a>"
            + " ist<br/>hei&szlig;.]]></target></trans-unit>",
        "<unit><segment><source>The oven<cp hex='0C'/>is hot.</source><target>Der Ofen ist"
            + " heiß.</target></segment><segment"
            + " state='initial'><source>Tea</source><target>Tea</target></segment></unit>"
      })
  void xliffGivesOnlyWhatWasTranslated(String units) throws IOException {
    String body =
        units.replace(
            "{}",
            "<trans-unit><source>The oven is hot.</source><target state='final'>Der Ofen ist"
                + " heiß.</target></trans-unit>");
    assertThat(
            samples.pairs(
                "a.xlf",
                "<xliff xmlns:t='tool'><file source-language='en' target-language='de'>"
                    + body
                    + "</file></xliff>"))
        .containsExactly("The oven is hot.=Der Ofen ist heiß.");
    assertThat(samples.warnings).hasSize(units.matches(".*(Tea|No\\.|mode).*") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<ut>{\\b </ut>h<ut>}</ut>ot oven|hot oven",
        "hot<ut>\\line </ut>oven|hot oven",
        "hot<it>&lt;br></it>oven|hot oven",
        "hot\foven|hot oven",
        "hot&#12;oven|hot oven",
        "if a &lt; b and c > d|if a < b and c > d",
        "press &lt;Enter>|press <Enter>"
      })
  void codesAndForbiddenCharactersPartWordsOnlyWhereTheyAreBreaks(String segment, String text)
      throws IOException {
    Path memory =
        samples.write(
            "a.tmx",
            "<tmx><tu><tuv lang='en'><seg>"
                + segment
                + "</seg></tuv><tuv lang='cze'><seg>trouba</seg></tuv></tu></tmx>");
    assertThat(samples.pairs(memory, LanguagePair.parse("en-cs")))
        .containsExactly(text + "=trouba");
  }

  @Test
  void bombsAndDeepNestingAreRefused() throws IOException {
    Path bomb = samples.zip("a.zip", "a.tsv", " ".repeat(40 << 20));
    assertThatThrownBy(() -> samples.pairs(bomb, Samples.EN_DE))
        .hasMessageContaining("over the limit");
    Path nested = samples.zip("b.zip", "inner.zip", "PK");
    assertThatThrownBy(() -> samples.pairs(nested, Samples.EN_DE))
        .hasMessageContaining("archive inside an archive");
    assertThatThrownBy(() -> samples.pairs("a.tmx", "<tmx><tu>" + "<hi>".repeat(50_000)))
        .hasMessageContaining("deeper than the limit");
  }

  @Test
  void aLexicalTableTakesEachDirectionFromItsOwnFile() throws IOException {
    Path backward = samples.write("lex.e2f", "oven Rohr 1.0\n");
    List<String> rows = new ArrayList<>();
    MosesTable.Sink sink =
        row ->
            rows.add(row.first() + " " + row.second() + " " + row.forward() + " " + row.backward());
    MosesTable.read(backward, Samples.EN_DE, sink, samples.warnings::add);
    assertThat(samples.warnings)
        .singleElement()
        .asString()
        .contains("weighs only de-en", "lex.f2e");
    samples.write("lex.f2e", "Rohr oven 0.5\n");
    rows.clear();
    MosesTable.read(backward, Samples.EN_DE, sink, Reporter.SILENT);
    assertThat(rows).containsExactly("oven Rohr 0.0 10.0", "oven Rohr 5.0 0.0");
  }
}
