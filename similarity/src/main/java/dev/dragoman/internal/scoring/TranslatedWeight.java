package dev.dragoman.internal.scoring;

import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.facts.SegmentTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Gathers the statistics of {@link WeightedTerms}, and opens their postings in each segment. */
public final class TranslatedWeight extends Weight {
  private final WeightedTerms word;

  private final ScoreMode scoreMode;

  private final @Nullable SimScorer similarity;

  public TranslatedWeight(
      Query query, WeightedTerms word, IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    super(query);
    this.word = word;

    this.scoreMode = scoreMode;
    WeightedTerms.Statistics fixed = word.statistics();

    if (!scoreMode.needsScores()) {
      similarity = null;
    } else if (fixed != null) {
      similarity = scorer(searcher, boost, fixed.word(), fixed.field());
    } else {
      CollectionStatistics field = searcher.collectionStatistics(word.field());
      similarity =
          field == null
              ? null
              : searcher.getSimilarity().scorer(boost, field, rounded(frequency(searcher), field));
    }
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

  @Override
  public @Nullable Scorer scorer(LeafReaderContext context) throws IOException {
    return union(context);
  }

  /** Null if scores are not needed, or no document has the field. */
  public @Nullable SimScorer similarity() {
    return similarity;
  }

  private @Nullable TranslatedScorer union(LeafReaderContext context) throws IOException {
    List<AlternativePostings> postings =
        open(context, scoreMode.needsScores() ? PostingsEnum.FREQS : PostingsEnum.NONE);
    if (postings.isEmpty()) {
      return null;
    }
    return new TranslatedScorer(
        this, postings, similarity, context.reader().getNormValues(word.field()));
  }

  /** The postings of the alternatives whose terms are all in this segment. */
  public List<AlternativePostings> open(LeafReaderContext context, int flags) throws IOException {
    Terms terms = context.reader().terms(word.field());
    List<AlternativePostings> opened = new ArrayList<>();
    SegmentTerms table = SegmentTerms.ifBuilt(context.reader(), word.field());
    TermsEnum dictionary = null;
    for (int i = 0; terms != null && i < word.alternatives().size(); i++) {
      Alternative alternative = word.alternatives().get(i);
      if (table != null && lacks(table, alternative)) {
        continue;
      }
      dictionary = dictionary == null ? terms.iterator() : dictionary;
      // The dictionary stays on a lone term, and must return to each term of a phrase.
      List<TermState> found = new ArrayList<>();
      for (BytesRef term : alternative.terms()) {
        if (dictionary.seekExact(term)) {
          found.add(alternative.isPhrase() ? dictionary.termState() : null);
        }
      }
      if (found.size() < alternative.terms().size()) {
        continue;
      }
      Blockers blockers = Blockers.open(alternative, terms);
      int needed =
          alternative.isPhrase() || !blockers.isEmpty()
              ? Math.max(flags, PostingsEnum.POSITIONS)
              : flags;
      PostingsEnum[] postings = new PostingsEnum[found.size()];
      for (int term = postings.length - 1; term >= 0; term--) {
        if (alternative.isPhrase()) {
          dictionary.seekExact(alternative.terms().get(term), found.get(term));
        }
        boolean bounded = term == 0 && scoreMode == ScoreMode.TOP_SCORES;
        postings[term] = bounded ? dictionary.impacts(needed) : dictionary.postings(null, needed);
      }
      long highestFreq = dictionary.totalTermFreq() - dictionary.docFreq() + 1;
      opened.add(
          new AlternativePostings(
              alternative,
              word.weight(i),
              postings,
              blockers,
              terms.hasPositions(),
              (int) Math.min(Integer.MAX_VALUE, highestFreq)));
    }
    return opened;
  }

  private static boolean lacks(SegmentTerms table, Alternative alternative) {
    for (BytesRef term : alternative.terms()) {
      if (table.documents(SegmentTerms.hash(term)) == 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    TranslatedScorer scorer = union(context);
    if (scorer == null || scorer.iterator().advance(doc) != doc) {
      return Explanation.noMatch("no translation of \"" + word.source() + "\" in " + word.field());
    }
    String description = "weight(" + getQuery() + " in " + doc + "), result of:";
    if (similarity == null) {
      return Explanation.match(0f, description);
    }
    List<Explanation> parts = new ArrayList<>();
    for (AlternativePostings postings : scorer.postings()) {
      if (postings.docID() == doc) {
        parts.add(
            Explanation.match(
                postings.weight() * postings.freq(),
                postings.alternative()
                    + ", weight "
                    + postings.weight()
                    + " * freq "
                    + postings.freq()));
      }
    }
    Explanation freq =
        Explanation.match(
            scorer.freq(),
            "freq, over the translations of \"" + word.source() + "\", sum of:",
            parts);
    Explanation score = similarity.explain(freq, scorer.norm());
    return Explanation.match(score.getValue(), description, score);
  }

  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    Terms terms = context.reader().terms(word.field());
    if (terms == null || !terms.hasPositions()) {
      return super.matches(context, doc);
    }
    return MatchesUtils.forField(
        word.field(),
        () -> {
          List<Occurrence> occurrences = new ArrayList<>();
          for (AlternativePostings postings : open(context, PostingsEnum.OFFSETS)) {
            if (!word.unlikely().contains(postings.alternative())) {
              occurrences.addAll(postings.occurrencesIn(doc));
            }
          }
          return occurrences.isEmpty() ? null : Occurrence.iterate(occurrences, getQuery());
        });
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return true;
  }
}
