package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.streams.ArticleWorker;
import dev.dragoman.internal.solr.streams.CollectionArticles;
import dev.dragoman.internal.solr.streams.ComputedStream;
import dev.dragoman.internal.solr.streams.StreamRequests;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.io.comp.ComparatorOrder;
import org.apache.solr.client.solrj.io.comp.FieldComparator;
import org.apache.solr.client.solrj.io.comp.StreamComparator;
import org.apache.solr.client.solrj.io.stream.StreamContext;
import org.apache.solr.client.solrj.io.stream.TupleStream;
import org.apache.solr.client.solrj.io.stream.expr.StreamExpression;
import org.apache.solr.client.solrj.io.stream.expr.StreamFactory;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;

/**
 * {@code compareArticles(from=en, to=ja)}: aligns each article of the collection with its
 * candidates. Under {@code parallel()}, each worker streams its own share, and asks the
 * collection's index for their candidates.
 *
 * <p>Not thread-safe: one thread opens, reads and closes a stream.
 */
public final class CompareArticlesStream extends ComputedStream {
  private static final long serialVersionUID = 1L;

  private static final int BATCH_CHARACTERS = 2_000_000;

  /** The bytes of heap that each character of a batch is allowed, so that searches keep room. */
  private static final int HEAP_A_CHARACTER = 100;

  private transient StreamContext context = new StreamContext();

  public CompareArticlesStream(StreamExpression expression, StreamFactory factory)
      throws IOException {
    super(
        expression,
        factory,
        "from",
        "to",
        "fq",
        "days",
        "dateField",
        "same",
        "batch",
        StreamRequests.ARGUMENT);
  }

  @Override
  public void setStreamContext(StreamContext context) {
    this.context = context;
  }

  @Override
  protected Batches start() throws IOException {
    LanguagePair pair =
        new LanguagePair(
            Language.of(Objects.toString(argument("from"), "")),
            Language.of(Objects.toString(argument("to"), "")));
    String days = argument("days");
    CollectionArticles.Rules rules =
        new CollectionArticles.Rules(
            argument("fq"),
            days == null ? null : Integer.valueOf(days),
            Objects.requireNonNullElse(argument("dateField"), "date"),
            argument("same"));
    int batch =
        Integer.parseInt(Objects.toString(argument("batch"), Integer.toString(BATCH_CHARACTERS)));
    long most = Math.max(BATCH_CHARACTERS, Runtime.getRuntime().maxMemory() / HEAP_A_CHARACTER);
    if (batch < 1 || batch > most) {
      throw new BadInputException(
          "batch must be from 1 to " + most + " characters on this node, not " + batch + ".");
    }
    SolrQueryRequest request =
        StreamRequests.open((SolrCore) context.get("solr-core"), argument(StreamRequests.ARGUMENT));
    PackFolder.Lease lease = PackFolders.of(request.getCore()).lease();
    try {
      return new ArticleWorker(
          request,
          pair,
          rules,
          new ArticleWorker.Place(context.workerID, Math.max(1, context.numWorkers), batch),
          lease);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(lease, request::close);
      throw e;
    }
  }

  @Override
  protected Map<String, String> argumentsForWorkers() {
    String request =
        argument(StreamRequests.ARGUMENT) == null ? StreamRequests.encodeCurrent() : null;
    return request == null || request.isEmpty()
        ? Map.of()
        : Map.of(StreamRequests.ARGUMENT, request);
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
