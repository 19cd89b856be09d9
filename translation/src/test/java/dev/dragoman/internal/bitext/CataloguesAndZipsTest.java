package dev.dragoman.internal.bitext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class CataloguesAndZipsTest {
  private static final String HEADER =
      "Language: de\nContent-Type: text/plain; charset=ISO-8859-1\n";
  private static final String[] EXPECTED = {
    "Open the hatch=Luke öffnen", "Sail=Segel", "One gull=Eine Möwe", "gulls=Möwen"
  };

  @TempDir Path folder;

  private static List<String> read(Path file, String pair) throws IOException {
    List<String> pairs = new ArrayList<>();
    new BitextFile(file, null)
        .read(
            LanguagePair.parse(pair),
            (first, second, line) -> pairs.add(first + "=" + second),
            Reporter.SILENT);
    return pairs;
  }

  /** An MO file of originals and translations in turn. */
  public static byte[] mo(ByteOrder order, Charset charset, String... texts) {
    int count = texts.length / 2;
    ByteBuffer file = ByteBuffer.allocate(1 << 12).order(order);
    file.putInt(0x950412de)
        .putInt(0)
        .putInt(count)
        .putInt(28)
        .putInt(28 + 8 * count)
        .position(28 + 16 * count);
    for (int i = 0; i < texts.length; i++) {
      byte[] text = texts[i].getBytes(charset);
      int slot = 28 + 8 * (i % 2 * count + i / 2);
      file.putInt(slot, text.length).putInt(slot + 4, file.position()).put(text).put((byte) 0);
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  /** A zip of names and contents in turn. */
  public static byte[] zip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        zip.putNextEntry(new ZipEntry(members[i]));
        zip.write(members[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void poGivesTheMessagesInUse() throws IOException {
    Path po =
        Files.writeString(
            folder.resolve("de.po"),
            """
            #, fuzzy
            msgid ""
            msgstr "Language: de\\n"
            "Content-Type: text/plain; charset=ISO-8859-1\\n"

            msgid "_Open the "
            "<b>hatch</b>\\n"
            msgstr "Luke &öffnen"
            #, fuzzy, c-format
            msgid "Keel"
            msgstr "Ruder"

            msgctxt "noun"
            msgid "Sail"
            msgstr "Segel"

            msgid "One gull"
            msgid_plural "%1$d gulls"
            msgstr[0] "Eine Möwe"
            msgstr[1] "%1$d Möwen"

            msgid "Oar"
            msgstr ""

            #~ msgid "Rope"
            #~ msgstr "Tau"
            """,
            StandardCharsets.ISO_8859_1);
    assertThat(read(po, "en-de")).containsExactly(EXPECTED);
    assertThat(read(po, "de-en")).contains("Segel=Sail");
    assertThatThrownBy(() -> read(po, "en-fr")).hasMessageContaining("into German");
    assertThatThrownBy(() -> read(Files.writeString(po, "msgid \"Oar\"\nmsgstr \"Rie"), "en-de"))
        .hasMessageContaining("line 2");
  }

  @Test
  void moGivesTheSameInEitherByteOrderAndAnyCutIsNamed() throws IOException {
    Path file = folder.resolve("de.mo");
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] whole =
          mo(
              order,
              StandardCharsets.ISO_8859_1,
              "",
              HEADER,
              "Open the hatch",
              "Luke öffnen(_O)",
              "noun\4Sail",
              "Segel",
              "One gull\0{n} gulls",
              "Eine Möwe\0{n} Möwen");
      assertThat(read(Files.write(file, whole), "en-de")).containsExactly(EXPECTED);
      for (int length = 0; length < whole.length - 1; length++) {
        Files.write(file, Arrays.copyOf(whole, length));
        assertThatThrownBy(() -> read(file, "en-de"))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("de.mo");
      }
    }
  }

  @Test
  void aZipGivesItsMembersOfTheTwoLanguages() throws IOException {
    Path file = folder.resolve("sea.zip");
    assertThat(
            read(
                Files.write(
                    file,
                    zip(
                        "README",
                        "x",
                        "Sea.de-en.de",
                        "Segel\n",
                        "Sea.de-en.en",
                        "sail\n",
                        "Sea.de-en.ids",
                        "1\n")),
                "en-de"))
        .containsExactly("sail=Segel");
    assertThat(read(Files.write(file, zip("a/terms.tsv", "sail\tSegel\n")), "en-de"))
        .containsExactly("sail=Segel");
    assertThatThrownBy(() -> read(Files.write(file, zip("a.fr", "voile")), "en-de"))
        .hasMessageContaining(".en and .de");
    assertThatThrownBy(() -> read(Files.writeString(file, "PK"), "en-de"))
        .hasMessageContaining("damaged");
  }
}
