package dev.dragoman.internal.solr.handling;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolrVersionsTest {
  @ParameterizedTest
  @CsvSource({
    "9, 9.4.0",
    "9, 9.10.1",
    "9, 9.7.0-vendor",
    "10, 10.0.0",
    "10, 10.1.0-SNAPSHOT",
    "10,"
  })
  void runsOnWhatItIsBuiltFor(int builtFor, String version) {
    Assertions.assertThatCode(() -> SolrVersions.check(builtFor, version))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "9, 9.3.0, this is Solr 9.3.0.",
    "9, 8.11.4, this is Solr 8.11.4.",
    "10, 11.0.0, this is Solr 11.0.0.",
    "9, 10.0.0, dragoman-solr10-VERSION.zip.",
    "10, 9.10.1, dragoman-solr-VERSION.zip."
  })
  void refusesAnyOtherAndNamesTheRightArchive(int builtFor, String version, String ending) {
    assertThatThrownBy(() -> SolrVersions.check(builtFor, version)).hasMessageEndingWith(ending);
  }
}
