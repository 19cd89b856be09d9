package dev.dragoman.internal.formats.gettext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.internal.formats.Samples;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramMessagesTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {n, plural, one {# oar} other {# oars}}|{n, plural, one {# Ruder} other {# Riemen}}|oar=Ruder/oars=Riemen
          Buy {n, plural, =0 {nothing} =1 {a boat} other {boats}}|Kaufe {n, plural, other {Boote} one {ein Boot}}|Buy a boat=Kaufe ein Boot/Buy boats=Kaufe Boote
          the rower|{g, select, female {die Ruderin} other {der Ruderer}}|the rower=die Ruderin/the rower=der Ruderer
          {g, select, a {{n, plural, one {cat} other {cats}}} other {dog}}|{g, select, a {{n, plural, one {Katze} other {Katzen}}} other {Hund}}|cats=Katzen/cat=Katze/dog=Hund
          {n, plural, other {{{ n }} oars of {{who}}}}|{n, plural, other {{{ n }} Riemen von {{who}}}}|oars of=Riemen von
          {n, plural, other {the '{x}' oars}}|{n, plural, other {die '{x}' Riemen}}|the ' ' oars=die ' ' Riemen
          Hello {rowerName} and {{crew}} %1$s|Hallo {rowerName} und {{crew}} %1$s|Hello and=Hallo und
          &Save and e&xit|&Sichern und b&eenden|Save and exit=Sichern und beenden
          """)
  void branchesArePairsAndPlaceholdersGo(String english, String german, String pairs)
      throws IOException {
    assertThat(samples.pairs("a.po", "msgid \"" + english + "\"\nmsgstr \"" + german + "\"\n"))
        .containsExactly(pairs.split("/"));
    assertThat(samples.pairs("a.xlf", xliff(english, german))).containsExactly(pairs.split("/"));
  }

  @Test
  void proseInXliffStaysWhole() throws IOException {
    String english = "R&D gets $5, or 50% of {a, b}, at http://example.org/a_b?c&id=1 [sic].";
    String german = "F&E ist 100%ig sicher, dass 5 % der Boote sinken.";
    assertThat(samples.pairs("a.xlf", xliff(english, german)))
        .containsExactly(english + "=" + german);
  }

  @Test
  void aBrokenMessageTeachesNoSyntax() {
    assertThat(Branches.of("{n, plural, one {oar", "Ruder"))
        .containsExactly(new Branches.Pair("", ""));
  }

  @Test
  void anMoFileOverTheLimitIsRefusedUnread() throws IOException {
    Path file = samples.write("a.mo", "");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(257 << 20);
    }
    assertThatThrownBy(() -> samples.pairs(file, Samples.EN_DE))
        .hasMessageContaining("limit of 256 MB");
  }

  private static String xliff(String source, String target) {
    return "<xliff><file><trans-unit><source><![CDATA[%s]]></source><target><![CDATA[%s]]></target></trans-unit></file></xliff>"
        .formatted(source, target);
  }
}
