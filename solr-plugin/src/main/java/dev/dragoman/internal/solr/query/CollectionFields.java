package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.similarity.SearchField;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;

/**
 * The language fields of all shards, which the query parser reports when asked for nothing else.
 */
public final class CollectionFields {
  private CollectionFields() {}

  /** Each field once for each language that it has in the request's collections or documents. */
  public static List<SearchField> inEachLanguage(SolrQueryRequest request, List<SearchField> fields)
      throws IOException {
    if (fields.isEmpty()
        || (request.getParams().get("collection") == null
            && QueryFields.local(request).languageField().isEmpty())) {
      return fields;
    }
    NamedList<Object> response =
        new InnerSearch(request, "{!clir qf=$_clir_fields_ from=auto}*:*")
            .set(
                "_clir_fields_",
                fields.stream().map(SearchField::name).collect(Collectors.joining(" ")))
            .run(InnerSearch.idField(request), 0)
            .response()
            .getResponse();
    return fields.stream()
        .flatMap(
            field -> {
              Set<Language> several = ClirSection.languagesOf(field.name(), response);
              return several.isEmpty()
                  ? Stream.of(field)
                  : several.stream()
                      .map(language -> new SearchField(field.name(), language, field.boost()));
            })
        .toList();
  }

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
