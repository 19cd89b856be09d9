package dev.dragoman.internal.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.alignment.Bead;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.internal.formats.bitext.ReviewedPairs;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConfirmedPairsTest {
  private final ConfirmedPairs confirmed =
      new ConfirmedPairs(sentences("Yes.", "Row.", "Yes."), sentences("Ja.", "Rudere.", "Ja."));

  private static List<Sentence> sentences(String... texts) {
    return Stream.of(texts).map(text -> new Sentence(text, false)).toList();
  }

  private List<String> applied(List<Bead> beads) throws IOException {
    return confirmed.applyTo(beads, (source, target) -> List.of()).stream()
        .map(Bead::toString)
        .toList();
  }

  @Test
  void theRowsAboveTellWhichOfTwoEqualSentencesIsMeant() throws IOException {
    confirmed.add(new ReviewedPairs.Row("Yes.", "Ja.", 3, List.of(List.of("Row.", "Rudere."))));
    assertThat(
            applied(
                IntStream.range(0, 3).mapToObj(i -> new Bead(i, i + 1, i, i + 1, 0.5, 0)).toList()))
        .containsExactly("[0]:[0]:0.5000", "[1]:[1]:0.5000", "[2]:[2]:1.0000");
  }

  @Test
  void aLoneSentenceLeavesItsBeadAndTheRestStaysPaired() throws IOException {
    confirmed.add(new ReviewedPairs.Row("Row.", "", 1, List.of()));
    assertThat(applied(List.of(new Bead(0, 1, 0, 2, 0.5, 0), new Bead(1, 3, 2, 3, 0.5, 0))))
        .containsExactly("[0]:[0, 1]:0.5000", "[1]:[]:1.0000", "[2]:[2]:0.5000");
  }
}
