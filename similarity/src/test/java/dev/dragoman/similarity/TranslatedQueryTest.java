package dev.dragoman.similarity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

public class TranslatedQueryTest extends LuceneTestCase {
  private static final String FIELD = "text";

  private static BytesRef term(int number) {
    return new BytesRef("t" + number);
  }

  private static Directory index(List<List<BytesRef>> documents, IndexOptions options)
      throws IOException {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setIndexOptions(options);
    Directory directory = newDirectory();
    IndexWriterConfig config =
        new IndexWriterConfig(new WhitespaceAnalyzer())
            .setMergePolicy(new LogDocMergePolicy())
            .setMaxBufferedDocs(2 + random().nextInt(2 * documents.size()));
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<BytesRef> terms : documents) {
        writer.addDocument(
            List.of(
                new Field(
                    FIELD,
                    terms.stream().map(BytesRef::utf8ToString).collect(Collectors.joining(" ")),
                    type)));
      }
    }
    return directory;
  }

  public void testMatchesCoverWholePhrasesOnly() throws IOException {
    List<BytesRef> document = List.of(term(1), term(3), term(1), term(2), term(4));
    try (Directory directory =
            index(List.of(document), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
        IndexReader reader = DirectoryReader.open(directory)) {
      Query query =
          new TranslatedQuery.Builder(FIELD, "word")
              .addPhrase(List.of(term(1), term(2)), List.of(0, 1), 0, 0.5f)
              .addTerm(term(4), 0.5f)
              .build();
      MatchesIterator matches =
          query
              .createWeight(new IndexSearcher(reader), ScoreMode.COMPLETE_NO_SCORES, 1)
              .matches(reader.leaves().get(0), 0)
              .getMatches(FIELD);
      List<List<Integer>> found = new ArrayList<>();
      while (matches.next()) {
        found.add(
            List.of(
                matches.startPosition(),
                matches.endPosition(),
                matches.startOffset(),
                matches.endOffset()));
      }
      assertEquals(List.of(List.of(2, 3, 6, 11), List.of(4, 4, 12, 14)), found);
      Set<Term> visited = new HashSet<>();
      query.visit(QueryVisitor.termCollector(visited));
      assertEquals(
          Set.of(new Term(FIELD, "t1"), new Term(FIELD, "t2"), new Term(FIELD, "t4")), visited);
    }
  }

  public void testEqualityIgnoresOrderButNotWeights() {
    Query query =
        new TranslatedQuery.Builder(FIELD, "word")
            .addTerm(term(1), 0.25f)
            .addTerm(term(2), 0.75f)
            .build();
    QueryUtils.checkEqual(
        query,
        new TranslatedQuery.Builder(FIELD, "word")
            .addTerm(term(2), 0.75f)
            .addTerm(term(1), 0.25f)
            .build());
    QueryUtils.checkUnequal(
        query,
        new TranslatedQuery.Builder(FIELD, "word")
            .addTerm(term(2), 0.25f)
            .addTerm(term(1), 0.75f)
            .build());
    expectThrows(
        IllegalArgumentException.class,
        () -> new TranslatedQuery.Builder(FIELD, "word").addTerm(term(1), Float.NaN));
  }
}
