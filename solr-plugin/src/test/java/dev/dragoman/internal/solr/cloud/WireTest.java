package dev.dragoman.internal.solr.cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.wire.Wire;
import dev.dragoman.seeds.Seeded;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

class WireTest {
  private static Arbitrary<Plan> plans() {
    Arbitrary<String> texts = Arbitraries.of("", "Haus", "火山", "😀\t\0");
    Arbitrary<Plan> leaves =
        Arbitraries.oneOf(
            Arbitraries.of(Plan.Fixed.ALL, Plan.Fixed.NONE, new Plan.Given(7)),
            texts.map(text -> new Plan.Terms(WeightedTerms.of("text", text, null, null))),
            texts.map(
                text ->
                    new Plan.Terms(
                        WeightedTerms.of(
                            "text",
                            text,
                            new WeightedTerms.Statistics(
                                new Frequency(0.1, 3), new Frequency(9, 1e12)),
                            new Relevance(Double.POSITIVE_INFINITY, 0.3)))),
            texts.map(
                text ->
                    new Plan.Near(
                        "text",
                        List.of(List.of(new BytesRef(text), new BytesRef(new byte[] {-1}))),
                        5)),
            texts.map(
                text ->
                    new Plan.Framed(
                        "text", List.of(new BytesRef(text)), List.of(new Frame("ohne ", "")))),
            texts.map(
                text -> new Plan.Typed(Map.of("title", 0.1f), text, Plan.Typed.UNQUOTED, true)));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            inner
                .list()
                .ofMaxSize(3)
                .flatMap(
                    some ->
                        Arbitraries.of(
                            Plan.sum(some).times(0.3f),
                            Plan.best(some, 0.1f).where(Plan.Fixed.ALL))),
        0,
        3);
  }

  @Provide
  Arbitrary<PlanSender.Sent> sent() {
    return plans().map(WireTest::sending);
  }

  private static PlanSender.Sent sending(Plan plan) {
    return new PlanSender.Sent(
        Map.of(
            "q",
            new TranslatedClauses(
                Map.of("text", 2f),
                Set.of("text"),
                false,
                plan,
                Plan.Fixed.NONE,
                Plan.Fixed.NONE,
                Plan.Fixed.NONE,
                true,
                List.of("kettle"))));
  }

  @Seeded
  @Property(tries = 300)
  void aPlanArrivesAsItWasSent(@ForAll("sent") PlanSender.Sent sent) {
    assertThat(Wire.decode(Wire.encode(sent), PlanSender.Sent.class)).isEqualTo(sent);
  }

  @Test
  void everyQuestionAndAnswerArrives() {
    List<IndexQuestion<?>> questions =
        List.of(
            new IndexQuestion.Finds(Plan.Fixed.ALL),
            new IndexQuestion.Fields(),
            new IndexQuestion.Languages("lang"),
            new IndexQuestion.Inflections("f", "de", "a"),
            new IndexQuestion.Together("f", 1, List.of("a", "b")),
            new IndexQuestion.Name("f", "en-ja", "Kyoto"),
            new IndexQuestion.Field("f"),
            new IndexQuestion.Term("f", new BytesRef("a")),
            new IndexQuestion.Stored("id", "1"),
            new IndexQuestion.Similar("f", "de", List.of("haus")),
            new IndexQuestion.Compounds("f", "en-de", List.of("hund"), "dog"),
            new IndexQuestion.Phrase("f", List.of(new BytesRef("a")), List.of(0), 1, false));
    assertThat(questions)
        .hasSameSizeAs(
            Stream.of(IndexQuestion.class.getDeclaredClasses()).filter(Class::isRecord).toList());
    List<Object> answers =
        List.of(
            true,
            Map.of("f", 1L),
            Map.of("de", 1L),
            Map.of("ab", 3L),
            Map.of(new IndexQuestion.Together.Pair(0, 1), 2L),
            Map.of("京都", new IndexQuestion.Name.Spelled(1.5, new Frequency(1, 2))),
            new IndexQuestion.Field.Statistics(new Frequency(1, 2), true),
            new IndexQuestion.Term.Presence(new Frequency(1, 2), false),
            Map.of("text", List.of("one", "two")),
            Map.of("haus", 3L),
            List.of(
                new IndexQuestion.Compounds.Family(
                    Part.Kind.NOVEL,
                    true,
                    List.of(new IndexQuestion.Compounds.Member("wachhund", 1)))),
            true);
    assertThat(
            Wire.decode(
                    Wire.encode(new ShardQuestions.Asked(questions)), ShardQuestions.Asked.class)
                .questions())
        .isEqualTo(questions);
    assertThat(
            Wire.decode(
                Wire.encode(answers, ShardQuestions.typesOfAnswers(questions)),
                ShardQuestions.typesOfAnswers(questions),
                true))
        .isEqualTo(answers);
  }

  @Test
  void whatIsTooDeepOrTooLargeIsRefused() {
    Plan deep =
        Stream.iterate(Plan.Fixed.ALL, plan -> plan.times(2)).skip(700).findFirst().orElseThrow();
    for (Plan plan :
        List.of(deep, new Plan.Best(Collections.nCopies(1_100_000, Plan.Fixed.ALL), 0))) {
      assertThatThrownBy(() -> Wire.decode(Wire.encode(sending(plan)), PlanSender.Sent.class))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("too large, or nested too deep");
    }
  }

  @Seeded
  @Property(tries = 300)
  void aCutParameterIsBadInput(@ForAll("sent") PlanSender.Sent sent) {
    String text = Wire.encode(sent);
    assertThatThrownBy(
            () -> Wire.decode(text.substring(0, text.length() / 2), PlanSender.Sent.class))
        .isInstanceOf(BadInputException.class);
  }
}
