package dev.dragoman.solr;

import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Dates;
import dev.dragoman.internal.solr.cloud.Searches;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.schema.StoredText;
import dev.dragoman.internal.solr.streams.ComputedStream;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.solr.client.solrj.io.Tuple;
import org.apache.solr.client.solrj.io.comp.ComparatorOrder;
import org.apache.solr.client.solrj.io.comp.FieldComparator;
import org.apache.solr.client.solrj.io.comp.StreamComparator;
import org.apache.solr.client.solrj.io.stream.StreamContext;
import org.apache.solr.client.solrj.io.stream.TupleStream;
import org.apache.solr.client.solrj.io.stream.expr.StreamExpression;
import org.apache.solr.client.solrj.io.stream.expr.StreamFactory;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.LocalSolrQueryRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/**
 * {@code compareArticles(from=en, to=ja)}: aligns each article of the collection with its
 * candidates. Under {@code parallel()}, each worker reads all articles of the two languages and
 * compares its share, so that the result is the same however many there are.
 */
public final class CompareArticlesStream extends ComputedStream {
  private static final long serialVersionUID = 1L;

  /** The bytes of heap that each character of a side is allowed, so that searches keep room. */
  private static final int HEAP_A_CHARACTER = 100;

  private transient StreamContext context = new StreamContext();

  public CompareArticlesStream(StreamExpression expression, StreamFactory factory)
      throws IOException {
    super(expression, factory, "from", "to", "fq", "days", "dateField", "same");
  }

  @Override
  public void setStreamContext(StreamContext context) {
    this.context = context;
  }

  @Override
  protected List<Tuple> compute() throws IOException {
    SolrCore core = (SolrCore) context.get("solr-core");
    LanguagePair pair =
        new LanguagePair(
            Language.of(Objects.toString(argument("from"), "")),
            Language.of(Objects.toString(argument("to"), "")));
    try (SolrQueryRequest request = new LocalSolrQueryRequest(core, new ModifiableSolrParams());
        PackFolder.Lease lease = PackFolders.of(core).lease()) {
      ArticleMatcher matcher =
          new ArticleMatcher(pair, lease.translator(pair.first(), pair.second(), false));
      String days = argument("days");
      return (days == null ? matcher : matcher.withinDays(Integer.parseInt(days)))
              .compare(
                  articles(request, pair.first()),
                  articles(request, pair.second()),
                  context.workerID,
                  Math.max(1, context.numWorkers),
                  Reporter.SILENT)
              .stream()
              .map(
                  each ->
                      new Tuple(
                          Map.of(
                              "source",
                              each.source(),
                              "target",
                              each.target(),
                              "coverage",
                              each.coverage(),
                              "avsim",
                              each.averageSimilarity())))
              .toList();
    }
  }

  private List<Article> articles(SolrQueryRequest request, Language language) throws IOException {
    String id = Searches.idField(request);
    QueryFields fields = QueryFields.local(request);
    ModifiableSolrParams page =
        new ModifiableSolrParams()
            .set("q", "lang:" + language)
            .set("defType", "lucene")
            .set("fq", argument("fq"))
            .set("fl", "*")
            .set("rows", 1000)
            .set("sort", id + " asc");
    long room = Runtime.getRuntime().maxMemory() / HEAP_A_CHARACTER;
    List<Article> articles = new ArrayList<>();
    for (String cursor = "", next = "*"; !next.equals(cursor); ) {
      cursor = next;
      QueryResponse response = Searches.select(request, page.set("cursorMark", cursor));
      for (SolrDocument document : response.getResults()) {
        String name = document.getFieldValue(id).toString();
        String date =
            argument("days") == null
                ? null
                : value(document, name, Objects.requireNonNullElse(argument("dateField"), "date"));
        String group = argument("same") == null ? null : value(document, name, argument("same"));
        StoredText.of(document, fields)
            .filter(text -> !text.text().isBlank())
            .ifPresent(
                text ->
                    articles.add(
                        new Article(
                            name,
                            text.text().strip(),
                            date == null ? null : Dates.parse(date),
                            group)));
      }
      next = response.getNextCursorMark();
      if (articles.stream().mapToLong(article -> article.text().length()).sum() > room) {
        throw new BadInputException(
            "The "
                + language
                + " articles have over "
                + room
                + " characters, the limit for this node's heap. Narrow them with fq, or match them"
                + " from files.");
      }
    }
    return articles;
  }

  private static String value(SolrDocument document, String id, @Nullable String field) {
    Object value = document.getFirstValue(field);
    if (value == null) {
      throw new BadInputException("The document '" + id + "' has no '" + field + "' field.");
    }
    return value instanceof Date date ? date.toInstant().toString() : value.toString().strip();
  }

  @Override
  public List<TupleStream> children() {
    return List.of();
  }

  @Override
  public StreamComparator getStreamSort() {
    return new FieldComparator("source", ComparatorOrder.ASCENDING);
  }
}
