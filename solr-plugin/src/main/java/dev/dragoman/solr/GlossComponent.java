package dev.dragoman.solr;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.compat.SolrCompat;
import dev.dragoman.internal.solr.handling.BadRequests;
import dev.dragoman.internal.solr.handling.Registered;
import dev.dragoman.internal.solr.handling.RequestLimits;
import dev.dragoman.internal.solr.query.ClirParams;
import dev.dragoman.internal.solr.query.ClirSection;
import dev.dragoman.internal.solr.reading.ReadingAids;
import dev.dragoman.internal.solr.searching.InnerSearch;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.IndexableField;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.DocList;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrReturnFields;

/**
 * Answers {@code clir.gloss} and {@code clir.digest}. It reads the highlighter's snippets, so it
 * comes after that.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <searchComponent name="gloss" class="dev.dragoman.solr.GlossComponent"/>
 * <requestHandler name="/select" class="solr.SearchHandler">
 *   <arr name="last-components"><str>gloss</str></arr>
 * </requestHandler>
 * }</pre>
 */
public final class GlossComponent extends SearchComponent implements Registered.Glossing {
  @Override
  public void prepare(ResponseBuilder builder) {
    if (isAsked(builder) && builder.req.getParams().get("clir.digest") != null) {
      builder.setFieldFlags(builder.getFieldFlags() | SolrIndexSearcher.GET_SCORES);
    }
  }

  private static boolean isAsked(ResponseBuilder builder) {
    SolrParams params = builder.req.getParams();
    return (params.get("clir.gloss") != null || params.get("clir.digest") != null)
        && !Exchange.isShard(builder.req)
        && params.get(InnerSearch.DEPTH) == null;
  }

  @Override
  public void process(ResponseBuilder builder) {
    BadRequests.run(() -> add(builder));
  }

  @Override
  public void finishStage(ResponseBuilder builder) {
    if (SolrCompat.stageOf(builder) == ResponseBuilder.STAGE_GET_FIELDS) {
      BadRequests.run(() -> add(builder));
    }
  }

  private static void add(ResponseBuilder builder) throws IOException {
    if (!isAsked(builder)) {
      return;
    }
    ClirParams settings = new ClirParams(null, builder.req.getParams());
    NamedList<Object> response = builder.rsp.getValues();
    // A search by example is asked in the example's language, which need not be the reader's.
    Optional<Language> asker =
        settings
            .from()
            .filter(unused -> builder.req.getParams().get("clir.like") != null)
            .or(() -> ClirSection.askerOf(response))
            .or(settings::from);
    if (asker.isPresent() && (settings.gloss() || settings.digest() > 0)) {
      try (WorkLimit unused = RequestLimits.apply(builder.req)) {
        new ReadingAids(builder.req, response, asker.get()).add(hits(builder), settings);
      } catch (WorkLimit.Reached late) {
        // The hits go out without glosses, and the response says that it is partial.
      }
    }
    ClirSection.removeUnlessWanted(response, settings);
  }

  private static Map<String, Float> hits(ResponseBuilder builder) throws IOException {
    Map<String, Float> hits = new LinkedHashMap<>();
    String id = InnerSearch.idField(builder.req);
    if (builder.resultIds != null) {
      builder.resultIds.values().stream()
          .sorted(Comparator.comparingInt(hit -> hit.positionInResponse))
          .forEach(hit -> hits.put(hit.id.toString(), hit.score));
    } else if (builder.getResults() != null && builder.getResults().docList != null) {
      DocList list = builder.getResults().docList;
      SolrReturnFields onlyId = new SolrReturnFields(id, builder.req);
      for (DocIterator each = list.iterator();
          each.hasNext() && hits.size() < ReadingAids.MAX_GLOSSED; ) {
        Object value =
            builder
                .req
                .getSearcher()
                .getDocFetcher()
                .solrDoc(each.nextDoc(), onlyId)
                .getFirstValue(id);
        hits.put(
            value instanceof IndexableField field
                ? builder.req.getSchema().getFieldType(id).toExternal(field)
                : String.valueOf(value),
            list.hasScores() ? each.score() : Float.NaN);
      }
    }
    return hits;
  }

  @Override
  public String getDescription() {
    return "Glosses hits in the asker's language, and makes their digest";
  }
}
