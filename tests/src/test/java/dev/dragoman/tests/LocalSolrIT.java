package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LocalSolrIT {
  /** Several times what a pipe holds. */
  private static final int DUMPED_BYTES = 256 << 10;

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void goesOnAfterThreadDumpsAndKeepsThem(@TempDir Path home) throws Exception {
    Path packs = Files.createDirectory(home.resolve("packs"));
    try (LocalSolr solr = LocalSolr.start(home, 0, packs, List.of())) {
      Path console = home.resolve("logs/console.log");
      while (Files.size(console) < DUMPED_BYTES) {
        assertThat(
                new ProcessBuilder("sh", "-c", "kill -QUIT " + solr.process().pid())
                    .start()
                    .waitFor())
            .isZero();
        assertThat(
                new SolrConnection(solr.coreUrl())
                    .select(new Params().set("q", "*:*"))
                    .has("response"))
            .isTrue();
      }
      assertThat(console).content().contains("Full thread dump");
    }
  }
}
