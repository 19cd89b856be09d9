package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.solr.cloud.Searches;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.similarity.SearchField;
import java.io.IOException;
import java.util.List;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.request.SolrQueryRequest;

/**
 * The language fields of all shards, which the query parser reports when asked for nothing else.
 */
public final class CollectionFields {
  private CollectionFields() {}

  public static List<SearchField> of(SolrQueryRequest request) throws IOException {
    QueryFields fields = QueryFields.local(request);
    if (!request.getCoreContainer().isZooKeeperAware()) {
      return fields.all();
    }
    QueryResponse languages =
        Searches.select(
            request,
            Searches.inherited(Searches.freeingQ(request.getParams()))
                .set("qf", "")
                .set("defType", "clir")
                .set("q", "*:*")
                .set("rows", 0)
                .set("clir.from", "auto"));
    return ClirSection.fieldsOf(languages.getResponse()).stream()
        .flatMap(
            name ->
                fields
                    .languageOfText(name)
                    .map(language -> new SearchField(name, language, 1))
                    .stream())
        .toList();
  }
}
