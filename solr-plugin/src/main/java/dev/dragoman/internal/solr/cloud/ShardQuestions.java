package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.wire.Wire;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/** One round of a coordinator's questions, on their way to the shards and back. */
final class ShardQuestions {
  static final String QUESTIONS = "_clir_questions_";

  /** Brings the parser into a request whose other queries may not need it until later. */
  static final String TRIGGER = "{!clir cache=false v=questions}";

  private static final String ANSWERS = "_clir_answers_";

  /** Facets stay on, with no hits to count, since they decide which filters hide. */
  private static final List<String> SPARED =
      List.of("hl", "spellcheck", "mlt", "expand", "group", "terms", "debug", "debugQuery");

  final ShardRequest request = new ShardRequest();
  private final List<IndexQuestion<?>> questions;

  /** What is sent. */
  public record Asked(List<IndexQuestion<?>> questions) {}

  /**
   * The shards get the request itself with no rows, so the same handler applies the same filters.
   */
  ShardQuestions(List<IndexQuestion<?>> questions, SolrParams asked, boolean hasParser) {
    this.questions = questions;
    request.purpose = ShardRequest.PURPOSE_PRIVATE;
    request.params = withoutResults(asked).set(QUESTIONS, Wire.encode(new Asked(questions)));
    if (hasParser) {
      request.params.add(CommonParams.FQ, TRIGGER);
    }
  }

  static ModifiableSolrParams withoutResults(SolrParams asked) {
    ModifiableSolrParams params = new ModifiableSolrParams(asked);
    params.remove(CursorMarkParams.CURSOR_MARK_PARAM);
    SPARED.forEach(name -> params.set(name, false));
    return params.set(CommonParams.START, 0).set(CommonParams.ROWS, 0);
  }

  /** Asks and waits, as Solr's search handler would. It is for setups without the component. */
  void askNow(ResponseBuilder builder) {
    SolrQueryRequest asking = builder.req;
    ShardHandler shards = asking.getCoreContainer().getShardHandlerFactory().getShardHandler();
    request.actualShards = builder.shards;
    request.responses = new ArrayList<>();
    for (String shard : builder.shards) {
      ModifiableSolrParams params = new ModifiableSolrParams(request.params);
      params.remove(ShardParams.SHARDS);
      params
          .set(CommonParams.DISTRIB, false)
          .set(ShardParams.IS_SHARD, true)
          .set(ShardParams.SHARDS_PURPOSE, request.purpose)
          .set(
              CommonParams.NOW,
              Long.toString(SolrRequestInfo.getRequestInfo().getNOW().toInstant().toEpochMilli()))
          .set(
              CommonParams.QT,
              params.get(
                  ShardParams.SHARDS_QT, Objects.requireNonNullElse(asking.getPath(), "/select")));
      shards.submit(request, shard, params);
    }
    await(shards, asking);
  }

  /** Waits for all responses to one request. A failure is thrown unless the asker tolerates it. */
  static void await(ShardHandler shards, SolrQueryRequest asking) {
    boolean tolerant =
        StrUtils.parseBool(asking.getParams().get(ShardParams.SHARDS_TOLERANT), false);
    ShardResponse last =
        tolerant ? shards.takeCompletedIncludingErrors() : shards.takeCompletedOrError();
    if (!tolerant && last != null && last.getException() != null) {
      shards.cancelAll();
      throw last.getException() instanceof SolrException refusal
          ? refusal
          : new SolrException(ErrorCode.SERVER_ERROR, last.getException());
    }
  }

  /** Whether some shard could not be asked. */
  boolean isPartial() {
    return request.responses.stream().anyMatch(response -> response.getException() != null);
  }

  /** The merged answers; null if a shard ran the request without coming to the parser. */
  @Nullable Map<IndexQuestion<?>, Object> answers() {
    Map<IndexQuestion<?>, Object> merged = new HashMap<>();
    questions.forEach(question -> merged.put(question, question.none()));
    // In a fixed order, so that the answer does not depend on which shard was faster.
    for (ShardResponse response :
        request.responses.stream()
            .filter(each -> each.getException() == null)
            .sorted(Comparator.comparing(ShardResponse::getShard))
            .toList()) {
      if (!(response.getSolrResponse().getResponse().get(ANSWERS) instanceof String text)) {
        return null;
      }
      Iterator<Object> answers = Wire.decode(text, typesOfAnswers(questions), true).iterator();
      questions.forEach(
          question ->
              merged.compute(
                  question,
                  (asked, sum) -> merge(asked, Objects.requireNonNull(sum), answers.next())));
    }
    return merged;
  }

  @SuppressWarnings("unchecked") // both were read as the type of this question's answer
  private static <A> A merge(IndexQuestion<A> question, Object one, Object other) {
    return question.merge((A) one, (A) other);
  }

  /** Puts a shard's answers into its response. */
  static void answer(String text, IndexFacts facts, SolrQueryResponse response) throws IOException {
    List<IndexQuestion<?>> questions = Wire.decode(text, Asked.class).questions();
    List<Object> answers = new ArrayList<>();
    for (IndexQuestion<?> question : questions) {
      answers.add(answerInTime(question, facts));
    }
    response.add(ANSWERS, Wire.encode(answers, typesOfAnswers(questions)));
  }

  private static Object answerInTime(IndexQuestion<?> question, IndexFacts facts)
      throws IOException {
    try {
      WorkLimit.check();
      return facts.answer(question);
    } catch (WorkLimit.Reached late) {
      // The response says that it is partial.
      return question.none();
    }
  }

  static List<Type> typesOfAnswers(List<IndexQuestion<?>> questions) {
    Map<Class<?>, Type> types = new HashMap<>();
    return questions.stream()
        .map(question -> types.computeIfAbsent(question.getClass(), ShardQuestions::typeOfAnswer))
        .toList();
  }

  private static Type typeOfAnswer(Class<?> question) {
    Type asked = question.getGenericInterfaces()[0];
    return asked instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[0]
        : typeOfAnswer((Class<?>) asked);
  }
}
