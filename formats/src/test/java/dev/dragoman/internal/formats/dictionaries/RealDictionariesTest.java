package dev.dragoman.internal.formats.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layouts that real dictionaries and glossaries have. */
class RealDictionariesTest {
  @TempDir Path folder;

  private List<String> read(String pair, Path file) throws IOException {
    List<String> entries = new ArrayList<>();
    new DictionaryFile(file)
        .read(
            LanguagePair.parse(pair),
            (first, second, weight, line) -> entries.add(first + "=" + second),
            Reporter.SILENT);
    return entries;
  }

  private List<String> read(String pair, String name, String text) throws IOException {
    return read(pair, Files.writeString(folder.resolve(name), text));
  }

  @Test
  void wiktionaryHasItsOwnNamesAndCodesForLanguages() throws IOException {
    String entry =
        "{'word':'voda','lang':'%s','lang_code':'%s','senses':[{'glosses':['water']}]}"
            .replace('\'', '"');
    assertThat(read("sl-en", "a.jsonl", entry.formatted("Slovene", "sl")))
        .containsExactly("voda=water");
    assertThat(read("bs-en", "a.jsonl", entry.formatted("Serbo-Croatian", "sh")))
        .containsExactly("voda=water");
    assertThat(read("sl-en", "a.jsonl", entry.formatted("Slowenisch", "sl"))).isEmpty();
    assertThat(
            read(
                "en-zh",
                "a.jsonl",
                "{'word':'car','lang_code':'en','translations':[{'code':'cmn','word':'汽車 /汽车'}]}"
                    .replace('\'', '"')))
        .containsExactly("car=汽車", "car=汽车");
  }

  @Test
  void aDefinitionInTheHeadwordsLanguageIsNoTranslation() throws IOException {
    byte[] article =
        ("<div><div><font class=\"grammar\" color=\"green\">noun</font></div><ol><li>Tuch am"
             + " Mast<ol><li><div>sail</div></li><li><div>canvas</div></li></ol></li><li>Dach aus"
             + " Stoff<div>awning</div></li></ol></div>")
            .getBytes(UTF_8);
    Files.write(folder.resolve("deu-eng.dict"), article);
    Files.write(
        folder.resolve("deu-eng.idx"),
        ByteBuffer.allocate(14)
            .put("Segel\0".getBytes(UTF_8))
            .putInt(0)
            .putInt(article.length)
            .array());
    assertThat(read("de-en", "deu-eng.ifo", "StarDict's dict ifo file\nsametypesequence=h\n"))
        .containsExactly("Segel=sail", "Segel=canvas", "Segel=awning");
  }

  @Test
  void markupSecondHeadersAndFuzzyRowsAreNoTerms() throws IOException {
    for (String table :
        List.of(
            "sail\t<b>Segel</b>&nbsp;\nmast\tMast\n",
            "English,German,Weight\nTerm,Begriff,From 0 to 1\nsail,Segel,1\nmast,Mast,0.5\n",
            "English,German,Notes\nTerm,Term,Remark\nsail,Segel,\nmast,Mast,tall\n",
            "From,Into,Trust\nen,de,weight\nsail,Segel,1\nmast,Mast,2\n",
            "source,target,fuzzy\nsail,Segel,False\noar,Anker,True\nmast,Mast,False\n")) {
      assertThat(read("en-de", "terms.csv", table))
          .as(table)
          .containsExactly("sail=Segel", "mast=Mast");
    }
  }
}
