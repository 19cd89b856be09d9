package dev.dragoman.internal.solr.cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.TranslatedClauses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.client.solrj.response.SolrResponseBase;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.response.SolrQueryResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Plays the search handler, with a small index in the place of each shard. */
class CoordinatorTest {
  private final ModifiableSolrParams params = new ModifiableSolrParams();
  private final ResponseBuilder builder =
      new ResponseBuilder(
          new SolrQueryRequestBase(null, params) {}, new SolrQueryResponse(), new ArrayList<>());
  private final Coordinator coordinator = new Coordinator(builder, true);
  private final List<String> reported = new ArrayList<>();

  @BeforeEach
  void deferToStage() {
    builder.outgoing = new ArrayList<>();
    coordinator.deferToStage();
  }

  private double documentsWith(String term) throws IOException {
    return coordinator
        .answer(new IndexQuestion.Term("text", new BytesRef(term)))
        .frequency()
        .documents();
  }

  /** A plan that is told from others by its one translated word. */
  private Planning.Planned planned(String mark) {
    Plan none = Plan.Fixed.NONE;
    return new Planning.Planned(
        new TranslatedClauses(
            Map.of(), Set.of(), false, none, none, none, none, false, List.of(mark)),
        () -> reported.add(mark));
  }

  private static ShardResponse responseOf(SolrQueryResponse answered) {
    SolrResponseBase body = new SolrResponseBase();
    body.setResponse(answered.getValues());
    ShardResponse response = new ShardResponse();
    response.setSolrResponse(body);
    return response;
  }

  private static ShardResponse answer(ShardRequest request, List<String> documents)
      throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig(new WhitespaceAnalyzer()))) {
      for (String text : documents) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        SolrQueryResponse answered = new SolrQueryResponse();
        ShardQuestions.answer(
            request.params.get(ShardQuestions.QUESTIONS),
            new LocalFacts(reader, LocalFacts.NO_PACKS),
            answered);
        return responseOf(answered);
      }
    }
  }

  /** Runs the stage against one shard with these documents, and returns the number of rounds. */
  private int runStage(String... documents) throws IOException {
    ShardRequest answered = null;
    while (!coordinator.askInStage(null, answered)) {
      answered = builder.outgoing.get(builder.outgoing.size() - 1);
      answered.responses = new ArrayList<>(List.of(answer(answered, List.of(documents))));
    }
    return builder.outgoing.size();
  }

  private Map<String, TranslatedClauses> sentPlans() {
    ShardRequest search = new ShardRequest();
    search.params = new ModifiableSolrParams();
    builder.components.forEach(each -> each.modifyRequest(builder, each, search));
    return PlanSender.receivedIn(search.params);
  }

  @Test
  void aDraftIsNeitherReportedNorSent() throws IOException {
    TranslatedClauses draft =
        coordinator.plan("dog", () -> planned("hund " + documentsWith("hund")));

    assertThat(draft.translated()).containsExactly("hund 0.0");
    assertThat(coordinator.mayBeIncomplete()).isTrue();
    assertThat(reported).isEmpty();
    assertThat(sentPlans()).isEmpty();
  }

  @Test
  void queriesShareARoundAndEachFinalPlanIsReportedOnceAndSent() throws IOException {
    Planning dog = () -> planned("hund " + documentsWith("hund"));
    coordinator.plan("dog", dog);
    coordinator.plan("cat", () -> planned("katze " + documentsWith("katze")));

    assertThat(runStage("hund katze", "hund")).isEqualTo(1);
    assertThat(coordinator.plan("dog", dog).translated()).containsExactly("hund 2.0");
    assertThat(reported).containsExactly("hund 2.0", "katze 1.0");
    assertThat(sentPlans().get("cat").translated()).containsExactly("katze 1.0");
    assertThat(coordinator.mayBeIncomplete()).isFalse();
  }

  @Test
  void aQuestionThatFollowsFromAnAnswerTakesAnotherRound() throws IOException {
    coordinator.plan(
        "dog",
        () -> planned(documentsWith("hund") > 0 ? "leine " + documentsWith("leine") : "none"));

    assertThat(runStage("hund", "leine")).isEqualTo(2);
    assertThat(reported).containsExactly("leine 1.0");
  }

  @Test
  void planningThatNeverStopsAskingIsCutOff() throws IOException {
    coordinator.plan(
        "dog", () -> planned("new " + documentsWith("term" + builder.outgoing.size())));

    assertThat(runStage("hund")).isEqualTo(24);
    assertThat(reported).containsExactly("new 0.0");
  }

  @Test
  void whatSeemsMissingIsAnErrorOnlyOnceTheShardsHaveAnswered() throws IOException {
    Planning planning =
        () -> {
          if (documentsWith("hund") == 0) {
            throw new BadInputException("No such document.");
          }
          return planned("found");
        };

    assertThat(coordinator.plan("dog", planning)).isEqualTo(TranslatedClauses.NOTHING);
    assertThatThrownBy(() -> runStage("katze")).hasMessage("No such document.");
  }

  @Test
  void noPlanIsSentToShardsThatDoNotAnswer() throws IOException {
    coordinator.plan("dog", () -> planned("hund " + documentsWith("hund")));
    coordinator.askInStage(null, null);
    ShardRequest asked = builder.outgoing.get(0);
    asked.responses = new ArrayList<>(List.of(responseOf(new SolrQueryResponse())));
    coordinator.plan("dog", () -> planned("from the own index"));

    assertThat(coordinator.askInStage(null, asked)).isTrue();
    assertThat(coordinator.isUnanswered()).isTrue();
    assertThat(sentPlans()).isEmpty();
  }

  @Test
  void questionsKeepTheFiltersAndAskForNoRows() throws IOException {
    params.set("fq", "group:staff").set("rows", 10);
    coordinator.plan("dog", () -> planned("hund " + documentsWith("hund")));
    coordinator.askInStage(null, null);

    SolrParams sent = builder.outgoing.get(0).params;
    assertThat(sent.getParams("fq")).containsExactly("group:staff", ShardQuestions.TRIGGER);
    assertThat(sent.get("rows")).isEqualTo("0");
  }
}
