package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingIT {
  @TempDir Path folder;

  private Path write(String charset) throws IOException {
    return Files.write(folder.resolve("text.txt"), "Дом стоит у реки.\n".getBytes(charset));
  }

  @Test
  void aDetectedEncodingIsNamed() throws IOException {
    Cli result = Cli.run("segment", "topics", "--lang", "ru", write("windows-1251"));
    assertThat(result.out()).contains("стоит");
    assertThat(result.err()).contains("reading it as windows-1251", "--encoding");
  }

  @Test
  void aGivenEncodingIsObeyed() throws IOException {
    Cli result =
        Cli.run("segment", "topics", "--lang", "ru", "--encoding", "cp866", write("IBM866"));
    assertThat(result.out()).contains("стоит");
    assertThat(result.err()).doesNotContain("not Unicode");
    assertThat(Cli.refuse("detect", "--encoding", "dos?", write("IBM866"))).contains("not 'dos?'");
  }
}
