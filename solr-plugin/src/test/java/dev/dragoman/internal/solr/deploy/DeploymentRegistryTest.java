package dev.dragoman.internal.solr.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentRegistryTest {
  @ParameterizedTest
  @CsvSource({
    "/solr/packs, packs, /dragoman/files",
    "/disk2/mine, /disk2/mine, /dragoman/files",
    "/solr/shop/packs, packs, /dragoman/folders/_shop%2Fpacks",
    "/disk2/mine, packs, /dragoman/folders/_%2Fdisk2%2Fmine",
    "/solr, packs, /dragoman/folders/_"
  })
  void eachFolderHasItsOwnList(Path folder, String usual, String root) {
    assertThat(DeploymentRegistry.rootOf(Path.of("/solr"), folder, usual)).isEqualTo(root);
  }
}
