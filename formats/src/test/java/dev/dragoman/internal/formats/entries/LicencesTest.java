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
            Licences.ofPackage(
                "Files: debian/*\nLicense: MIT\n\nFiles: *\nCopyright: 2020\nLicense: GPL-2+\n",
                "x"))
        .isEqualTo("GPL-2+");
    assertThat(Licences.ofPackage("{\n \"license\": \"ISC\"\n}", "x")).isEqualTo("ISC");
    assertThat(Licences.in("A word list.")).isEqualTo(Licences.NOT_STATED);
  }

  @Test
  void namesEveryLicenceOfALongStatement() {
    assertThat(
            Licences.in(
                "You may use it under both the GNU General Public License, version 3\n"
                    + " (GPLv3) and the GNU Affero General Public License, version 3."))
        .isEqualTo("GPL 3, AGPL 3");
    assertThat(
            Licences.in(
                "The program is GPL-3.0+. Its text has the GNU Free\n"
                    + " Documentation License ver. 1.2 or any later version."))
        .isEqualTo("GPL 3.0 or later, GFDL 1.2 or later");
    assertThat(Licences.in("Creative Commons Attribution-NonCommercial-ShareAlike 4.0"))
        .isEqualTo("CC BY-NC-SA 4.0");
    assertThat(
            Licences.ofPackage(
                "Files: *\nLicense: MIT\n\nFiles: a-b/*\nCopyright: x\n y\nLicense: GPL-2\n",
                "dict-a-b"))
        .isEqualTo("GPL-2");
  }
}
