package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.wire.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/**
 * Adds a request's finished plans to all that it sends the shards, and to nothing that it echoes.
 */
public final class PlanSender extends SearchComponent {
  private static final String PLANS = "_clir_plans_";

  private final Map<String, TranslatedClauses> plans = new TreeMap<>();
  private @Nullable String encoded;

  /** What is sent: each plan under the text and local parameters of its query. */
  public record Sent(Map<String, TranslatedClauses> plans) {}

  /** The senders of a request whose handler has the clir component. */
  private record Relayed(List<PlanSender> senders) {}

  /**
   * Solr lets only components change shard requests. Without the clir component to do that for it,
   * the sender joins this one request's components.
   */
  PlanSender(ResponseBuilder builder) {
    if (builder.req.getContext().get(Relayed.class) instanceof Relayed relayed) {
      relayed.senders.add(this);
    } else {
      builder.components = Stream.concat(builder.components.stream(), Stream.of(this)).toList();
    }
  }

  /** Promises that the caller passes each of the request's shard requests to {@link #relay}. */
  public static void offerRelay(ResponseBuilder builder) {
    builder.req.getContext().putIfAbsent(Relayed.class, new Relayed(new ArrayList<>()));
  }

  /** Adds the plans that are finished to a shard request. */
  public static void relay(ResponseBuilder builder, SearchComponent from, ShardRequest request) {
    if (builder.req.getContext().get(Relayed.class) instanceof Relayed relayed) {
      relayed.senders.forEach(sender -> sender.modifyRequest(builder, from, request));
    }
  }

  /** The plans that a shard was sent. */
  static Map<String, TranslatedClauses> receivedIn(SolrParams params) {
    String text = params.get(PLANS);
    return text == null ? Map.of() : Wire.decode(text, Sent.class).plans();
  }

  /** Hands plans to the node that has delegated their making. */
  static void returnIn(SolrQueryResponse response, Map<String, TranslatedClauses> plans) {
    response.getValues().removeAll(PLANS);
    response.add(PLANS, Wire.encode(new Sent(new TreeMap<>(plans))));
  }

  static Map<String, TranslatedClauses> returnedIn(NamedList<Object> response) {
    return response.get(PLANS) instanceof String text
        ? Wire.decode(text, Sent.class).plans()
        : Map.of();
  }

  void add(String query, TranslatedClauses plan) {
    plans.put(query, plan);
    encoded = null;
  }

  @Override
  public void modifyRequest(ResponseBuilder builder, SearchComponent sender, ShardRequest request) {
    if (encoded == null) {
      encoded = Wire.encode(new Sent(plans));
    }
    request.params.set(PLANS, encoded);
  }

  @Override
  public void prepare(ResponseBuilder builder) {
    // It only modifies the requests of other components.
  }

  @Override
  public void process(ResponseBuilder builder) {
    // Likewise.
  }

  @Override
  public String getDescription() {
    return "Sends Dragoman's plans to the shards";
  }
}
