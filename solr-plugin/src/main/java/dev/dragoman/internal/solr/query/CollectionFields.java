package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.searching.InnerSearch;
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
        new InnerSearch(request, "{!clir qf='' from=auto}*:*")
            .run(InnerSearch.idField(request), 0)
            .response();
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
