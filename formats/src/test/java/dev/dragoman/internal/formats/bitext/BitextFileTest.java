package dev.dragoman.internal.formats.bitext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BitextFileTest {
  private static final LanguagePair EN_DE = LanguagePair.parse("en-de");

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static List<String> read(String name) throws IOException {
    List<String> pairs = new ArrayList<>();
    BitextFile.parse(name, EN_DE)
        .read(
            EN_DE,
            (first, second, line) -> pairs.add(first.strip() + "=" + second.strip()),
            Reporter.SILENT);
    return pairs;
  }

  @Test
  void everyFormatGivesTheSamePairs() throws IOException {
    String tmx =
        """

        <?xml version="1.0" encoding="UTF-16"?><!DOCTYPE tmx SYSTEM "tmx14.dtd">
        <tmx version="1.4"><header/><body>
        <tu><note>no</note><tuv xml:lang="fr"><seg>une maison</seg></tuv><tuv xml:lang="dE-at"><seg>ein <hi>Haus</hi></seg></tuv>
          <tuv xml:lang="EN-us"><seg>a <bpt i="1">&lt;b><sub>x</sub></bpt>house<ept i="1">&lt;/b></ept></seg></tuv></tu>
        <tu><tuv lang="en"><seg>cat<ph>&lt;br></ph>&amp; dog</seg></tuv><tuv lang="de"><seg><![CDATA[Katze & Hund]]></seg></tuv></tu>
        </body></tmx>\
        """;
    Files.writeString(folder.resolve("memory.tmx"), tmx, StandardCharsets.UTF_16);
    write("corpus.de", "ein Haus\nKatze & Hund\n");
    List<String> files =
        List.of(
            write("a.tsv", "a house\tein Haus\t0.9\ncat & dog\tKatze & Hund\t0.8\n"),
            write(
                "ids.tsv",
                "a house\tein Haus\ten-8981dd52\tde-83084a8e\n"
                    + "cat & dog\tKatze & Hund\ten-1\tde-1\n"),
            write(
                "mined.tsv",
                "a house\tein Haus\t0.9\ten-001\tde-001\n"
                    + "cat & dog\tKatze & Hund\t0.8\ten-002\tde-002\n"),
            write("a.csv", "de;en\nein Haus;a house\nKatze & Hund;cat & dog\n"),
            write("a.txt", "a house ||| ein Haus\r\ncat & dog ||| Katze & Hund\r\n"),
            write("corpus.en", "a house\ncat & dog\n\n") + "," + folder.resolve("corpus.de"),
            folder.resolve("corpus").toString(),
            folder.resolve("memory.tmx").toString(),
            write(
                "one.xlf",
                """
                <xliff version="1.2"><file source-language="de" target-language="en"><body>
                <trans-unit><source>ein <g id="1">Haus</g></source><target>a house</target><alt-trans><target>no</target></alt-trans></trans-unit>
                <trans-unit translate="no"><source>nein</source><target>no</target></trans-unit>
                <trans-unit><source>Katze &amp; Hund</source><target>cat &amp; dog</target></trans-unit></body></file></xliff>\
                """),
            write(
                "two.xlf",
                """
                <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en-GB" trgLang="de"><file><unit>
                <segment><source>a <pc id="1">house</pc></source><target>ein Haus</target></segment><ignorable><source> </source></ignorable>
                <segment><source>cat &amp; dog</source><target>Katze &amp; Hund</target></segment></unit></file></xliff>\
                """));
    for (String file : files) {
      assertThat(read(file)).as(file).containsExactly("a house=ein Haus", "cat & dog=Katze & Hund");
    }
  }

  @Test
  void faultsSayWhatIsWrong() throws IOException {
    Map<String, String> faults =
        Map.of(
            write("a.en", "one\ntwo\n") + "," + write("a.de", "eins\n"),
            "has 2 lines, but",
            write("swapped.tsv", "Das ist ein Haus\tThis is a house\n".repeat(3)),
            "wrong order",
            write("bars.txt", "a ||| b\nc ||| d\nnothing\n"),
            "line 3",
            write("cut.tmx", "<tmx><body>\n<tu>\n</body>"),
            "line 3",
            write(
                "other.tmx", "<tmx><body><tu><tuv lang='fr'><seg>a</seg></tuv></tu></body></tmx>"),
            "The file has fr");
    faults.forEach(
        (file, message) ->
            assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void externalEntitiesAreNotLoaded() throws IOException {
    URI secret = Path.of(write("secret.txt", "password")).toUri();
    String file =
        write(
            "entity.tmx",
            "<!DOCTYPE tmx [<!ENTITY x SYSTEM '"
                + secret
                + "'>]><tmx><body><tu><tuv lang='en'><seg>&x;</seg></tuv><tuv"
                + " lang='de'><seg>a</seg></tuv></tu></body></tmx>");
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("password");
  }
}
