package dev.dragoman.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArticleMatcherTest {
  private static final LocalDate DAY = LocalDate.of(2020, 1, 10);

  @TempDir Path folder;
  private final List<Article> sources = new ArrayList<>();
  private final List<Article> targets = new ArrayList<>();
  private Pack pack;
  private ArticleMatcher matcher;

  /** Articles 10 to 29 have counterparts, which appear up to 19 days later. */
  @BeforeEach
  void makeArticles() throws IOException {
    MadeUpText text = new MadeUpText(2);
    for (int i = 0; i < 40; i++) {
      List<List<String>> pairs = Stream.generate(text::next).limit(8).toList();
      if (i < 30) {
        sources.add(
            new Article(
                "a" + i,
                pairs.stream().map(pair -> pair.get(0)).collect(Collectors.joining(" ")),
                DAY,
                "news"));
      }
      if (i >= 10) {
        targets.add(
            new Article(
                "b" + i,
                pairs.stream().skip(1).map(pair -> pair.get(1)).collect(Collectors.joining(" ")),
                DAY.plusDays(i - 10),
                i == 11 ? "sport" : "news"));
      }
    }
    pack = MadeUpText.pack(folder);
    matcher = new ArticleMatcher(MadeUpText.PAIR, pack.translator(MadeUpText.PAIR.first()));
  }

  @AfterEach
  void closePack() throws IOException {
    pack.close();
  }

  private List<String> match(ArticleMatcher with, Reporter reporter) throws IOException {
    return with.match(sources, targets, reporter).pairs(ArticleMatcher.DEFAULT_THRESHOLD).stream()
        .map(pair -> pair.source().id() + pair.target().id())
        .toList();
  }

  @Test
  void pairsOnlyCounterpartsAndEachOnce() throws IOException {
    targets.add(new Article("twin", targets.get(0).text(), DAY, "news"));
    assertThat(match(matcher, Reporter.SILENT))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(10, 30).filter(i -> i != 11).mapToObj(i -> "a" + i + "b" + i).toList());
    assertThat(match(matcher.withinDays(2), Reporter.SILENT))
        .containsExactlyInAnyOrder("a10b10", "a12b12");
  }

  @Test
  void anotherNumberInTheTitleCostsAPairMuch() throws IOException {
    Article source = new Article("a", "2023\n\n" + sources.get(10).text());
    List<ArticlePair> pairs =
        matcher
            .rank(
                source,
                Stream.of("2024", "2023")
                    .map(year -> new Article(year, year + "\n\n" + targets.get(0).text()))
                    .toList())
            .pairs(ArticleMatcher.DEFAULT_THRESHOLD);
    assertThat(pairs).map(pair -> pair.target().id()).containsExactly("2023");
  }

  @Test
  void aCandidateGoesToTheRivalThatItTranslates() throws IOException {
    Article rival = sources.get(10);
    String most = rival.text().substring(0, rival.text().length() * 3 / 4);
    Article sibling =
        new Article("s", most + sources.get(0).text().substring(0, rival.text().length() / 4));
    assertThat(
            matcher
                .rank(sibling, targets.subList(0, 1), List.of(rival))
                .pairs(ArticleMatcher.DEFAULT_THRESHOLD))
        .isEmpty();
    assertThat(
            matcher
                .rank(rival, targets.subList(0, 1), List.of(sibling))
                .pairs(ArticleMatcher.DEFAULT_THRESHOLD))
        .hasSize(1);
  }

  @Test
  void anUntranslatedCopyIsNoCounterpart() throws IOException {
    assertThat(matcher.rank(sources.get(0), List.of(sources.get(0))).pairs(0)).isEmpty();
  }

  @Test
  void alignsThePairsSentences() throws IOException {
    ArticleMatches matches = matcher.rank(sources.get(10), targets.subList(0, 3));
    ArticlePair best = matches.pairs(0).get(0);
    assertThat(best.target().id()).isEqualTo("b10");
    assertThat(matches.sentences(best))
        .hasSize(7)
        .allMatch(pair -> pair.source().length() == pair.target().length() && pair.score() > 0);
  }

  @Test
  void resumesFromAJournalThatWasCutAnywhere() throws IOException {
    Path state = folder.resolve("state");
    List<String> expected = match(matcher.resumingFrom(state), Reporter.SILENT);
    byte[] whole = Files.readAllBytes(state);
    List<String> said = new ArrayList<>();
    Reporter listener =
        new Reporter() {
          @Override
          public void warn(String message) {}

          @Override
          public void status(String message) {
            said.add(message);
          }
        };
    for (int length : new int[] {7, whole.length / 2, whole.length - 1}) {
      Files.write(state, Arrays.copyOf(whole, length));
      assertThat(match(matcher.resumingFrom(state), listener)).isEqualTo(expected);
    }
    targets.add(new Article("new", "Qnono."));
    assertThat(match(matcher.resumingFrom(state), listener))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(said).hasSize(2).last().asString().contains("29 of 30");
    assertThatThrownBy(() -> match(matcher.resumingFrom(folder.resolve("glossary.tsv")), listener))
        .hasMessageContaining("left alone");
  }
}
