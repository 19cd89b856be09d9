package dev.dragoman.internal.scoring;

import dev.dragoman.internal.facts.Frequency;
import java.io.IOException;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Scores {@link WeightedTerms} as one term, whose statistics are the weighted sums of theirs. */
public final class WordSimilarity {
  private final WeightedTerms word;

  private WordSimilarity(WeightedTerms word) {
    this.word = word;
  }

  /** Null if no document has the field. */
  public static @Nullable SimScorer of(WeightedTerms word, IndexSearcher searcher, float boost)
      throws IOException {
    WordSimilarity own = new WordSimilarity(word);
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

  private SimScorer scorer(IndexSearcher searcher, float boost, Frequency count, Frequency field) {
    Relevance model = word.model();
    if (model != null) {
      return model.scorer(boost, count, field);
    }
    long documents = Math.max(1, Math.round(field.documents()));
    long occurrences = Math.max(documents, Math.round(field.occurrences()));
    CollectionStatistics collection =
        new CollectionStatistics(word.field(), documents, documents, occurrences, occurrences);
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
    for (int i = 0; i < word.alternatives().size(); i++) {
      double documents = Double.MAX_VALUE;
      double occurrences = Double.MAX_VALUE;
      for (BytesRef term : word.alternatives().get(i).terms()) {
        Term named = new Term(word.field(), term);
        int docFreq = searcher.getIndexReader().docFreq(named);
        TermStatistics statistics =
            docFreq == 0
                ? null
                : searcher.termStatistics(
                    named, docFreq, searcher.getIndexReader().totalTermFreq(named));
        documents = Math.min(documents, statistics == null ? 0 : (double) statistics.docFreq());
        occurrences =
            Math.min(occurrences, statistics == null ? 0 : (double) statistics.totalTermFreq());
      }
      sum = sum.plus(new Frequency(documents, occurrences).times(word.weight(i)));
    }
    return sum;
  }
}
