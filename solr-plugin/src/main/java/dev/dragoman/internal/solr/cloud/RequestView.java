package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.facts.View;
import dev.dragoman.internal.solr.searching.InnerRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.CollapsingQParserPlugin;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** The documents of this core that a request's filters allow. They are found on first need. */
final class RequestView implements View {
  private static final Pattern EXCLUDED =
      Pattern.compile(
          "(?:\\bex\\s*=\\s*|\\bexcludeTags[\"']?\\s*:\\s*)(\\[[^]]*|[\"'][^\"']*|[^\\s}]*)");

  private final SolrQueryRequest request;
  private final List<Query> filters = new ArrayList<>();

  /** Those of the filters that a facet excludes. */
  private final Set<Query> excludedFilters = Collections.newSetFromMap(new IdentityHashMap<>());

  private @Nullable View searched;
  private boolean parsed;
  private @Nullable DocSet documents;

  /** Under {@code fq}, and what earlier search components have added. */
  RequestView(SolrQueryRequest request, @Nullable ResponseBuilder builder) {
    this.request = request;
    if (builder != null && builder.getFilters() != null) {
      builder.getFilters().forEach(this::add);
    }
  }

  /** Under these filters alone. */
  RequestView(SolrQueryRequest request, List<Query> filters) {
    this.request = request;
    filters.forEach(this::add);
    parsed = true;
  }

  /** Collapsing only chooses among documents that may be seen. */
  private void add(@Nullable Query filter) {
    if (filter != null && !(filter instanceof CollapsingQParserPlugin.CollapsingPostFilter)) {
      filters.add(filter);
    }
  }

  List<Query> filters() {
    String[] texts = parsed ? null : request.getParams().getParams(CommonParams.FQ);
    parsed = true;
    if (texts != null) {
      Set<String> excluded = excludedTags(request.getParams());
      // A clir query among the filters sees everything, or it would need itself.
      SolrQueryRequest inner = new InnerRequest(request, request.getParams());
      Exchange.applyFilters(inner, List.of());
      for (String text : texts) {
        if (text != null && !text.isBlank() && !text.equals(ShardQuestions.TRIGGER)) {
          parse(text, inner, excluded);
        }
      }
    }
    return filters;
  }

  private void parse(String text, SolrQueryRequest inner, Set<String> excluded) {
    try {
      QParser parser = QParser.getParser(text, inner);
      parser.setIsFilter(true);
      String tags =
          parser.getLocalParams() == null ? "" : parser.getLocalParams().get(CommonParams.TAG, "");
      Query filter = parser.getQuery();
      add(filter);
      if (filter != null && !Collections.disjoint(excluded, List.of(tags.split(",")))) {
        excludedFilters.add(filter);
      }
    } catch (SyntaxError e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e);
    }
  }

  @Override
  public View searched() {
    if (searched == null) {
      List<Query> kept =
          filters().stream().filter(filter -> !excludedFilters.contains(filter)).toList();
      searched = excludedFilters.isEmpty() ? this : new RequestView(request, kept);
    }
    return searched;
  }

  /** The tags of the filters that some facet leaves out. */
  static Set<String> excludedTags(SolrParams params) {
    Set<String> tags = new HashSet<>();
    params.forEach(
        param -> {
          if (isFaceting(param.getKey(), params)) {
            for (String value : param.getValue()) {
              EXCLUDED
                  .matcher(value)
                  .results()
                  .forEach(list -> tags.addAll(List.of(list.group(1).split("[\\s,\"'\\[]+"))));
            }
          }
        });
    // An unquoted list in JSON runs on into the next key.
    tags.removeIf(tag -> tag.isEmpty() || tag.contains(":"));
    return tags;
  }

  /** An administrator who switches facets off leaves no way round a filter. */
  private static boolean isFaceting(String name, SolrParams params) {
    String kind = name.split("\\.", 2)[0];
    return kind.equals("json")
        ? params.getBool("facet", true)
        : kind.matches("facet|stats") && params.getBool(kind, false);
  }

  @Override
  public boolean isWhole() {
    return filters().isEmpty();
  }

  @Override
  public @Nullable DocIdSetIterator in(LeafReaderContext segment) throws IOException {
    if (isWhole()) {
      return ALL.in(segment);
    }
    return documents().iterator(segment);
  }

  @Override
  public boolean allows(LeafReaderContext segment, int doc) throws IOException {
    return isWhole() || documents().exists(segment.docBase + doc);
  }

  /** Solr takes them from its filter cache. */
  private DocSet documents() throws IOException {
    if (documents == null) {
      documents = request.getSearcher().getDocSet(filters);
    }
    return documents;
  }
}
