package dev.dragoman.internal.scoring;

import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.TermFilter;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Scores {@link WeightedTerms} as one term, whose statistics are the weighted sums of theirs. */
public final class SimScorers {
  private final WeightedTerms word;

  private SimScorers(WeightedTerms word) {
    this.word = word;
  }

  /** Null if no document has the field. */
  public static @Nullable SimScorer of(WeightedTerms word, IndexSearcher searcher, float boost)
      throws IOException {
    SimScorers own = new SimScorers(word);
    WeightedTerms.Statistics fixed = word.statistics();
    if (fixed != null) {
      return own.scorer(searcher, boost, fixed.word(), fixed.field());
    }
    CollectionStatistics field = searcher.collectionStatistics(word.field());
    return field == null
        ? null
        : searcher
            .getSimilarity()
            .scorer(boost, field, own.rounded(own.frequency(searcher), field));
  }

  /** The same as Lucene's own query for the term has; null if no document has it. */
  public static @Nullable SimScorer of(Term term, IndexSearcher searcher, float boost)
      throws IOException {
    CollectionStatistics field = searcher.collectionStatistics(term.field());
    TermStatistics statistics = statisticsOf(term, searcher);
    return field == null || statistics == null
        ? null
        : searcher.getSimilarity().scorer(boost, field, statistics);
  }

  private static @Nullable TermStatistics statisticsOf(Term term, IndexSearcher searcher)
      throws IOException {
    long hash = TermFilter.hash(term.bytes());
    int documents = 0;
    long occurrences = 0;
    for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
      TermsEnum terms =
          TermFilter.ifBuilt(leaf.reader(), term.field()).mayHold(hash)
              ? Terms.getTerms(leaf.reader(), term.field()).iterator()
              : null;
      if (terms != null && terms.seekExact(term.bytes())) {
        documents += terms.docFreq();
        occurrences += terms.totalTermFreq();
      }
    }
    return documents == 0 ? null : searcher.termStatistics(term, documents, occurrences);
  }

  private SimScorer scorer(IndexSearcher searcher, float boost, Frequency count, Frequency field) {
    Relevance model = word.model();
    if (model != null) {
      return model.scorer(boost, count, field);
    }
    long documents = Math.max(1, Math.round(field.documents()));
    long occurrences = Math.max(documents, Math.round(field.occurrences()));
    CollectionStatistics collection =
        new CollectionStatistics(
            FieldSlice.fieldOf(word.field()), documents, documents, occurrences, occurrences);
    return searcher.getSimilarity().scorer(boost, collection, rounded(count, collection));
  }

  private TermStatistics rounded(Frequency count, CollectionStatistics field) {
    long documents = Math.max(1, Math.min(field.docCount(), Math.round(count.documents())));
    return new TermStatistics(
        new BytesRef(word.source()),
        documents,
        Math.max(documents, Math.min(field.sumTotalTermFreq(), Math.round(count.occurrences()))));
  }

  private Frequency frequency(IndexSearcher searcher) throws IOException {
    Frequency sum = Frequency.NONE;
    for (TermList list : word.lists()) {
      for (int i = 0; i < list.size(); i++) {
        double documents = Double.MAX_VALUE;
        double occurrences = Double.MAX_VALUE;
        for (BytesRef term : list.alternatives().get(i).terms()) {
          TermStatistics statistics = statisticsOf(new Term(word.field(), term), searcher);
          documents = Math.min(documents, statistics == null ? 0 : (double) statistics.docFreq());
          occurrences =
              Math.min(occurrences, statistics == null ? 0 : (double) statistics.totalTermFreq());
        }
        sum = sum.plus(new Frequency(documents, occurrences).times(list.weights().get(i)));
      }
    }
    return sum;
  }
}
