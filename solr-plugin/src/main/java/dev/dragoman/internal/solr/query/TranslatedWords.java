package dev.dragoman.internal.solr.query;

import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.request.SolrQueryRequest;

/** The typed words of a request that have found documents through a translation. */
public final class TranslatedWords {
  private TranslatedWords() {}

  static void add(SolrQueryRequest request, List<String> words) {
    request
        .getContext()
        .put(TranslatedWords.class, Stream.concat(of(request).stream(), words.stream()).toList());
  }

  public static List<String> of(SolrQueryRequest request) {
    return request.getContext().get(TranslatedWords.class) instanceof List<?> words
        ? words.stream().map(Object::toString).toList()
        : List.of();
  }
}
