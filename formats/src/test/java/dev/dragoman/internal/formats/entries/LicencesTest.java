package dev.dragoman.internal.formats.entries;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LicencesTest {
  @Test
  void quotesWhatTheSourceSays() {
    assertThat(
            Licences.in(
                "A word list.\n\n"
                    + "Availability:\n"
                    + "  Licensed under the Harbour Licence\n"
                    + "  ver. 7. Ask first."))
        .isEqualTo("Licensed under the Harbour Licence ver. 7");
    assertThat(
            Licences.in(
                "Files: debian/*\nLicense: MIT\n\nFiles: *\nCopyright: 2020\nLicense: GPL-2+\n"))
        .isEqualTo("GPL-2+");
    assertThat(Licences.in("{\n \"name\": \"x\",\n \"license\": \"ISC\"\n}")).isEqualTo("ISC");
    assertThat(Licences.in("A word list.")).isEqualTo(Licences.NOT_STATED);
  }
}
