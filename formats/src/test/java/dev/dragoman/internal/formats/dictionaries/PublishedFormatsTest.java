package dev.dragoman.internal.formats.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedFormatsTest {
  @TempDir Path folder;

  private static Map<String, Float> read(Path file, String pair) throws IOException {
    Map<String, Float> entries = new LinkedHashMap<>();
    DictionaryFile.of(file)
        .read(
            LanguagePair.parse(pair),
            (first, second, weight, line) -> entries.put(first + "=" + second, weight),
            Reporter.SILENT);
    return entries;
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void wiktionaryGivesTranslationsAndShortGlosses() throws IOException {
    Path file =
        write(
            "words.jsonl",
            """
            {"word":"mast","lang_code":"en","translations":[{"code":"de","word":"Mast"},{"code":"fr","word":"mât"}],"senses":[{"glosses":["A pole."],"translations":[{"lang_code":"de","word":"Pfahl"},{"code":"de"}]}]}

            {"word":"Segel","lang":"German","lang_code":"de","senses":[{"glosses":["sail (of a ship), canvas"]},{"glosses":["any cloth that is spread to give shade"]}]}
            {"word":"Segeln","lang":"German","lang_code":"de","senses":[{"glosses":["plural of Segel"],"form_of":[{"word":"Segel"}]}]}
            {"word":"Tau","lang":"Deutsch","lang_code":"de","senses":[{"glosses":["starkes Seil"]}]}
            """);
    assertThat(read(file, "en-de"))
        .containsOnlyKeys("mast=Mast", "mast=Pfahl", "sail=Segel", "canvas=Segel");
    assertThatThrownBy(
            () -> read(write("cut.jsonl", "{\"lang_code\":\"en\"}\n{\"word\":"), "en-de"))
        .hasMessageContaining("line 2");
  }

  @Test
  void jmdictGivesOneLanguageWithItsMarksAndLoadsNoOtherFile() throws IOException {
    Path secret = write("secret.txt", "hidden");
    Path file =
        write(
            "JMdict",
            """
            <?xml version="1.0"?>
            <!DOCTYPE JMdict [ <!-- [sic] --> <!ENTITY uk "kana"> <!ENTITY arch "old"> <!ENTITY far SYSTEM "%s"> ]>
            <JMdict>
            <entry><k_ele><keb>港</keb><ke_pri>news1</ke_pri></k_ele><k_ele><keb>湊</keb></k_ele><r_ele><reb>みなと</reb></r_ele>
              <sense><gloss>harbour&far;</gloss><gloss xml:lang="ger">Hafen</gloss></sense></entry>
            <entry><k_ele><keb>鴎</keb></k_ele><r_ele><reb>かもめ</reb></r_ele><sense><misc>&uk;</misc><misc>&arch;</misc><gloss>gull</gloss></sense></entry>
            </JMdict>
            """
                .formatted(secret.toUri()));
    assertThat(read(file, "en-ja"))
        .containsOnly(
            Map.entry("harbour=港", 4f),
            Map.entry("harbour=湊", 1f),
            Map.entry("gull=鴎", 0.3f),
            Map.entry("gull=かもめ", 0.3f));
    assertThat(read(file, "ja-de")).containsOnlyKeys("港=Hafen", "湊=Hafen");
  }

  private Path starDict(String info, String... headwordsAndArticles) throws IOException {
    ByteArrayOutputStream articles = new ByteArrayOutputStream();
    try (DataOutputStream index =
        new DataOutputStream(Files.newOutputStream(folder.resolve("sea.idx")))) {
      for (int i = 0; i < headwordsAndArticles.length; i += 2) {
        byte[] article = headwordsAndArticles[i + 1].getBytes(UTF_8);
        index.write((headwordsAndArticles[i] + "\0").getBytes(UTF_8));
        index.writeInt(articles.size());
        index.writeInt(article.length);
        articles.write(article);
      }
    }
    Files.write(folder.resolve("sea.dict"), articles.toByteArray());
    return write("sea.ifo", "StarDict's dict ifo file\nversion=2.4.2\n" + info);
  }

  @Test
  void starDictIsReadInEachOfItsLayouts() throws IOException {
    String[] expected = {"buoy=Boje", "buoy=Tonne", "gull=Möwe"};
    assertThat(
            read(
                starDict("sametypesequence=m\n", "buoy", "1. Boje\n2. Tonne", "gull", "Möwe"),
                "en-de"))
        .containsOnlyKeys(expected);
    assertThat(
            read(
                starDict(
                    "sametypesequence=th\n",
                    "buoy",
                    "boi\0<i>noun</i> <b>Boje</b><br>Tonne",
                    "gull",
                    "gal\0M&#246;we"),
                "en-de"))
        .containsOnlyKeys(expected);
    starDict("", "buoy", "tboi\0mBoje, Tonne\0", "gull", "x<k>gull</k><dtrn>Möwe</dtrn>\0");
    assertThat(read(folder.resolve("sea.dict"), "en-de")).containsOnlyKeys(expected);
    Files.write(folder.resolve("sea.dict"), new byte[3]);
    assertThatThrownBy(() -> read(folder.resolve("sea.ifo"), "en-de"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("sea.dict");
  }
}
