package dev.dragoman.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file.txt"), bytes);
  }

  private static String read(Path path, String... languages) throws IOException {
    try (TextFile file =
        TextFile.open(path, Stream.of(languages).map(Language::of).toList(), Reporter.SILENT)) {
      return file.readAll();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,de,Größe für Bären",
    "x-UTF-16LE-BOM,de,Größe für Bären",
    "UTF-16,ja,大きな猫",
    "UTF-16LE,de,Größe für Bären",
    "UTF-16BE,ru,большой дом",
    "X-UTF-32LE-BOM,de,Größe",
    "windows-1252,de,Größe für Bären",
    "windows-1252,fr,l’école à côté",
    "x-MacRoman,de,Größe für Bären",
    "windows-1252,de,Bä\u00ADren\u00ADfell",
    "UTF-8,de,ein Bär\0 im Wald",
    "windows-1251,ru,большой дом стоит",
    "KOI8-R,ru,большой дом стоит",
    "windows-1256,ar,كتاب جديد في المدرسة",
    "windows-31j,ja,大きな猫がいる",
    "EUC-JP,ja,大きな猫がいる",
    "GB18030,zh,这是一个图书馆",
    "Big5,zh,這是一個圖書館",
    "ISO-2022-JP,ja,大きな猫がいる",
    "x-windows-949,ko,큰 고양이",
    "windows-1250,pl,mąka i chleb",
    "ISO-8859-2,pl,mąka i śledź",
    "windows-1250,cs,žlutý kůň",
    "windows-1251,uk,їжак",
    "windows-1251,ru,дом",
    "windows-1252,es,año",
    "ISO-8859-15,fr,cœur",
    "windows-1252,fr,½ journée",
    "windows-1252,de,Café",
    "IBM866,ru,дом",
    "IBM866,ru,сердце и большая река",
    "windows-1253,el,μεγάλο σπίτι",
    "windows-1254,tr,fırın ışığı",
    "windows-1257,lv,liela māja",
    "x-windows-874,th,แมวตัวใหญ่",
    "windows-31j,ja,猫",
    "GBK,zh,图书馆"
  })
  void readsEveryEncodingWithAnyLineEnd(String charset, String language, String text)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(read(write(("first" + end + text + end).getBytes(charset)), "en", language))
          .isEqualTo("first\n" + text + "\n");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Größe",
    "windows-1252,un café à côté",
    "windows-1251,Большой дом стоит на берегу реки",
    "windows-1250,Příliš mnoho lidí čeká před nádražím na poslední vlak",
    "windows-31j,大きな猫が庭で寝ている",
    "GBK,我们的图书馆在学校的东边"
  })
  void readsASentenceOfAnUnknownLanguage(String charset, String text) throws IOException {
    assertThat(read(write(text.getBytes(charset)))).isEqualTo(text + "\n");
  }

  @ParameterizedTest
  @CsvSource({"windows-1258,vi,đươ\u0300ng", "windows-1251,de,чужой язык"})
  void asksForAnEncodingThatItCannotTell(String charset, String language, String text)
      throws IOException {
    Path path = write(text.getBytes(charset));
    assertThatThrownBy(() -> read(path, "en", language)).hasMessageContaining("--encoding");
  }

  @Test
  void findsTheFewLegacyWordsOfALongEnglishFile() throws IOException {
    String text = "the house of the king\n".repeat(2000) + "house\tдом\n";
    assertThat(read(write(text.getBytes("windows-1251")), "en", "ru").equals(text)).isTrue();
  }

  @Test
  void aNamedEncodingIsForFilesThatAreNotUnicode() throws IOException {
    Encoding.assume(Encoding.named("cp866").orElseThrow());
    try {
      assertThat(read(write("дом".getBytes("IBM866")), "ru")).isEqualTo("дом\n");
      assertThat(read(write("дом".getBytes(UTF_8)), "ru")).isEqualTo("дом\n");
    } finally {
      Encoding.assume(null);
    }
  }

  @Test
  void readsZstdWithASkippableFrameBeforeEachPart() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part : List.of("Bär\n", "Wolf\n")) {
      bytes.write(HexFormat.of().parseHex("502a4d18040000000d000000"));
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream("zstd", bytes)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    assertThat(read(write(bytes.toByteArray()))).isEqualTo("Bär\nWolf\n");
  }

  @Test
  void aTextMayBeginLikeZlib() throws IOException {
    assertThat(read(write("x^2 is a square".getBytes(UTF_8)))).isEqualTo("x^2 is a square\n");
  }

  @ParameterizedTest
  @CsvSource({"gz", "bzip2", "xz", "zstd"})
  void undoesCompressionWhateverTheName(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      out.write("\uFEFFBär\n".getBytes(UTF_8));
    }
    assertThat(read(write(bytes.toByteArray()))).isEqualTo("Bär\n");
    Path cut = write(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9));
    assertThatThrownBy(() -> read(cut))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void namesTheLineOfBadBytes() throws IOException {
    Path path = write("Größe für Bären\nÄpfel\n".getBytes(UTF_8));
    Files.write(path, new byte[] {'a', (byte) 0xFF, '\n'}, StandardOpenOption.APPEND);
    assertThatThrownBy(() -> read(path))
        .hasMessageContaining("file.txt, line 3")
        .hasMessageContaining("UTF-8");
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    Path spreadsheet = write("PK\3\4 sheet".getBytes(UTF_8));
    assertThatThrownBy(() -> read(spreadsheet)).hasMessageContaining("office file");
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> read(folder.resolve("none"))).hasMessageContaining("no such file");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path path = write("old".getBytes(UTF_8));
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    path,
                    out -> {
                      out.write('n');
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("file.txt");
  }
}
