package dev.dragoman.solr;

import dev.dragoman.internal.solr.cloud.Coordinator;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.cloud.PlanSender;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.BadRequests;
import dev.dragoman.internal.solr.query.Warming;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.Query;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what the {@code clir} queries of a distributed search need to know of the shards, in a
 * stage of that search. Without it the parser asks by itself, query by query, and a query that only
 * the shards parse is planned by each from its own terms. Put it after any component that adds
 * filters. It also warms each new searcher for translated queries.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <searchComponent name="clir" class="dev.dragoman.solr.CrossLanguageComponent"/>
 * <requestHandler name="/select" class="solr.SearchHandler">
 *   <arr name="first-components"><str>clir</str></arr>
 * </requestHandler>
 * }</pre>
 */
public final class CrossLanguageComponent extends SearchComponent implements SolrCoreAware {
  /** Solr parses these on the shards alone. */
  private static final List<String> LATE_QUERIES =
      List.of("facet.query", "group.query", "hl.q", "expand.q", "expand.fq");

  @Override
  public void inform(SolrCore core) {
    Warming.register(core);
  }

  @Override
  public void prepare(ResponseBuilder builder) throws IOException {
    PlanSender.offerRelay(builder);
    BadRequests.run(
        () -> {
          Exchange exchange = Exchange.of(builder.req);
          Coordinator coordinator = exchange.coordinator();
          if (coordinator != null) {
            coordinator.deferToStage();
          } else if (Exchange.isQuestions(builder.req)) {
            exchange.answerCoordinator(PackFolders.of(builder.req.getCore()));
          }
        });
  }

  @Override
  public int distributedProcess(ResponseBuilder builder) throws IOException {
    if (builder.req.getContext().putIfAbsent(CrossLanguageComponent.class, true) == null) {
      for (String name : LATE_QUERIES) {
        for (String text :
            Objects.requireNonNullElse(builder.req.getParams().getParams(name), new String[0])) {
          if (text.contains("{!")) {
            parse(text, QParserPlugin.DEFAULT_QTYPE, builder);
          }
        }
      }
      ask(builder, null);
    }
    return ResponseBuilder.STAGE_DONE;
  }

  @Override
  public void modifyRequest(ResponseBuilder builder, SearchComponent from, ShardRequest request) {
    PlanSender.relay(builder, from, request);
  }

  @Override
  public void handleResponses(ResponseBuilder builder, ShardRequest answered) {
    ask(builder, answered);
  }

  private void ask(ResponseBuilder builder, @Nullable ShardRequest answered) {
    Coordinator coordinator = Exchange.of(builder.req).coordinator();
    BadRequests.run(
        () -> {
          // What Solr has parsed so far was a draft, which only the debugging output would show.
          if (coordinator != null
              && coordinator.askInStage(this, answered)
              && answered != null
              && builder.isDebugQuery()) {
            Query query =
                parse(
                    builder.getQueryString(),
                    builder.req.getParams().get(QueryParsing.DEFTYPE, QParserPlugin.DEFAULT_QTYPE),
                    builder);
            builder.setQuery(query == null ? builder.getQuery() : query);
          }
        });
  }

  private static @Nullable Query parse(String text, String parser, ResponseBuilder builder) {
    try {
      return QParser.getParser(text, parser, builder.req).getQuery();
    } catch (SyntaxError e) {
      // Whoever needs the query refuses it, in their own words.
      return null;
    }
  }

  @Override
  public void process(ResponseBuilder builder) {
    // A single core plans as it parses.
  }

  @Override
  public String getDescription() {
    return "Plans cross-language queries from the terms of all shards";
  }
}
