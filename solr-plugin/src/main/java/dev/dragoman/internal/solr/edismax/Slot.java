package dev.dragoman.internal.solr.edismax;

import dev.dragoman.internal.syntax.QuerySyntax;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.jspecify.annotations.Nullable;

/** Holds the place of a word or quotation in edismax's query. It is never searched. */
final class Slot extends Query {
  final QuerySyntax.Node node;
  final Map<String, Float> fields;

  /** Whether an operator was typed before it. */
  boolean afterOperator;

  Slot(QuerySyntax.Node node, Map<String, Float> fields) {
    this.node = node;
    this.fields = fields;
  }

  @Override
  public String toString(String field) {
    return node.toString();
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot slot && node.equals(slot.node) && fields.equals(slot.fields);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }
}
