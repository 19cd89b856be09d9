package dev.dragoman.internal.windows;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.dragoman.internal.segments.TermFilter;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** The scorer against an oracle, and against Lucene's contracts. */
@LuceneTestCase.SuppressCodecs("SimpleText")
public class WindowedQueryTest extends LuceneTestCase {
  private static final String FIELD = RandomQueries.FIELD;

  private interface Check {
    void on(IndexReader reader, RandomQueries queries) throws IOException;
  }

  /** Has several segments, and may be sorted and have the tables of its terms. */
  private static void withIndex(int documents, IndexOptions options, boolean deletes, Check check)
      throws IOException {
    RandomQueries queries = new RandomQueries(new Random(random().nextLong()));
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setIndexOptions(options);
    IndexWriterConfig config =
        newIndexWriterConfig(new WhitespaceAnalyzer())
            .setSimilarity(new BM25Similarity())
            .setMaxBufferedDocs(documents / (1 + random().nextInt(4)));
    if (documents > WindowWeight.USUAL_WINDOW) {
      config.setCodec(TestUtil.getDefaultCodec()).setMergePolicy(new TieredMergePolicy());
    }
    if (random().nextBoolean()) {
      config.setIndexSort(new Sort(new SortField("order", SortField.Type.LONG)));
    }
    try (Directory directory = newDirectory();
        RandomIndexWriter writer = new RandomIndexWriter(random(), directory, config)) {
      for (int i = 0; i < documents; i++) {
        writer.w.addDocument(
            List.of(
                new Field(FIELD, queries.text(), type),
                new StringField("group", "g" + random().nextInt(200), Field.Store.NO),
                new NumericDocValuesField("order", random().nextInt(100))));
      }
      if (documents > WindowWeight.USUAL_WINDOW) {
        writer.forceMerge(1);
      }
      for (int group = 1; deletes && group < 10; group++) {
        writer.deleteDocuments(new Term("group", "g" + group));
      }
      try (IndexReader reader = writer.getReader()) {
        for (LeafReaderContext leaf : reader.leaves()) {
          if (random().nextBoolean()) {
            TermFilter.of(leaf.reader(), FIELD, true);
          }
        }
        check.on(reader, queries);
      }
    }
  }

  private static Query windowed(Query query) {
    return new WindowedQuery(query, Long.SIZE * (1 + random().nextInt(4)));
  }

  /** It may search its segments in several threads. */
  private static IndexSearcher bm25(IndexReader reader) {
    IndexSearcher searcher = newSearcher(reader, false, true, random().nextBoolean());
    searcher.setSimilarity(new BM25Similarity());
    return searcher;
  }

  private static void assertAsOracle(
      Query windowed, Map<Integer, Double> expected, IndexSearcher searcher) throws IOException {
    ScoreDoc[] all =
        searcher.search(
                windowed,
                new TopScoreDocCollectorManager(
                    searcher.getIndexReader().maxDoc(), Integer.MAX_VALUE))
            .scoreDocs;
    String message = windowed.toString();
    assertEquals(
        message, expected.keySet(), Stream.of(all).map(hit -> hit.doc).collect(Collectors.toSet()));
    Stream.of(all).forEach(hit -> assertEquals(message, expected.get(hit.doc), hit.score, 1e-4));
    assertEquals(message, expected.size(), searcher.count(windowed));
    int top = 1 + random().nextInt(10);
    CheckHits.checkEqual(
        windowed,
        Arrays.copyOf(all, Math.min(top, all.length)),
        searcher.search(windowed, new TopScoreDocCollectorManager(top, 1)).scoreDocs);

    Query filter = new TermQuery(new Term("group", "g0"));
    Set<Integer> allowed =
        Stream.of(searcher.search(filter, searcher.getIndexReader().maxDoc()).scoreDocs)
            .map(hit -> hit.doc)
            .filter(expected::containsKey)
            .collect(Collectors.toSet());
    ScoreDoc[] filtered =
        searcher.search(
                new BooleanQuery.Builder()
                    .add(windowed, Occur.MUST)
                    .add(filter, Occur.FILTER)
                    .build(),
                searcher.getIndexReader().maxDoc())
            .scoreDocs;
    assertEquals(
        message, allowed, Stream.of(filtered).map(hit -> hit.doc).collect(Collectors.toSet()));
    Stream.of(filtered)
        .forEach(hit -> assertEquals(message, expected.get(hit.doc), hit.score, 1e-4));
  }

