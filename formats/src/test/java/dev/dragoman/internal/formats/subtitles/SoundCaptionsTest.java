package dev.dragoman.internal.formats.subtitles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundCaptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [oars splash] ANNA: Row faster.|Row faster.
          OLD MAN (shouting): Row! BOY: Why?|Row! Why?
          Anna (on radio): (coughs) Land here. (laughs)|Land here.
          ♪ ♪ >> Row your boat ♪|Row your boat
          *yawns* Good night.|Good night.
          （ため息）行こう|行こう
          (gulls cry)|``
          Listen: the WHO (a health body) calls at 10:30.|Listen: the WHO (a health body) calls at 10:30.
          HERE IS THE PLAN: ROW.|HERE IS THE PLAN: ROW.
          """)
  void onlyWhatIsSpokenStays(String subtitle, String spoken) {
    assertThat(SoundCaptions.strip(subtitle)).isEqualTo(spoken);
  }
}
