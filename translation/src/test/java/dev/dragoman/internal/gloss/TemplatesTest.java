package dev.dragoman.internal.gloss;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplatesTest {
  @TempDir Path folder;

  @Test
  void aNameANumberOrATermIsExchangedAndNothingElse() throws IOException {
    new PackBuilder(LanguagePair.parse("de-en"), Reporter.SILENT)
        .addDictionary(
            Files.writeString(folder.resolve("terms.csv"), "Zeile,row\nSpalte,column\n"), 1)
        .build(folder.resolve("pack"));
    String source = "Mit F5 löschen Sie die Zeile ganz.";
    String translation = "F5 gets rid of the whole row.";
    try (Pack pack = Pack.open(folder.resolve("pack"))) {
      Function<String, Optional<String>> adapt =
          sentence ->
              Templates.adapt(sentence, source, translation, pack.translator(Language.of("de")));
      assertThat(adapt.apply("Mit F12 löschen Sie die Zeile ganz."))
          .contains("F12 gets rid of the whole row.");
      assertThat(adapt.apply("Mit F5 löschen Sie die Spalte ganz."))
          .contains("F5 gets rid of the whole column.");
      assertThat(adapt.apply("Mit F5 löschen Sie die Zeile nicht.")).isEmpty();
      assertThat(adapt.apply("Mit F5 kopieren Sie die Zeile ganz.")).isEmpty();
    }
    assertThat(
            new Templates<>(
                    List.of("Mit F5 löschen wir nichts, was jemand noch braucht.", source),
                    Function.identity())
                .closest("Mit F12 löschen Sie die Zeile ganz."))
        .containsExactly(source);
  }
}
