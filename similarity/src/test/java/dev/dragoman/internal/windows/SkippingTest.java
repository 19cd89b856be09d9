package dev.dragoman.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.similarity.TranslatedQuery;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Counts the postings that the scorer visits. */
class SkippingTest {
  private static final int DOCUMENTS = 100_000;
  private static final String FIELD = "text";
  private static final LongAdder VISITED = new LongAdder();
  private static IndexSearcher searcher;

  @BeforeAll
  static void index() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig().setRAMBufferSizeMB(64))) {
      for (int i = 0; i < DOCUMENTS; i++) {
        writer.addDocument(
            List.of(
                new TextField(
                    FIELD, i % 500 == 0 ? "common rare" : "common usual", Field.Store.NO)));
      }
    }
    searcher =
        new IndexSearcher(new Counting(DirectoryReader.open(directory).leaves().get(0).reader()));
  }

  private static Query word(String term) {
    return new TranslatedQuery.Builder(FIELD, term)
        .addTerm(new BytesRef(term), 1)
        .addTerm(new BytesRef("absent"), 0.5f)
        .build();
  }

  private static Query join(Occur common, Occur rare) {
    return new WindowedQuery(
        new BooleanQuery.Builder().add(word("common"), common).add(word("rare"), rare).build());
  }

  private static long visited(Query query, int counted) throws IOException {
    VISITED.reset();
    assertThat(searcher.search(query, new TopScoreDocCollectorManager(10, counted)).scoreDocs)
        .hasSize(10)
        .allMatch(hit -> hit.doc % 500 == 0);
    return VISITED.sum();
  }

  @Test
  void aConjunctionLeapfrogs() throws IOException {
    assertThat(visited(join(Occur.MUST, Occur.MUST), Integer.MAX_VALUE)).isLessThan(1000);
  }

  @Test
  void whatOnlyAddsToTheScoreIsReadOnlyForHits() throws IOException {
    assertThat(visited(join(Occur.SHOULD, Occur.MUST), Integer.MAX_VALUE)).isLessThan(1000);
  }

  @Test
  void aWordThatCannotMakeATopHitIsSkippedUnlessAllHitsAreCounted() throws IOException {
    assertThat(visited(join(Occur.SHOULD, Occur.SHOULD), Integer.MAX_VALUE))
        .isGreaterThan(DOCUMENTS);
    assertThat(visited(join(Occur.SHOULD, Occur.SHOULD), 10))
        .isLessThan(WindowWeight.USUAL_WINDOW + 1000);
  }

  @Test
  void aWordThatIsInTwoClausesIsReadOnce() throws IOException {
    Query both =
        new DisjunctionMaxQuery(
            List.of(
                word("common"),
                new BooleanQuery.Builder()
                    .add(word("common"), Occur.SHOULD)
                    .add(word("rare"), Occur.SHOULD)
                    .build()),
            0);
    assertThat(visited(new WindowedQuery(both), Integer.MAX_VALUE)).isLessThan(DOCUMENTS + 1000);
  }

  @Test
  void aRareFilterLetsTheListsSkip() throws IOException {
    Query filtered =
        new BooleanQuery.Builder()
            .add(word("common"), Occur.MUST)
            .add(new TermQuery(new Term(FIELD, "rare")), Occur.FILTER)
            .build();
    assertThat(visited(filtered, Integer.MAX_VALUE)).isLessThan(DOCUMENTS / 5);
  }

  private static final class Counting extends FilterLeafReader {
    Counting(LeafReader in) {
      super(in);
    }

    @Override
    public Terms terms(String field) throws IOException {
      return new FilterTerms(in.terms(field)) {
        @Override
        public TermsEnum iterator() throws IOException {
          return new FilterTermsEnum(in.iterator()) {
            @Override
            public PostingsEnum postings(PostingsEnum reuse, int flags) throws IOException {
              return counting(in.postings(null, flags));
            }
          };
        }
      };
    }

    private static PostingsEnum counting(PostingsEnum postings) {
      return new FilterPostingsEnum(postings) {
        @Override
        public int nextDoc() throws IOException {
          VISITED.increment();
          return in.nextDoc();
        }

        @Override
        public int advance(int target) throws IOException {
          VISITED.increment();
          return in.advance(target);
        }
      };
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return null;
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
