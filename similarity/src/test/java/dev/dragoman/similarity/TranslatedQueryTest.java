package dev.dragoman.similarity;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.windows.WindowedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollector;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

public class TranslatedQueryTest extends LuceneTestCase {
  private static final String FIELD = "text";

  private static BytesRef term(int number) {
    return new BytesRef("t" + number);
  }

  /** Low numbers are common, so that some postings have many blocks and others none. */
  private static int randomTerm() {
    return (int) Math.pow(40, random().nextDouble()) - 1;
  }

  private static TranslatedQuery randomQuery() {
    TranslatedQuery.Builder query = new TranslatedQuery.Builder(FIELD, "word");
    for (int i = random().nextInt(6); i >= 0; i--) {
      float weight = 1 - random().nextFloat();
      if (random().nextInt(3) == 0) {
        query.addPhrase(
            List.of(term(randomTerm()), term(randomTerm())),
            List.of(0, 1 + random().nextInt(2)),
            random().nextInt(3),
            weight);
      } else {
        query.addTerm(term(randomTerm() + (rarely() ? 100 : 0)), weight);
      }
    }
    return query.build();
  }

  private static List<List<BytesRef>> randomDocuments(int count) {
    return Stream.generate(
            () ->
                Stream.generate(() -> term(randomTerm()))
                    .limit(1 + random().nextInt(1 + random().nextInt(30)))
                    .toList())
        .limit(count)
        .toList();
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

  private static long occurrences(Alternative alternative, List<BytesRef> document) {
    return IntStream.range(0, document.size())
        .filter(at -> document.get(at).equals(alternative.terms().get(0)))
        .filter(
            at ->
                !alternative.isPhrase()
                    || IntStream.range(0, document.size())
                        .anyMatch(
                            other ->
                                other != at
                                    && document.get(other).equals(alternative.terms().get(1))
                                    && Math.abs(other - at - alternative.positions().get(1))
                                        <= alternative.slop()))
        .count();
  }

  /** BM25 from the formulas, on the documents themselves. They are short, so norms are exact. */
  private static Map<Integer, Double> bruteForce(
      TranslatedQuery query, List<List<BytesRef>> documents) {
    double docFreq = 0;
    double[] freqs = new double[documents.size()];
    for (int i = 0; i < query.terms().alternatives().size(); i++) {
      Alternative alternative = query.terms().alternatives().get(i);
      docFreq +=
          (double) query.terms().weight(i)
              * alternative.terms().stream()
                  .mapToLong(
                      term ->
                          documents.stream().filter(document -> document.contains(term)).count())
                  .min()
                  .orElseThrow();
      for (int doc = 0; doc < freqs.length; doc++) {
        freqs[doc] += query.terms().weight(i) * occurrences(alternative, documents.get(doc));
      }
    }
    long rounded = Math.max(1, Math.min(documents.size(), Math.round(docFreq)));
    double idf = Math.log(1 + (documents.size() - rounded + 0.5) / (rounded + 0.5));
    double meanLength = documents.stream().mapToInt(List::size).average().orElseThrow();
    return IntStream.range(0, freqs.length)
        .filter(doc -> freqs[doc] > 0)
        .boxed()
        .collect(
            Collectors.toMap(
                doc -> doc,
                doc ->
                    idf
                        * freqs[doc]
                        / (freqs[doc]
                            + 1.2 * (0.25 + 0.75 * documents.get(doc).size() / meanLength))));
  }

  private static Query randomTree(int depth) {
    int kind = depth == 0 ? random().nextInt(3) : 3 + random().nextInt(3);
    if (kind < 3) {
      return kind == 0 ? new TermQuery(new Term(FIELD, term(randomTerm()))) : randomQuery();
    }
    if (kind == 3 && random().nextBoolean()) {
      return matchingApartFromScoring();
    }
    List<Query> parts =
        Stream.generate(() -> randomTree(random().nextInt(depth)))
            .limit(1 + random().nextInt(4))
            .collect(Collectors.toList());
    parts.add(new BoostQuery(parts.get(0), 0.5f));
    if (kind == 3) {
      return new DisjunctionMaxQuery(parts, random().nextInt(3) / 2f);
    }
    BooleanQuery.Builder query =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(kind == 4 ? 0 : random().nextInt(3));
    parts.forEach(
        part ->
            query.add(
                part,
                kind == 4 || random().nextBoolean()
                    ? Occur.SHOULD
                    : Occur.values()[random().nextInt(4)]));
    return query.build();
  }

  /** As a plan has a word: its likely alternatives match, and all of them score. */
  private static Query matchingApartFromScoring() {
    WeightedTerms all = randomQuery().terms();
    WeightedTerms word =
        new WeightedTerms(
            all.field(),
            all.source(),
            all.alternatives(),
            all.weights(),
            1 + random().nextInt(all.alternatives().size()),
            Set.of(),
            null,
            null);
    return new BooleanQuery.Builder()
        .add(new BoostQuery(new TranslatedQuery(word.likely()), 0), Occur.MUST)
        .add(new TranslatedQuery(word), Occur.SHOULD)
        .build();
  }

  public void testWindowsGiveLucenesOwnHitsAndPruningKeepsTheTopTen() throws IOException {
    try (Directory directory =
            index(randomDocuments(10_000), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
        IndexReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      for (int i = 0; i < 60; i++) {
        Query plain = randomTree(3);
        Query windowed = new WindowedQuery(plain);
        Map<Integer, Float> expected =
            Stream.of(searcher.search(plain, reader.maxDoc()).scoreDocs)
                .collect(Collectors.toMap(hit -> hit.doc, hit -> hit.score));
        ScoreDoc[] all = searcher.search(windowed, reader.maxDoc()).scoreDocs;
        assertEquals(plain.toString(), expected.size(), all.length);
        Stream.of(all)
            .forEach(hit -> assertEquals(plain.toString(), expected.get(hit.doc), hit.score, 1e-4));
        CheckHits.checkEqual(
            windowed,
            Arrays.copyOf(all, Math.min(10, all.length)),
            searcher.search(windowed, TopScoreDocCollector.createSharedManager(10, null, 1))
                .scoreDocs);
        Query filtered =
            new BooleanQuery.Builder()
                .add(windowed, Occur.MUST)
                .add(new TermQuery(new Term(FIELD, term(38))), Occur.FILTER)
                .build();
        Stream.of(searcher.search(filtered, 100).scoreDocs)
            .forEach(hit -> assertEquals(expected.get(hit.doc), hit.score, 1e-4));
      }
    }
  }

  public void testScoresEqualBruteForce() throws IOException {
    List<List<BytesRef>> documents = randomDocuments(atLeast(200));
    try (Directory directory = index(documents, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
        IndexReader reader = DirectoryReader.open(directory)) {
      for (int i = 0; i < 100; i++) {
        TranslatedQuery query = randomQuery();
        Map<Integer, Double> expected = bruteForce(query, documents);
        for (Query each : List.of(query, new WindowedQuery(query))) {
          ScoreDoc[] hits = new IndexSearcher(reader).search(each, documents.size()).scoreDocs;
          assertEquals(query.toString(), expected.size(), hits.length);
          for (ScoreDoc hit : hits) {
            assertEquals(query.toString(), expected.get(hit.doc), hit.score, 1e-4);
          }
        }
      }
    }
  }

  public void testLucenesContractsHoldWithAnySimilarityAndIndexOptions() throws IOException {
    for (IndexOptions options : EnumSet.complementOf(EnumSet.of(IndexOptions.NONE))) {
      try (Directory directory = index(randomDocuments(150), options);
          IndexReader reader = DirectoryReader.open(directory)) {
        for (int i = 0; i < 4; i++) {
          IndexSearcher searcher = newSearcher(reader, false);
          QueryUtils.check(random(), randomQuery(), searcher);
          QueryUtils.check(random(), new WindowedQuery(randomTree(1)), searcher);
          CheckHits.checkExplanations(randomQuery(), FIELD, searcher, true);
        }
      }
    }
  }

  public void testSkippingGivesTheSameTopHits() throws IOException {
    for (IndexOptions options :
        List.of(IndexOptions.DOCS, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS)) {
      try (Directory directory = index(randomDocuments(atLeast(9000)), options);
          IndexReader reader = DirectoryReader.open(directory)) {
        for (int i = 0; i < 16; i++) {
          IndexSearcher searcher = newSearcher(reader, false);
          CheckHits.checkTopScores(random(), randomQuery(), searcher);
          BooleanQuery.Builder several =
              new BooleanQuery.Builder()
                  .add(randomQuery(), Occur.SHOULD)
                  .add(randomQuery(), Occur.SHOULD);
          CheckHits.checkTopScores(
              random(),
              several
                  .add(randomQuery(), random().nextBoolean() ? Occur.SHOULD : Occur.MUST)
                  .build(),
              searcher);
        }
      }
    }
  }

  public void testWeakBlocksAreSkipped() throws IOException {
    List<List<BytesRef>> documents =
        new ArrayList<>(Collections.nCopies(10_000, List.of(term(0), term(1), term(2))));
    documents.set(0, List.of(term(0), term(0), term(0)));
    try (Directory directory = new ByteBuffersDirectory();
        Directory segments = index(documents, IndexOptions.DOCS_AND_FREQS)) {
      try (IndexWriter writer =
          new IndexWriter(
              directory,
              new IndexWriterConfig()
                  .setCodec(TestUtil.getDefaultCodec())
                  .setMergePolicy(new LogDocMergePolicy()))) {
        writer.addIndexes(segments);
        writer.forceMerge(1);
      }
      try (IndexReader reader = DirectoryReader.open(directory)) {
        Query query =
            new TranslatedQuery.Builder(FIELD, "word")
                .addTerm(term(0), 0.8f)
                .addTerm(term(1), 0.2f)
                .build();
        TopDocs top =
            new IndexSearcher(reader).search(query, new TopScoreDocCollectorManager(1, 1));
        assertEquals(0, top.scoreDocs[0].doc);
        assertTrue("visited " + top.totalHits, top.totalHits.value < 300);
      }
    }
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

  public void testRequiredAndOptionalClausesRoundAsTheirExplanation() throws IOException {
    try (Directory directory = index(randomDocuments(300), IndexOptions.DOCS_AND_FREQS);
        IndexReader reader = DirectoryReader.open(directory)) {
      BooleanQuery.Builder query = new BooleanQuery.Builder();
      for (int i = 0; i < 6; i++) {
        query.add(
            new TranslatedQuery.Builder(FIELD, "word").addTerm(term(i), 0.3f).build(),
            i < 2 ? Occur.MUST : Occur.SHOULD);
      }
      CheckHits.checkExplanations(
          new WindowedQuery(query.build()), FIELD, new IndexSearcher(reader));
    }
  }
}
