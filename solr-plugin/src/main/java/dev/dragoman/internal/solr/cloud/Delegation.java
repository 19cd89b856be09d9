package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.plan.PooledStatistics;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.solr.searching.InnerSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.ZkStateReader;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/**
 * Plans a request over collections whose configsets differ. A field may then be in another language
 * in each, with an analyzer that this node lacks, so one replica of each configset plans for its
 * collections. The plans then get common statistics, and each shard takes its own. Not thread-safe.
 */
final class Delegation {
  /** Set on a request for plans, to the {@link InnerSearch#DEPTH} that it has. */
  private static final String DELEGATED = "_clir_delegated_";

  private static final String COLLECTION = "collection";

  private final ResponseBuilder builder;
  private final List<List<DocCollection>> groups;
  private final List<NamedList<Object>> responses = new ArrayList<>();
  private @Nullable Map<String, TranslatedClauses> ownPlans;

  private Delegation(ResponseBuilder builder, List<List<DocCollection>> groups) {
    this.builder = builder;
    this.groups = groups;
  }

  /** Null if all the request's collections have this core's configset. */
  static @Nullable Delegation of(ResponseBuilder builder) {
    String names = builder.req.getParams().get(COLLECTION);
    String own = collectionOf(builder.req);
    if (names == null || own == null || isWithinDelegate(builder.req)) {
      return null;
    }
    ZkStateReader cluster = builder.req.getCoreContainer().getZkController().getZkStateReader();
    Map<String, List<DocCollection>> byConfigset =
        StrUtils.splitSmart(names, ",", true).stream()
            .flatMap(name -> cluster.getAliases().resolveAliases(name).stream())
            .distinct()
            .map(name -> cluster.getClusterState().getCollection(name))
            .collect(
                Collectors.groupingBy(
                    DocCollection::getConfigName, LinkedHashMap::new, Collectors.toList()));
    return byConfigset
            .keySet()
            .equals(Set.of(cluster.getClusterState().getCollection(own).getConfigName()))
        ? null
        : new Delegation(builder, List.copyOf(byConfigset.values()));
  }

  /** Whether a request asks only for plans. */
  static boolean isDelegate(SolrQueryRequest request) {
    return isWithinDelegate(request)
        && request.getParams().get(DELEGATED).equals(request.getParams().get(InnerSearch.DEPTH));
  }

  static boolean isWithinDelegate(SolrQueryRequest request) {
    return request.getParams().get(DELEGATED) != null;
  }

  /** The name under which a shard finds the plan that is for its own collection. */
  static String keyOf(String query, SolrQueryRequest request) {
    return keyOf(query, collectionOf(request));
  }

  private static String keyOf(String query, @Nullable String collection) {
    return collection + "\n" + query;
  }

  private static @Nullable String collectionOf(SolrQueryRequest request) {
    return request.getCoreContainer().isZooKeeperAware()
        ? request.getCore().getCoreDescriptor().getCollectionName()
        : null;
  }

  /**
   * The plan for this core's collection, which only debugging shows. All queries are planned at
   * once.
   */
  TranslatedClauses plan(String query) {
    if (ownPlans == null) {
      ownPlans = new HashMap<>();
      send(ask(), ownPlans);
    }
    return ownPlans.getOrDefault(keyOf(query, builder.req), TranslatedClauses.NOTHING);
  }

  /** The delegates' responses, in the order of the collections. */
  List<NamedList<Object>> responses() {
    return responses;
  }

  private Map<List<DocCollection>, Map<String, TranslatedClauses>> ask() {
    ShardHandler shards = builder.req.getCoreContainer().getShardHandlerFactory().getShardHandler();
    List<ShardRequest> requests = new ArrayList<>();
    for (List<DocCollection> group : groups) {
      ShardRequest request = new ShardRequest();
      request.actualShards = new String[] {replicasOf(group)};
      request.responses = new ArrayList<>();
      request.params = paramsFor(group);
      requests.add(request);
      shards.submit(request, request.actualShards[0], request.params);
    }
    requests.forEach(unused -> ShardQuestions.await(shards, builder.req));
    Map<List<DocCollection>, Map<String, TranslatedClauses>> plans = new LinkedHashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (ShardResponse response : requests.get(i).responses) {
        if (response.getException() == null) {
          responses.add(response.getSolrResponse().getResponse());
          plans.put(groups.get(i), PlanSender.returnedIn(response.getSolrResponse().getResponse()));
        }
      }
    }
    return plans;
  }

  private String replicasOf(List<DocCollection> group) {
    Set<String> live =
        builder.req.getCoreContainer().getZkController().getClusterState().getLiveNodes();
    List<String> urls =
        group.stream()
            .flatMap(collection -> collection.getSlices().stream())
            .flatMap(slice -> slice.getReplicas().stream())
            .filter(replica -> replica.isActive(live))
            .map(Replica::getCoreUrl)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(urls);
    return String.join("|", urls);
  }

  private ModifiableSolrParams paramsFor(List<DocCollection> group) {
    int depth = builder.req.getParams().getInt(InnerSearch.DEPTH, 0) + 1;
    return ShardQuestions.withoutResults(builder.req.getParams())
        .set(
            COLLECTION, group.stream().map(DocCollection::getName).collect(Collectors.joining(",")))
        .set(CommonParams.QT, Objects.requireNonNullElse(builder.req.getPath(), "/select"))
        .set("expandMacros", false)
        .set("shortCircuit", false)
        .set(InnerSearch.DEPTH, depth)
        .set(DELEGATED, depth);
  }

  private void send(
      Map<List<DocCollection>, Map<String, TranslatedClauses>> plans,
      Map<String, TranslatedClauses> sent) {
    UnaryOperator<TranslatedClauses> pooled =
        PooledStatistics.of(plans.values().stream().map(Map::values).toList());
    plans.forEach(
        (group, byQuery) ->
            byQuery.forEach(
                (query, plan) ->
                    group.forEach(
                        collection ->
                            sent.put(keyOf(query, collection.getName()), pooled.apply(plan)))));
    sent.forEach(new PlanSender(builder)::add);
  }
}
