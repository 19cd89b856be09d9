package dev.dragoman.similarity;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.TermList;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.windows.TranslatedWeight;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Scores the translations of one source word or phrase as if they were one term. With {@code p} the
 * weight of a translation, that term's frequency is {@code Σ p·tf} and its document frequency is
 * {@code Σ p·df}, rounded; the field's similarity does the rest. {@link SynonymQuery} takes the
 * highest document frequency instead, so there one unlikely but common translation spoils the IDF.
 *
 * <p>A translation of several terms counts where they stand together, and takes the document
 * frequency of its rarest term. On a field without positions, sharing a document is enough.
 *
 * <p>Immutable and thread-safe.
 */
public final class TranslatedQuery extends Query {
  private final WeightedTerms terms;

  /** For Dragoman's own modules only; use the {@link Builder}. */
  public TranslatedQuery(WeightedTerms terms) {
    this.terms = terms;
  }

  /** Builds a {@link TranslatedQuery}. The weights of a translation added twice add up, to 1. */
  public static final class Builder {
    private static final int MAX_SLOP = 1 << 16;

    private final String field;
    private final String source;
    private final SortedMap<Alternative, Float> weights = new TreeMap<>();

    /** Starts a query on a field; the source text is only shown in explanations. */
    public Builder(String field, String source) {
      this.field = Objects.requireNonNull(field);
      this.source = Objects.requireNonNull(source);
    }

    /** Adds a translation of one term, with a weight above 0 and at most 1. */
    public Builder addTerm(BytesRef term, float weight) {
      return addPhrase(List.of(term), List.of(0), 0, weight);
    }

    /**
     * Adds a translation of several terms.
     *
     * @param positions the terms' positions, which rise from 0
     * @param slop how many positions each later term may be off from its place after the first
     */
    public Builder addPhrase(
        List<BytesRef> terms, List<Integer> positions, int slop, float weight) {
      boolean rising =
          !positions.isEmpty()
              && positions.get(0) == 0
              && IntStream.range(1, positions.size())
                  .allMatch(i -> positions.get(i) > positions.get(i - 1));
      if (!rising || terms.size() != positions.size() || slop < 0 || slop > MAX_SLOP) {
        throw new IllegalArgumentException(
            "Need one position a term, rising from 0, and a slop from 0 to "
                + MAX_SLOP
                + "; got "
                + positions
                + " and "
                + slop);
      }

      if (!(weight > 0 && weight <= 1)) {
        throw new IllegalArgumentException("A weight must be above 0 and at most 1, not " + weight);
      }
      weights.merge(
          new Alternative(terms.stream().map(BytesRef::deepCopyOf).toList(), positions, slop),
          weight,
          (a, b) -> Math.min(1, a + b));
      return this;
    }

    public TranslatedQuery build() {
      return new TranslatedQuery(
          WeightedTerms.of(
              field,
              source,
              new TermList(List.copyOf(weights.keySet()), List.copyOf(weights.values()))));
    }
  }

  public String getField() {
    return FieldSlice.fieldOf(terms.field());
  }

  /** For Dragoman's own modules only. */
  public WeightedTerms terms() {
    return terms;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) {
    return terms.lists().isEmpty()
        ? new MatchNoDocsQuery("no translation of " + terms.source())
        : this;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return TranslatedWeight.of(this, terms, searcher, scoreMode, boost);
  }

  /** Reports all terms in one call, so that they count as one against the limit on clauses. */
  @Override
  public void visit(QueryVisitor visitor) {
    String field = getField();
    if (visitor.acceptField(field)) {
      List<Term> all = new ArrayList<>();
      for (TermList list : terms.lists()) {
        list.alternatives()
            .forEach(
                alternative -> alternative.terms().forEach(term -> all.add(new Term(field, term))));
      }
      visitor.getSubVisitor(Occur.SHOULD, this).consumeTerms(this, all.toArray(Term[]::new));
    }
  }

  @Override
  public String toString(String defaultField) {
    StringJoiner text =
        new StringJoiner(
            " ",
            (terms.field().equals(defaultField) ? "" : FieldSlice.describe(terms.field()) + ":")
                + "Translated("
                + terms.source()
                + " -> ",
            ")");
    for (TermList list : terms.lists()) {
      for (int i = 0; i < list.size(); i++) {
        if (terms.mayName(list.alternatives().get(i))) {
          text.add(list.alternatives().get(i) + "^" + list.weights().get(i));
        }
      }
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TranslatedQuery query && terms.equals(query.terms);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + terms.hashCode();
  }
}
