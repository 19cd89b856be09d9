package dev.dragoman.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

class PackedAlternativesTest {
  @Test
  void givesBackTermsPhrasesAndBlockedTermsInTheirOrder() {
    BytesRef ear = new BytesRef("耳");
    List<Alternative> all =
        List.of(
            Alternative.of(new BytesRef("stuhl")),
            new Alternative(List.of(new BytesRef("rot"), new BytesRef("wein")), List.of(0, 1), 1),
            Alternative.of(new BytesRef("")),
            Alternative.of(ear).unless(List.of(new Alternative.Blocker(new BytesRef("木耳"), -1))),
            Alternative.of(ear));

    assertThat(new PackedAlternatives(all)).containsExactlyElementsOf(all).hasSameHashCodeAs(all);
  }
}
