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
    "Big5,zh,這是一個圖書館"
  })
  void readsEveryEncodingWithAnyLineEnd(String charset, String language, String text)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(read(write(("first" + end + text + end).getBytes(charset)), "en", language))
          .isEqualTo("first\n" + text + "\n");
    }
  }

  @ParameterizedTest
  @CsvSource({"gz", "bzip2", "xz"})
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
