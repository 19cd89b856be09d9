package dev.dragoman.internal.scoring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Interner;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.ReaderCache;
import dev.dragoman.internal.segments.TermFilter;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Opens the postings of a word's alternatives in any segment. They are merged once, and the merged
 * list is shared by all queries, filters and searchers. Immutable.
 */
public final class AlternativeLists {
  /**
   * Longer lists stay in the index. They are read as quickly there, and would push the lists of
   * many rare terms out of the cache.
   */
  private static final int MAX_MERGED_LIST = 1 << 10;

  private static final int MAX_MERGED = 1 << 19;

  /** Sums of weights with so few bits are the same in any order. */
  private static final int WEIGHT_STEPS = 1 << 16;

  private static final int BYTES_A_LIST = 250;
  private static final int BYTES_AN_ALTERNATIVE = 150;

  private static final ReaderCache<Key, Kept> KEPT =
      new ReaderCache<>(
          Runtime.getRuntime().maxMemory() / 16,
          (key, kept) ->
              BYTES_A_LIST
                  + kept.shareOfKey
                  + BYTES_AN_ALTERNATIVE * kept.unmerged.size()
                  + (Integer.BYTES + Float.BYTES) * kept.merged.size());

  /**
   * An entry may have thousands of compounds, so it is sorted and compared once, and not for each
   * query.
   */
  private static final Cache<TermList, TermList> SORTED =
      Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

  private static final Interner<TermList> EQUAL = Interner.newWeakInterner();

  private final Key key;
  private final boolean needsFreqs;

  /** Its alternatives are sorted, since their order of frequency changes with every commit. */
  private record Key(String field, TermList word) {}

  /** All segments have one key, whose bytes are shared out among them. */
  private record Kept(MergedList merged, TermList unmerged, int shareOfKey) {}

  /** The lists of one segment: the merged one, and those that are too long for that. */
  public record Opened(
      LeafReaderContext segment, MergedList merged, List<AlternativePostings> iterated) {
    public long cost() {
      long cost = merged.size();
      for (AlternativePostings list : iterated) {
        cost += list.approximation().cost();
      }
      return cost;
    }
  }

  private interface Visitor {
    void visit(AlternativePostings list) throws IOException;
  }

  public AlternativeLists(String field, TermList word, boolean needsFreqs) {
    this.key = new Key(field, SORTED.get(word, AlternativeLists::sorted));
    this.needsFreqs = needsFreqs;
  }

  private static TermList sorted(TermList word) {
    List<Integer> order =
        IntStream.range(0, word.size())
            .boxed()
            .sorted(Comparator.comparing(word.alternatives()::get))
            .toList();
    return EQUAL.intern(
        new TermList(
            new PackedAlternatives(order.stream().map(word.alternatives()::get).toList()),
            new FloatArrayList(
                order.stream()
                    .map(
                        i -> (float) Math.ceil(word.weights().get(i) * WEIGHT_STEPS) / WEIGHT_STEPS)
                    .toList())));
  }

  public boolean needsFreqs() {
    return needsFreqs;
  }

  public Opened open(LeafReaderContext segment) throws IOException {
    IndexReader.CacheHelper helper = segment.reader().getCoreCacheHelper();
    Kept kept = helper == null ? null : KEPT.get(helper, key);
    if (kept == null) {
      kept = merge(segment);
      if (helper != null) {
        KEPT.put(helper, key, kept);
      }
    }
    List<AlternativePostings> iterated = new ArrayList<>();
    int flags = needsFreqs ? PostingsEnum.FREQS : PostingsEnum.NONE;
    forEach(segment, kept.unmerged, flags, false, iterated::add);
    return new Opened(segment, kept.merged, iterated);
  }

  private Kept merge(LeafReaderContext segment) throws IOException {
    MergedList.Builder merged = new MergedList.Builder();
    List<Alternative> others = new ArrayList<>();
    List<Float> weights = new ArrayList<>();
    forEach(
        segment,
        key.word,
        PostingsEnum.FREQS,
        true,
        list -> {
          if (list.approximation().cost() <= MAX_MERGED_LIST && merged.size() < MAX_MERGED) {
            merged.add(list);
          } else {
            others.add(list.alternative());
            weights.add(list.weight());
          }
        });
    int keyBytes =
        ((PackedAlternatives) key.word.alternatives()).ramBytesUsed()
            + Float.BYTES * key.word.size();
    return new Kept(
        merged.build(),
        new TermList(others, weights),
        keyBytes / ReaderUtil.getTopLevelContext(segment).leaves().size());
  }

  /** An iterator for each alternative whose terms are all in the segment. */
  public List<AlternativePostings> openEach(LeafReaderContext segment, int flags)
      throws IOException {
    List<AlternativePostings> lists = new ArrayList<>();
    forEach(segment, key.word, flags, false, lists::add);
    return lists;
  }

  /** With reuse, a list is good only until the visitor returns. */
  private void forEach(
      LeafReaderContext segment, TermList some, int flags, boolean reuse, Visitor visitor)
      throws IOException {
    Terms terms = some.isEmpty() ? null : FieldSlice.terms(segment.reader(), key.field);
    if (terms == null) {
      return;
    }
    TermFilter filter = TermFilter.ifBuilt(segment.reader(), key.field);
    TermsEnum dictionary = null;
    PostingsEnum spare = null;
    for (int i = 0; i < some.size(); i++) {
      Alternative alternative = some.alternatives().get(i);
      if (filter.mayHoldAll(alternative.terms())) {
        dictionary = dictionary == null ? terms.iterator() : dictionary;
        AlternativePostings list =
            AlternativePostings.open(
                alternative, some.weights().get(i), terms, dictionary, flags, spare);
        if (list != null) {
          visitor.visit(list);
          spare = reuse && list.isPlain() ? list.anchor() : spare;
        }
      }
    }
  }

  /** Where the alternatives stand in a document, or null if nowhere. The field has positions. */
  public @Nullable MatchesIterator matches(LeafReaderContext segment, int doc, Query query)
      throws IOException {
    List<Occurrence> occurrences = new ArrayList<>();
    for (AlternativePostings postings : openEach(segment, PostingsEnum.OFFSETS)) {
      occurrences.addAll(postings.occurrencesIn(doc));
    }
    return occurrences.isEmpty() ? null : Occurrence.iterate(occurrences, query);
  }
}
