package dev.dragoman.solr;

import dev.dragoman.alignment.ArticleComparison;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.internal.solr.streams.ComputedStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.io.Tuple;
import org.apache.solr.client.solrj.io.comp.ComparatorOrder;
import org.apache.solr.client.solrj.io.comp.FieldComparator;
import org.apache.solr.client.solrj.io.comp.StreamComparator;
import org.apache.solr.client.solrj.io.stream.StreamContext;
import org.apache.solr.client.solrj.io.stream.TupleStream;
import org.apache.solr.client.solrj.io.stream.expr.Expressible;
import org.apache.solr.client.solrj.io.stream.expr.StreamExpression;
import org.apache.solr.client.solrj.io.stream.expr.StreamFactory;

/**
 * {@code assignArticles(stream, threshold=0.25)}: takes the tuples of {@link CompareArticlesStream}
 * and pairs the articles one to one, the best first.
 *
 * <p>Not thread-safe: one thread opens, reads and closes a stream.
 */
public final class AssignArticlesStream extends ComputedStream {
  private static final long serialVersionUID = 1L;

  private final TupleStream comparisons;

  public AssignArticlesStream(StreamExpression expression, StreamFactory factory)
      throws IOException {
    super(expression, factory, "threshold");
    List<StreamExpression> inner =
        factory.getExpressionOperandsRepresentingTypes(
            expression, Expressible.class, TupleStream.class);
    if (inner.size() != 1) {
      throw new IOException(
          "assignArticles takes one stream, such as compareArticles(from=en, to=ja).");
    }
    comparisons = factory.constructStream(inner.get(0));
  }

  @Override
  public void setStreamContext(StreamContext context) {
    comparisons.setStreamContext(context);
  }

  @Override
  protected Batches start() throws IOException {
    Deque<List<Tuple>> once = new ArrayDeque<>(List.of(assign()));
    return once::poll;
  }

  private List<Tuple> assign() throws IOException {
    List<ArticleComparison> all = new ArrayList<>();
    try (comparisons) {
      comparisons.open();
      for (Tuple tuple = comparisons.read(); !tuple.EOF; tuple = comparisons.read()) {
        all.add(
            new ArticleComparison(
                tuple.getString("source"),
                tuple.getString("target"),
                tuple.getDouble("logOdds"),
                tuple.getDouble("avsim")));
      }
    }
    String threshold = argument("threshold");
    return ArticleMatcher.assign(all).stream()
        .filter(
            pair ->
                pair.score()
                    >= (threshold == null
                        ? ArticleMatcher.DEFAULT_THRESHOLD
                        : Double.parseDouble(threshold)))
        .map(
            pair ->
                new Tuple(
                    Map.of(
                        "source",
                        pair.source().id(),
                        "target",
                        pair.target().id(),
                        "score",
                        pair.score(),
                        "avsim",
                        pair.averageSimilarity())))
        .toList();
  }

  @Override
  public List<TupleStream> children() {
    return List.of(comparisons);
  }

  @Override
  public StreamComparator getStreamSort() {
    return new FieldComparator("score", ComparatorOrder.DESCENDING);
  }
}
