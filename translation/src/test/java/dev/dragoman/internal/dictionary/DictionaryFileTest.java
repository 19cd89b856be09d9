package dev.dragoman.internal.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.dictionaries.DictionaryFile;
import dev.dragoman.translation.LanguagePair;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class DictionaryFileTest {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  @TempDir Path folder;

  /** Writes a dictd database, and returns its index. */
  public static Path dictd(Path folder, String name, String... articles) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    StringBuilder index = new StringBuilder();
    for (String article : articles) {
      byte[] bytes = article.getBytes(UTF_8);
      index.append(
          article.split("[ \n]")[0]
              + "\t"
              + base64(data.size())
              + "\t"
              + base64(bytes.length)
              + "\n");
      data.write(bytes);
    }
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".dict.dz")))) {
      data.writeTo(out);
    }
    return Files.writeString(folder.resolve(name + ".index"), index);
  }

  private static String base64(int number) {
    return (number >= 64 ? base64(number / 64) : "") + DIGITS.charAt(number % 64);
  }

  private static List<String> read(Path file, String pair) throws IOException {
    Set<String> entries = new LinkedHashSet<>();
    DictionaryFile.of(file)
        .read(
            LanguagePair.parse(pair),
            (first, second, weight, line) -> entries.add(first + "=" + second),
            Reporter.SILENT);
    return List.copyOf(entries);
  }

  private List<String> read(String text, String pair) throws IOException {
    return read(Files.writeString(folder.resolve("words.txt"), text), pair);
  }

  @Test
  void freeDictKeepsOnlyTranslations() throws IOException {
    Path index =
        dictd(
            folder,
            "freedict-deu-eng",
            "00-database-short\nGerman - English\n",
            "Ufer /ˈuːfɜ/ <neut, n, sg>\n"
                + " [geogr.] bank <n>, shore (of a lake) <n>\n"
                + "      \"am Ufer\"  - on the bank\n"
                + "   Synonym: {Gestade}\n\n"
                + " see: {Strand}\n",
            "etw. bauen /ˈɛtf bˈaʊən/ <v>\nbuild/erect sth. <v>\n         Note: ein Haus\n",
            "Schloss /ʃlɔs/ /ʃlos/ <n>\n"
                + "1. castle, palace 2.\n"
                + "ein großes Haus\n"
                + " 3.\n"
                + "ein altes Haus\n"
                + "2. lock\n"
                + "ein Verschluss\n",
            "Tor /toːɐ/\ngate\neine große Tür\n");
    assertThat(read(index, "de-en"))
        .containsExactly(
            "Ufer=bank",
            "Ufer=shore",
            "bauen=build",
            "bauen=erect",
            "Schloss=castle",
            "Schloss=palace",
            "Schloss=lock",
            "Tor=gate");
    assertThat(read(folder.resolve("freedict-deu-eng.dict.dz"), "en-de")).startsWith("bank=Ufer");
    assertThatThrownBy(() -> read(index, "en-fr")).hasMessageContaining("de-en dictionary");
  }

  @Test
  void muellerStopsAtExamples() throws IOException {
    Path index =
        dictd(
            folder,
            "mueller7",
            "house\n"
                + "   [haʊs]\n"
                + "   1. _n.\n"
                + "      1) дом, жилое\n"
                + "      здание; full house аншлаг\n"
                + "      2) _ист. династия (королей)\n");
    assertThat(read(index, "en-ru"))
        .containsExactly("house=дом", "house=жилое здание", "house=династия");
  }

  @Test
  void edictDropsTagsAndReadings() throws IOException {
    String edict =
        "　？？？ /EDICT/Created: 2020/\n"
            + "橋 [はし] /(n) (1) bridge (over a river)/(n) (2) (arch) pons/(P)/\n"
            + "林檎;苹果(oK) [りんご(P)] /(n) (uk) apple/EntL1234X/\n";
    Path file = Files.write(folder.resolve("edict"), edict.getBytes("EUC-JP"));
    assertThat(read(file, "ja-en"))
        .containsExactly("橋=bridge", "橋=pons", "林檎=apple", "苹果=apple", "りんご=apple");
  }

  @Test
  void cedictDropsClassifiersAndReferencesInBothLayouts() throws IOException {
    String[] expected = {
      "书=book", "書=book", "书=to write", "書=to write", "长江=Yangtze", "長江=Yangtze"
    };
    assertThat(
            read(
                "# CC-CEDICT\n"
                    + "書 书 [shu1] /book/CL:本[ben3]/(literary) to write/\n"
                    + "峯 峰 [feng1] /old variant of 峰[feng1]/\n"
                    + "長江 长江 [Chang2 Jiang1] /Yangtze, a river in China/\n",
                "zh-en"))
        .containsExactly(expected);
    assertThat(
            read(
                "export default {\"all\":[[\"書\",\"书\",\"shu1\",[\"book\",\"to"
                    + " write\"]],[\"長江\",\"长江\",\"Chang2\",\"Yangtze\"]]}",
                "zh-en"))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "house\tHaus\ndog\tHund\n",
        "house Haus\ndog Hund\n",
        "house;Haus;0,5\ndog;Hund;2\n",
        "Source,Target\nhouse,Haus (n.)\ndog,Hund\n",
        "DE-de,note,EN\nHaus,a building,house\nHund,,dog\n",
        "Terms\nEnglish\tDeutsch\tWeight\nhouse\tHaus\t50%\n\ndog\tHund\n"
      })
  void glossariesGiveTheSameEntriesInEveryLayout(String text) throws IOException {
    assertThat(read(text, "en-de")).containsExactly("house=Haus", "dog=Hund");
  }

  @Test
  void faultsNameTheLine() {
    assertThatThrownBy(() -> read("house,Haus,1\ndog,Hund,often\n", "en-de"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("'often'");
    assertThatThrownBy(() -> read("en,fr\nhouse,maison\n", "en-de"))
        .hasMessageContaining("line 1")
        .hasMessageContaining("en and fr");
    assertThatThrownBy(() -> read("橋 [はし] /bridge/\nbroken\n", "ja-en"))
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> read("橋,bridge\n猫,cat\n犬,dog\n", "en-ja"))
        .hasMessageContaining("wrong order")
        .hasMessageContaining("ja-en");
  }
}
