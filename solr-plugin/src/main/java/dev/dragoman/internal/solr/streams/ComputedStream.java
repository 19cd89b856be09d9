package dev.dragoman.internal.solr.streams;

import dev.dragoman.analysis.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.io.Tuple;
import org.apache.solr.client.solrj.io.stream.TupleStream;
import org.apache.solr.client.solrj.io.stream.expr.Explanation;
import org.apache.solr.client.solrj.io.stream.expr.Expressible;
import org.apache.solr.client.solrj.io.stream.expr.StreamExplanation;
import org.apache.solr.client.solrj.io.stream.expr.StreamExpression;
import org.apache.solr.client.solrj.io.stream.expr.StreamExpressionNamedParameter;
import org.apache.solr.client.solrj.io.stream.expr.StreamExpressionValue;
import org.apache.solr.client.solrj.io.stream.expr.StreamFactory;
import org.jspecify.annotations.Nullable;

/** A stream whose tuples are worked out a batch at a time. */
public abstract class ComputedStream extends TupleStream implements Expressible {
  private static final long serialVersionUID = 1L;

  private final transient StreamExpression expression;
  private final transient Map<String, String> arguments = new HashMap<>();
  private transient Iterator<Tuple> tuples = Collections.emptyIterator();

  private transient Batches batches = () -> null;

  /** The work of an open stream. */
  public interface Batches extends Closeable {
    /** Null after the last. */
    @Nullable List<Tuple> next() throws IOException;

    @Override
    default void close() throws IOException {}
  }

  protected ComputedStream(StreamExpression expression, StreamFactory factory, String... known)
      throws IOException {
    this.expression = expression;
    for (StreamExpressionNamedParameter named : factory.getNamedOperands(expression)) {
      if (!List.of(known).contains(named.getName())) {
        throw new IOException(
            expression.getFunctionName()
                + " has no parameter '"
                + named.getName()
                + "'; it has "
                + List.of(known)
                + ".");
      }
      arguments.put(
          named.getName(),
          named.getParameter() instanceof StreamExpressionValue value
              ? value.getValue()
              : named.getParameter().toString());
    }
  }

  protected abstract Batches start() throws IOException;

  protected final @Nullable String argument(String name) {
    return arguments.get(name);
  }

  @Override
  public final void open() throws IOException {
    try {
      batches = start();
    } catch (BadInputException | NumberFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public final Tuple read() throws IOException {
    try {
      for (List<Tuple> batch; !tuples.hasNext() && (batch = batches.next()) != null; ) {
        tuples = batch.iterator();
      }
    } catch (BadInputException | NumberFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
    return tuples.hasNext() ? tuples.next() : Tuple.EOF();
  }

  @Override
  public final void close() throws IOException {
    tuples = Collections.emptyIterator();
    batches.close();
    batches = () -> null;
  }

  @Override
  public final StreamExpression toExpression(StreamFactory factory) {
    StreamExpression sent = new StreamExpression(expression.getFunctionName());
    expression.getParameters().forEach(sent::addParameter);
    argumentsForWorkers()
        .forEach(
            (name, value) -> sent.addParameter(new StreamExpressionNamedParameter(name, value)));
    return sent;
  }

  /** What the expression needs besides its own arguments when another node runs it. */
  protected Map<String, String> argumentsForWorkers() {
    return Map.of();
  }

  @Override
  public final Explanation toExplanation(StreamFactory factory) {
    return new StreamExplanation(getStreamNodeId().toString())
        .withFunctionName(expression.getFunctionName())
        .withImplementingClass(getClass().getName())
        .withExpressionType(Explanation.ExpressionType.STREAM_SOURCE)
        .withExpression(expression.toString());
  }
}
