package dev.dragoman.internal.solr.handling;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolrVersionsTest {
  @ParameterizedTest
  @CsvSource({
    "9.4.0, true",
    "9.10.1, true",
    "9.7.0-vendor, true",
    "9.3.0, false",
    "8.11.4, false",
    "10.0.0, false"
  })
  void refusesWhatItCannotRunOn(String version, boolean runs) {
    Throwable refusal = Assertions.catchThrowable(() -> SolrVersions.check(version));
    assertThat(refusal == null ? "" : refusal.getMessage())
        .isEqualTo(
            runs
                ? ""
                : "This jar of Dragoman runs on Solr 9.4 to 9.10, and this is Solr "
                    + version
                    + ".");
  }
}
