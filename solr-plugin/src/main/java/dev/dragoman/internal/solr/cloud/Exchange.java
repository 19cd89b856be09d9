package dev.dragoman.internal.solr.cloud;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.solr.handling.RequestLimits;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOSupplier;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code clir} queries of one request know of the index, and who plans them. A single core
 * plans as it parses. A {@link Coordinator} plans for its shards, which only answer its questions
 * and then take its plans. Not thread-safe.
 */
public final class Exchange {
  private final SolrQueryRequest request;
  private final @Nullable Coordinator coordinator;
  private final @Nullable Delegation delegation;
  private final @Nullable SolrQueryResponse response;
  private final RequestView view;

  private final Map<String, List<String>> computed = new HashMap<>();
  private @Nullable Map<String, TranslatedClauses> received;
  private boolean answered;

  private Exchange(SolrQueryRequest request, @Nullable List<Query> filters) {
    this.request = request;

    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    boolean current = info != null && request.equals(info.getReq());
    ResponseBuilder builder = current ? info.getResponseBuilder() : null;
    response = current ? info.getRsp() : null;
    ResponseBuilder distributed =
        builder != null && builder.isDistributed() && builder.shards != null ? builder : null;
    delegation = distributed == null ? null : Delegation.of(distributed);
    coordinator =
        distributed == null || delegation != null
            ? null
            : new Coordinator(distributed, request.getCore().getQueryPlugin("clir") != null);
    view = filters != null ? new RequestView(request, filters) : new RequestView(request, builder);
  }

  public static Exchange of(SolrQueryRequest request) {
    return (Exchange)
        request.getContext().computeIfAbsent(Exchange.class, unused -> new Exchange(request, null));
  }

  /**
   * Applies filters to an internal request, in place of those in its parameters. It then sees only
   * the documents that they allow.
   */
  public static void applyFilters(SolrQueryRequest request, List<Query> filters) {
    request.getContext().put(Exchange.class, new Exchange(request, filters));
  }

  /** This core's index under all the filters that a prepared search has. */
  public static IndexFacts visibleTo(ResponseBuilder builder) {
    return new LocalFacts(
        builder.req.getSearcher().getIndexReader(),
        LocalFacts.NO_PACKS,
        new RequestView(builder.req, builder.getFilters()),
        null);
  }

  public static boolean isShard(SolrQueryRequest request) {
    return request.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  public static boolean isQuestions(SolrQueryRequest request) {
    return isShard(request) && request.getParams().get(ShardQuestions.QUESTIONS) != null;
  }

  /** The responses of the nodes that have planned for collections with other configsets. */
  public List<NamedList<Object>> delegates() {
    return delegation == null ? List.of() : delegation.responses();
  }

  /** Null unless the request is distributed, and planned by this node. */
  public @Nullable Coordinator coordinator() {
    return coordinator;
  }

  /**
   * The response that a client will see; null for a shard's, and for a query that is only parsed.
   */
  public @Nullable SolrQueryResponse response() {
    return isShard(request) ? null : response;
  }

  /** Whether the shards have yet to answer, so that the query will be planned again. */
  public boolean isDraft() {
    return coordinator != null && coordinator.hasOpenQuestions();
  }

  /** Whether the facts may be those of only a part of the collection. */
  public boolean mayBeIncomplete() {
    return coordinator == null ? isShard(request) : coordinator.mayBeIncomplete();
  }

  /** The facts of the whole collection, as far as the request may know them. */
  public IndexFacts facts(PackFolder.Lease lease) {
    return coordinator == null || coordinator.isUnanswered() ? local(lease) : coordinator;
  }

  private IndexFacts local(PackFolder.Lease lease) {
    return new LocalFacts(
        request.getSearcher().getIndexReader(),
        tablesOf(lease),
        view,
        WordCache.of(request.getSearcher()));
  }

  /**
   * A shard needs its packs for names and compounds alone, and must answer while it copies them.
   */
  public static LocalFacts.Packs tablesOf(PackFolder.Lease lease) {
    return (from, to) -> {
      try {
        return (from.equals(to) ? lease.paraphraser(from) : lease.translator(from, to, false))
            .table();
      } catch (BadInputException notHereYet) {
        return null;
      }
    };
  }

  /** If this request is a coordinator's questions, answers them and returns true. */
  public boolean answerCoordinator(PackFolder packs) throws IOException {
    if (!isQuestions(request) || response == null) {
      return false;
    }
    if (!answered) {
      answered = true;
      try (PackFolder.Lease lease =
              request.getParams().getBool("clir.staged", false)
                  ? packs.stagedLease()
                  : packs.lease();
          WorkLimit unused = RequestLimits.apply(request)) {
        ShardQuestions.answer(
            request.getParams().get(ShardQuestions.QUESTIONS), local(lease), response);
      }
    }
    return true;
  }

  /** The plan for a query, which is named by its text and local parameters. */
  public TranslatedClauses plan(String query, Planning planning) throws IOException {
    if (delegation != null) {
      return delegation.plan(query);
    } else if (coordinator != null) {
      return coordinator.plan(query, planning);
    }
    if (received == null) {
      received = isShard(request) ? PlanSender.receivedIn(request.getParams()) : Map.of();
    }
    TranslatedClauses sent =
        received.getOrDefault(Delegation.keyOf(query, request), received.get(query));
    if (sent != null) {
      return sent;
    }
    Planning.Planned planned = planning.plan();
    planned.report().run();
    return planned.addition();
  }

  /** A list that is worked out once, however often the request is planned. */
  public List<String> computeOnce(String name, IOSupplier<List<String>> work) throws IOException {
    if (!computed.containsKey(name)) {
      computed.put(name, work.get());
    }
    return computed.get(name);
  }
}
