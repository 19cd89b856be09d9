package dev.dragoman.internal.gloss;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.seeds.SeededTest;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlosserTest {
  @TempDir Path folder;

  private Pack pack(String pair, String entries) throws IOException {
    new PackBuilder(LanguagePair.parse(pair), Reporter.SILENT)
        .addDictionary(Files.writeString(folder.resolve("terms.csv"), entries), 1)
        .build(folder.resolve("pack"));
    return Pack.open(folder.resolve("pack"));
  }

  @Test
  void theQueryAndTheNeighboursChooseAmongTranslations() throws IOException {
    try (Pack pack =
        pack(
            "de-en", "Schloss,castle,3\nSchloss,lock,2\nTür,door,1\nTürverschluss,door lock,1\n")) {
      Translator translator = pack.translator(Language.of("de"));
      assertThat(new Glosser(translator, Set.of()).gloss("das Schloss").text())
          .isEqualTo("The castle");
      assertThat(new Glosser(translator, Set.of("lock")).gloss("das Schloss").text())
          .isEqualTo("The lock");
      assertThat(new Glosser(translator, Set.of()).gloss("das Schloss an der Tür.").text())
          .isEqualTo("The lock on the door.");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ja-en, 変更できなくなります, not",
    "ja-en, 変更しません。, not",
    "de-en, Änderung nie möglich, not",
    "de-en, Änderung nicht möglich, not",
    "fr-en, Il ne change jamais, not",
    "fr-en, Il ne change pas, not",
    "pl-en, Nie zmiana, not",
    "en-de, It doesn’t change, nicht"
  })
  void aNegationIsKeptOnce(String pair, String text, String not) throws IOException {
    String entries =
        Map.of(
                "ja-en",
                "変更,change\n",
                "de-en",
                "Änderung möglich,changeable\n",
                "fr-en",
                "change,changes\n",
                "pl-en",
                "zmiana,change\n",
                "en-de",
                "change,ändern\n")
            .get(pair);
    try (Pack pack = pack(pair, entries)) {
      assertThat(
              pack.translator(LanguagePair.parse(pair).first())
                  .gloss(text)
                  .toLowerCase(Locale.ROOT)
                  .split("\\W+"))
          .containsOnlyOnce(not);
    }
  }

  @SeededTest
  void japaneseIsReorderedAndAnyTextKeepsItsOffsets(Random random) throws IOException {
    try (Pack pack = pack("ja-en", "猫,cat\n魚,fish\n食べる,eats\n庭,garden\n")) {
      Glosser glosser = new Glosser(pack.translator(Language.of("ja")), Set.of());
      assertThat(glosser.gloss("猫が庭で魚を食べる。").text()).isEqualTo("Cat eats fish in garden.");
      List<String> parts =
          List.of("猫", "が", "の", "を", "、", "。", " ", "Solr", "6.5", "😀", "「", "食べない", "\n", "㍻");
      for (int round = 0; round < 300; round++) {
        String text =
            random
                .ints(random.nextInt(12), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
        BitSet used = new BitSet();
        for (Gloss.Piece piece : glosser.gloss(text).phrases()) {
          assertThat(used.get(piece.start(), piece.end()).isEmpty() && piece.end() <= text.length())
              .as(text)
              .isTrue();
          used.set(piece.start(), piece.end());
        }
      }
    }
  }

  @Test
  void namesMarkupAndTheReadersOwnLanguageStayAsTheyAre() throws IOException {
    try (Pack pack =
        pack(
            "de-en",
            "Löss,loess\n"
                + "Verlust,loss,9\n"
                + "Platte,disk\n"
                + "Platz,space\n"
                + "OpenPGP,concert\n"
                + "Datei,file\n"
                + "Tür,door\n")) {
      Translator translator = pack.translator(Language.of("de"));
      assertThat(translator.gloss("Die Tür: loss of disk space"))
          .isEqualTo("The door: loss of disk space");
      assertThat(translator.gloss("Die Datei OpenPGP")).isEqualTo("The file OpenPGP");
      assertThat(translator.gloss("Die Datei datei.txt <Platz a=1> Platz"))
          .isEqualTo("The file datei.txt <Platz a=1> space");
      assertThat(translator.gloss("Die Datei: <b>rm -rf /tmp/platz</b> Platz"))
          .isEqualTo("The file: <b> rm -rf /tmp/platz </b> space");
      assertThat(translator.gloss("Die Tür, Dr. Platz")).endsWith("Platz");
    }
  }
}
