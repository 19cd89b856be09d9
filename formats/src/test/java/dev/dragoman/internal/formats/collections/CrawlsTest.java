package dev.dragoman.internal.formats.collections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.dragoman.internal.formats.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CrawlsTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private static final byte[] PAGE = "<p>Row.".getBytes(UTF_8);

  @Test
  void pagesMayBeSentInZstdOrBrotli() throws IOException {
    // Brotli may store a block as it is: a header with the length, the bytes, and an empty last
    // block.
    ByteArrayOutputStream brotli = new ByteArrayOutputStream();
    brotli.write(new byte[] {(byte) ((PAGE.length - 1) << 4), 0, 0x10});
    brotli.write(PAGE);
    brotli.write(3);
    assertThat(
            samples.text(
                samples.write("a.warc", Samples.warcRecord("a", "br", brotli.toByteArray()))))
        .isEqualTo("Row.");
    assertThat(
            samples.text(
                samples.write("b.warc", Samples.warcRecord("a", "zstd", Zstd.compress(PAGE)))))
        .isEqualTo("Row.");
  }

  @Test
  void aPageOverTheLimitIsSkippedWithTheLimit() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    archive.write(Samples.warcRecord("large", "zstd", Zstd.compress(new byte[65 << 20])));
    archive.write(Samples.warcRecord("small", "identity", PAGE));
    assertThat(samples.documents(samples.write("a.warc", archive.toByteArray()))).hasSize(1);
    assertThat(samples.warnings).singleElement().asString().contains("limit of 64 MB");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void aDocumentInBase64MayBeOneWord(int place) throws IOException {
    List<String> texts =
        IntStream.range(0, 8).mapToObj(i -> i == place ? "OK" : "Row the boat.").toList();
    String lines =
        texts.stream()
            .map(text -> Base64.getEncoder().encodeToString(text.getBytes(UTF_8)))
            .collect(Collectors.joining("\n"));
    assertThat(samples.documents(samples.write("text", lines)))
        .map(document -> document.fields().path("text").asText())
        .isEqualTo(texts);
  }
}
