package dev.dragoman.internal.windows;

import dev.dragoman.internal.compat.LuceneCompat;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.TermList;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;

/** Scores queries by BM25's formulas on the stored texts, with no postings and no scorer. */
final class Oracle {
  /** Deleted documents are among them, since they count in Lucene's statistics. */
  private final List<List<BytesRef>> texts = new ArrayList<>();

  private final Map<BytesRef, Integer> docFreqs = new HashMap<>();
  private final Bits live;
  private final double meanLength;

  Oracle(IndexReader reader) throws IOException {
    StoredFields stored = reader.storedFields();
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      texts.add(
          Stream.of(stored.document(doc).get(RandomQueries.FIELD).split(" "))
              .map(BytesRef::new)
              .toList());
      Set.copyOf(texts.get(doc)).forEach(term -> docFreqs.merge(term, 1, Integer::sum));
    }
    live =
        Objects.requireNonNullElse(
            MultiBits.getLiveDocs(reader), new Bits.MatchAllBits(reader.maxDoc()));
    meanLength = texts.stream().mapToInt(List::size).average().orElseThrow();
  }

  /** The score of each hit. */
  Map<Integer, Double> search(Query query) {
    Map<Integer, Double> hits = new TreeMap<>();
    for (int doc = 0; doc < texts.size(); doc++) {
      double score = live.get(doc) ? score(query, texts.get(doc)) : -1;
      if (score >= 0) {
        hits.put(doc, score);
      }
    }
    return hits;
  }

  /** Below 0 for no match. */
  private double score(Query query, List<BytesRef> text) {
    if (query instanceof BoostQuery boosted) {
      double score = score(boosted.getQuery(), text);
      return score < 0 ? -1 : score * boosted.getBoost();
    } else if (query instanceof ConstantScoreQuery constant) {
      List<BytesRef> phrase =
          Stream.of(((PhraseQuery) constant.getQuery()).getTerms()).map(Term::bytes).toList();
      return Collections.indexOfSubList(text, phrase) < 0 ? -1 : 1;
    } else if (query instanceof DisjunctionMaxQuery best) {
      DoubleSummaryStatistics scores =
          best.getDisjuncts().stream()
              .mapToDouble(each -> score(each, text))
              .filter(score -> score >= 0)
              .summaryStatistics();
      return scores.getCount() == 0
          ? -1
          : scores.getMax() + best.getTieBreakerMultiplier() * (scores.getSum() - scores.getMax());
    } else if (query instanceof BooleanQuery bool) {
      return score(bool, text);
    }
    return score(
        query instanceof TermQuery term
            ? WeightedTerms.of(term.getTerm().field(), term.getTerm().text(), null, null)
            : ((TranslatedQuery) query).terms(),
        text);
  }

  private double score(BooleanQuery query, List<BytesRef> text) {
    double sum = 0;
    int optional = 0;
    boolean required = false;
    for (BooleanClause clause : query) {
      double score = score(LuceneCompat.queryOf(clause), text);
      if (score < 0 ? clause.isRequired() : clause.isProhibited()) {
        return -1;
      }
      required |= clause.isRequired();
      optional += score >= 0 && !clause.isRequired() ? 1 : 0;
      sum += score >= 0 && clause.isScoring() ? score : 0;
    }
    return optional >= Math.max(query.getMinimumNumberShouldMatch(), required ? 0 : 1) ? sum : -1;
  }

  private double score(WeightedTerms word, List<BytesRef> text) {
    double docFreq = 0;
    double freq = 0;
    for (TermList list : word.lists()) {
      for (int i = 0; i < list.size(); i++) {
        Alternative alternative = list.alternatives().get(i);
        float weight = list.weights().get(i);
        int rarest = texts.size();
        for (BytesRef term : alternative.terms()) {
          rarest = Math.min(rarest, docFreqs.getOrDefault(term, 0));
        }
        docFreq += (double) weight * rarest;
        for (int at = 0; at < text.size(); at++) {
          freq += standsAt(alternative, text, at) ? weight : 0;
        }
      }
    }
    long rounded = Math.max(1, Math.min(texts.size(), Math.round(docFreq)));
    double idf = Math.log(1 + (texts.size() - rounded + 0.5) / (rounded + 0.5));
    return freq == 0 ? -1 : idf * freq / (freq + 1.2 * (0.25 + 0.75 * text.size() / meanLength));
  }

  private static boolean standsAt(Alternative alternative, List<BytesRef> text, int at) {
    return text.get(at).equals(alternative.terms().get(0))
        && (!alternative.isPhrase()
            || IntStream.range(0, text.size())
                .anyMatch(
                    other ->
                        other != at
                            && text.get(other).equals(alternative.terms().get(1))
                            && Math.abs(other - at - alternative.positions().get(1))
                                <= alternative.slop()));
  }
}