  public void testHitsScoresCountsAndTopHitsAreTheOracles() throws IOException {
    withIndex(
        1200,
        IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
        true,
        (reader, queries) -> {
          Oracle oracle = new Oracle(reader);
          IndexSearcher searcher = bm25(reader);
          for (int i = 0; i < 60; i++) {
            Query query = i < 10 ? queries.word() : queries.tree(3);
            assertAsOracle(i < 5 ? query : windowed(query), oracle.search(query), searcher);
          }
        });
  }

  public void testTheSameOverWindowsOfTheUsualSize() throws IOException {
    withIndex(
        2 * WindowWeight.USUAL_WINDOW + 500,
        IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
        true,
        (reader, queries) -> {
          Oracle oracle = new Oracle(reader);
          for (int i = 0; i < 3; i++) {
            Query query = queries.tree(2);
            assertAsOracle(
                new WindowedQuery(query), oracle.search(query), new IndexSearcher(reader));
          }
        });
  }

  public void testLucenesContractsHoldWithAnySimilarity() throws IOException {
    checkContracts(false);
  }

  public void testLucenesContractsHoldWithDeletions() throws IOException {
    checkContracts(true);
  }

  /**
   * Lucene's checks of iteration and of matches fail for any query that a deleted document matches.
   */
  private static void checkIteration(Query query, IndexSearcher searcher) throws IOException {
    if (searcher.getIndexReader().hasDeletions()) {

      QueryUtils.checkCount(query, searcher);
    } else {
      QueryUtils.check(random(), query, searcher);
      CheckHits.checkMatches(query, searcher);
    }
  }

  private static void checkContracts(boolean deletes) throws IOException {
    withIndex(
        300,
        IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
        deletes,
        (reader, queries) -> {
          for (int i = 0; i < 4; i++) {
            IndexSearcher searcher = newSearcher(reader, false);
            Query query = windowed(queries.tree(2));
            checkIteration(query, searcher);
            CheckHits.checkTopScores(random(), query, searcher);
          }
        });
  }

  public void testTheyHoldForAWordWithAnyIndexOptions() throws IOException {
    withIndex(
        300,
        RandomPicks.randomFrom(random(), EnumSet.complementOf(EnumSet.of(IndexOptions.NONE))),
        random().nextBoolean(),
        (reader, queries) -> {
          for (int i = 0; i < 4; i++) {
            IndexSearcher searcher = newSearcher(reader, false);
            checkIteration(queries.word(), searcher);
            CheckHits.checkExplanations(queries.word(), FIELD, searcher, true);

            CheckHits.checkTopScores(
                random(),
                new BooleanQuery.Builder()
                    .add(queries.word(), Occur.SHOULD)
                    .add(queries.word(), random().nextBoolean() ? Occur.SHOULD : Occur.MUST)
                    .build(),
                searcher);
          }
        });
  }

  /** Solr shows both, so they must agree to the last bit. */
  public void testScoresRoundAsTheirExplanations() throws IOException {
    withIndex(
        200,
        IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
        true,
        (reader, queries) -> {
          for (int i = 0; i < 4; i++) {
            BooleanQuery.Builder query = new BooleanQuery.Builder();
            for (int clause = 0; clause < 6; clause++) {
              query.add(queries.word(), clause < i ? Occur.MUST : Occur.SHOULD);
            }
            CheckHits.checkExplanations(windowed(query.build()), FIELD, bm25(reader));
          }
        });
  }
}
