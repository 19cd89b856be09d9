package dev.dragoman.internal.formats.dictionaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlossariesTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oven,Ofen,EN,DE\nflour,farine,EN,FR\nBrot,bread,DE,EN\n",
        "oven,Ofen,EN,DE\nflour,farine,E?,FR\nBrot,bread,DE,EN\nflour,farine,EN,FR\n",
        "oven\tOfen\ten\tde\nbread\tBrot\ten\tde\n",
        "source,target,source_lang,target_lang\noven,Ofen,en-GB,de\nBrot,bread,de,en\n",
        "source,target,tgt_lng\noven,Ofen,de\nflour,farine,fr\nbread,Brot,de\n",
        "German (Austria),English (United Kingdom)\nOfen,oven\nBrot,bread\n",
        "Entry_ID;German_Def;German_Germany;English_United_States\n"
            + "1;heiß;Ofen;oven\n"
            + "2;;Brot;bread\n",
        "Term (de-DE)\tTerm (en-US)\nOfen\toven\nBrot\tbread\n",
        "Deutsch (Schweiz),Englisch\nOfen,oven\nBrot,bread\n",
        "oven\tOfen\tnot a stove\nbread\tBrot\n",
        "# Glossary in tab-separated format -*- coding: utf-8 -*-\noven\tOfen\t1923\nbread\tBrot\n",
        "17,oven,Ofen,2021-03-04\n18,bread,Brot,2021-03-05\n",
        "T-1\t2021-03-04 10:00\toven\tOfen\nT-2\t2021-03-05 11:30\tbread\tBrot\n"
      })
  void toolsGlossariesGiveTheSameEntries(String text) throws IOException {
    assertThat(samples.entries(samples.write("terms.txt", text)))
        .containsExactly("oven=Ofen", "bread=Brot");
    assertThat(samples.warnings).hasSize(text.contains("farine") ? 1 : 0);
  }

  @Test
  void aRowThatWasCutTooOftenIsReportedAndTeachesNothing() throws IOException {
    for (String header : List.of("source,target\n", "\n")) {
      samples.warnings.clear();
      assertThat(
              samples.entries(
                  samples.write(
                      "terms.csv", header + "oven,Ofen\nsalt, pepper,Salz, Pfeffer\nbread,Brot\n")))
          .containsExactly("oven=Ofen", "bread=Brot");
      assertThat(samples.warnings).singleElement().asString().contains("more cells", "line 3");
    }
  }

  @Test
  void aTermbaseGivesItsAdmittedTerms() throws IOException {
    String second =
        """
        <martif><text><body><termEntry>
        <langSet xml:lang="de-AT"><tig><term>Ofen</term></tig><ntig><termGrp><term>Rohr</term>
        <termNote type="administrativeStatus">supersededTerm-admn-sts</termNote></termGrp></ntig></langSet>
        <langSet xml:lang="it"><tig><term>forno</term></tig></langSet>
        <langSet xml:lang="en"><tig><term>oven</term></tig><tig><term><hi>kiln</hi></term></tig></langSet>
        </termEntry></body></text></martif>\
        """;
    String third =
        """
        <tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="m"><conceptEntry>
        <langSec xml:lang="en"><descrip type="definition">A hot box</descrip><termSec><term>oven</term></termSec><termSec><term>kiln</term></termSec></langSec>
        <langSec xml:lang="ger"><termSec><term>Ofen</term></termSec><termSec><term>Rohr</term>
        <min:administrativeStatus>deprecatedTerm-admn-sts</min:administrativeStatus></termSec></langSec></conceptEntry>
        <conceptEntry><langSec xml:lang="en"><termSec><term>yeast</term></termSec></langSec></conceptEntry></tbx>\
        """;
    for (String text : List.of(second, third)) {
      assertThat(samples.entries(samples.write("terms.tbx", text)))
          .containsExactly("oven=Ofen", "kiln=Ofen");
    }
  }

  @Test
  void aWorkbookGivesTheSheetThatNamesThePair() throws IOException {
    Path book =
        samples.zip(
            "terms.xlsx",
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheet name='About' r:id='a'/><sheet name='Terms'"
                + " r:id='b'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<all><Relationship Id='a' Target='one.xml'/><Relationship Id='b'"
                + " Target='/xl/two.xml'/></all>",
            "xl/sharedStrings.xml",
            "<sst><si><t>de</t></si><si><t>en</t></si><si><r><t>O</t></r><r><t>fen</t></r><rPh><t>reading</t></rPh></si></sst>",
            "xl/one.xml",
            "<all><row><c t='str'><v>made</v></c><c t='str'><v>today</v></c></row></all>",
            "xl/two.xml",
            "<all><row r='2'><c r='A2' t='s'><v>0</v></c><c r='AA2' t='s'><v>1</v></c></row><row"
                + " r='5'><c r='A5' t='s'><v>2</v></c><c r='AA5'"
                + " t='inlineStr'><is><t>ov_x0065_n</t></is></c></row></all>");
    assertThat(samples.entries(book)).containsExactly("oven=Ofen");
    assertThat(samples.pairs(book, Samples.EN_DE)).containsExactly("oven=Ofen");
    assertThat(samples.warnings.get(0)).contains("sheet About: skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "<tmx version='1.4'><body/></tmx># a TMX translation memory, not a dictionary. Parallel"
            + " text goes with --bitext",
        "`<!DOCTYPE html>\n<p>a,b`# an HTML page",
        "`1\n00:00:01,000 --> 00:00:02,000\nHello`# subtitles",
        "a ||| b ||| 0.1 0.2 0.3 0.4 ||| 0-0# --phrase-table",
        "%PDF-1.4# a PDF document",
        "`English,French\noven,four`# the header names english and french",
        "`1,oven\n2,bread`# the first side holds numbers",
        "`oven,DE\nbread,DE`# the second side holds language codes",
        "`oven,печь\nbread,хлеб\nflour,мука`# the second side holds another script"
      })
  void whatIsNoGlossaryOfThePairIsNamed(String text, String message) {
    assertThatThrownBy(() -> samples.entries(samples.write("terms", text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
