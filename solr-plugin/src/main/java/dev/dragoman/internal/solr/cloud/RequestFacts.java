package dev.dragoman.internal.solr.cloud;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.index.IndexReader;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QueryLimits;
import org.jspecify.annotations.Nullable;

/**
 * What a request knows of the index. A single core answers as it is asked. A coordinator plans with
 * what it has, puts the open questions to all shards, and plans again until none is left; it then
 * sends the answers with the request, so that every shard builds the very same query.
 */
public final class RequestFacts implements IndexFacts {
  private static final String CONTEXT_KEY = RequestFacts.class.getName();
  private static final int MOST_ROUNDS = 12;

  private final SolrQueryRequest request;
  private final LocalFacts local;
  private final @Nullable ResponseBuilder coordinating;
  private final Map<Question, Map<String, Long>> known;
  private final Set<Question> open = new LinkedHashSet<>();

  /** Work that may be done again when more is known. */
  public interface Plan<T> {
    T make() throws IOException;
  }

  /** The request's time is up. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @SuppressWarnings("unchecked") // only this class writes the key
  public RequestFacts(SolrQueryRequest request, PackFolder.Lease lease) {
    this.request = request;
    local =
        new LocalFacts(
            request.getSearcher().getIndexReader(),
            pair -> lease.translator(pair.first(), pair.second(), false).table().sounds());
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    ResponseBuilder builder =
        info == null || info.getReq() != request ? null : info.getResponseBuilder();
    coordinating =
        builder != null && builder.isDistributed() && builder.shards != null ? builder : null;
    String sent = isShard(request) ? request.getParams().get(FactCodec.ANSWERS) : null;
    // A request may have several queries, which share what is known.
    known =
        (Map<Question, Map<String, Long>>)
            request
                .getContext()
                .computeIfAbsent(
                    CONTEXT_KEY,
                    unused -> sent == null ? new LinkedHashMap<>() : FactCodec.decode(sent));
  }

  public static boolean isShard(SolrQueryRequest request) {
    return request.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  @Override
  public IndexReader.@Nullable CacheHelper cacheHelper() {
    return coordinating != null || request.getParams().get(FactCodec.ANSWERS) != null
        ? null
        : local.cacheHelper();
  }

  @Override
  public Map<String, Long> answer(Question question) throws IOException {
    Map<String, Long> answer = known.get(question);
    if (answer != null) {
      return answer;
    }
    if (QueryLimits.getCurrentLimits().maybeExitWithPartialResults("clir")) {
      throw new OutOfTime();
    }
    if (coordinating == null) {
      return local.answer(question);
    }
    open.add(question);
    return Map.of();
  }

  /** Whether nothing that the plan has asked so far is still unanswered. */
  public boolean isComplete() {
    return open.isEmpty();
  }

  /** A list that is worked out once for the request, and that shards get with the answers. */
  public List<String> settled(String name, Plan<List<String>> plan) throws IOException {
    Question question = new Question(Question.Kind.FIELDS, "", name);
    if (!known.containsKey(question)) {
      known.put(
          question,
          plan.make().stream()
              .collect(Collectors.toMap(item -> item, item -> 1L, (first, again) -> first)));
    }
    return known.get(question).keySet().stream().sorted().toList();
  }

  /** Makes the plan with all the answers that it needs. */
  public <T> T complete(Plan<T> plan) throws IOException {
    for (int round = 1; ; round++) {
      T result = null;
      try {
        result = plan.make();
      } catch (BadInputException e) {
        // What seems to be missing may be on a shard that has not been asked yet.
        if (open.isEmpty()) {
          throw e;
        }
      }
      if (coordinating == null || (result != null && (open.isEmpty() || round >= MOST_ROUNDS))) {
        if (coordinating != null) {
          request.setParams(
              new ModifiableSolrParams(request.getParams())
                  .set(FactCodec.ANSWERS, FactCodec.encode(known)));
        }
        return Objects.requireNonNull(result);
      }
      askShards(coordinating);
    }
  }

  private void askShards(ResponseBuilder builder) {
    open.forEach(question -> known.put(question, new TreeMap<>()));
    ShardRequest asking = new ShardRequest();
    asking.shards = builder.shards;
    asking.actualShards = builder.shards;
    ShardHandler shards = request.getCoreContainer().getShardHandlerFactory().getShardHandler();
    String questions =
        FactCodec.encode(
            open.stream().collect(Collectors.toMap(question -> question, question -> Map.of())));
    open.clear();
    for (String shard : builder.shards) {
      ModifiableSolrParams params =
          new ModifiableSolrParams()
              .set(
                  CommonParams.QT,
                  request
                      .getParams()
                      .get(
                          ShardParams.SHARDS_QT,
                          String.valueOf(
                              request.getContext().getOrDefault(CommonParams.PATH, "/select"))))
              .set(CommonParams.Q, "*:*")
              .set(CommonParams.FQ, "{!clir cache=false}")
              .set(CommonParams.ROWS, 0)
              .set(CommonParams.DISTRIB, false)
              .set(ShardParams.IS_SHARD, true)
              .set(CommonParams.HEADER_ECHO_PARAMS, "none")
              .set(FactCodec.QUESTIONS, questions);
      shards.submit(asking, shard, params);
    }
    shards.takeCompletedIncludingErrors();
    for (ShardResponse response : asking.responses) {
      if (response.getException() == null) {
        FactCodec.decode(
                String.valueOf(response.getSolrResponse().getResponse().get(FactCodec.ANSWERS)))
            .forEach(
                (question, answer) ->
                    answer.forEach(
                        (key, count) ->
                            Objects.requireNonNull(known.get(question))
                                .merge(key, count, Long::sum)));
      } else if (!"true".equals(request.getParams().get(ShardParams.SHARDS_TOLERANT))) {
        throw response.getException() instanceof SolrException refusal
            ? refusal
            : new SolrException(ErrorCode.SERVICE_UNAVAILABLE, response.getException());
      }
    }
  }

  /** If this request is a coordinator's questions, answers them and returns true. */
  public boolean answerCoordinator() throws IOException {
    String questions = isShard(request) ? request.getParams().get(FactCodec.QUESTIONS) : null;
    if (questions != null) {
      Map<Question, Map<String, Long>> answers = FactCodec.decode(questions);
      for (Map.Entry<Question, Map<String, Long>> entry : answers.entrySet()) {
        entry.setValue(local.answer(entry.getKey()));
      }
      NamedList<Object> response = SolrRequestInfo.getRequestInfo().getRsp().getValues();
      response.remove(FactCodec.ANSWERS);
      response.add(FactCodec.ANSWERS, FactCodec.encode(answers));
    }
    return questions != null;
  }
}
