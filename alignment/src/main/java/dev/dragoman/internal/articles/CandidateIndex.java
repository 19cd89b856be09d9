package dev.dragoman.internal.articles;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.alignment.Article;
import dev.dragoman.internal.compat.LuceneCompat;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.TextPair;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Finds the target articles that a whole source article, translated, retrieves by BM25. */
public final class CandidateIndex implements Closeable {
  private static final String TEXT = "text";
  private static final String DAY = "day";
  private static final String GROUP = "group";

  /** The most telling terms of the translated article. The rest cost time and change little. */
  private static final int MAX_TERMS = 200;

  /**
   * A search reads a posting for every ten targets, since more of them share each word. The upper
   * bound keeps time growing with the collection and not with its square.
   */
  private static final int TARGETS_PER_POSTING = 10;

  private static final int MIN_POSTINGS = 10_000;
  private static final int MAX_POSTINGS = 100_000;

  private static final int POSTINGS_PER_WORD = 300;

  private static final int RETRIEVED = 100;
  private static final int MAX_CANDIDATES = 5;

  /** Short records have many near twins, and are quickly compared. */
  private static final int MAX_SHORT_CANDIDATES = 15;

  private static final int WORDS_COMPARED = 300;
  private static final double MIN_SHARE_OF_BEST = 0.6;
  private static final double TF_POWER = 0.7;

  private final Bilingual texts;
  private final DirectoryReader reader;
  private final IndexSearcher searcher;
  private final int[] docFreqs;
  private final int[] wordCounts;

  /** In indexed tokens. */
  private final int[] lengths;

  private final double meanLength;
  private final OptionalInt days;

  public CandidateIndex(Bilingual texts, List<Article> targets, OptionalInt days)
      throws IOException {
    this.texts = texts;
    this.days = days;
    docFreqs = new int[texts.targetWords().size()];
    wordCounts =
        texts.targets().stream().mapToInt(text -> text.wordCount(0, text.size())).toArray();
    lengths = new int[targets.size()];
    Similarity bm25 = new BM25Similarity(1, 1);
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    Directory directory = new ByteBuffersDirectory();
    // A log merge policy keeps documents in order, so a document's number is its article's.
    IndexWriterConfig config =
        new IndexWriterConfig(new WhitespaceAnalyzer())
            .setSimilarity(bm25)
            .setMergePolicy(new LogDocMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int i = 0; i < targets.size(); i++) {
        EncodedText text = texts.targets().get(i);
        Article target = targets.get(i);
        int[] tokens =
            IntStream.of(TextPair.join(text.tokens(), 0, text.size()))
                .filter(token -> texts.targetWords().word(token).content())
                .toArray();
        lengths[i] = tokens.length;
        IntStream.of(tokens).distinct().forEach(token -> docFreqs[token]++);
        List<Field> fields =
            new ArrayList<>(
                List.of(
                    new Field(
                        TEXT,
                        IntStream.of(tokens)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(" ")),
                        type)));
        Optional.ofNullable(target.date())
            .ifPresent(date -> fields.add(new LongPoint(DAY, date.toEpochDay())));
        Optional.ofNullable(target.group())
            .ifPresent(
                group -> fields.add(new StringField(GROUP, groupTerm(group), Field.Store.NO)));
        writer.addDocument(fields);
      }
      writer.forceMerge(1);
    }
    meanLength = IntStream.of(lengths).average().orElse(1);
    reader = DirectoryReader.open(directory);
    searcher = new IndexSearcher(reader);
    searcher.setSimilarity(bm25);
  }

  /** A value of any length makes a term that Lucene accepts. */
  private static String groupTerm(String group) {
    return UUID.nameUUIDFromBytes(group.getBytes(UTF_8)).toString();
  }

  /** The numbers of the few targets that are worth aligning. Thread-safe. */
  @SuppressWarnings("deprecation") // its successor is not in the Lucene of Solr 9.4
  public int[] find(int source, Article article) throws IOException {
    EncodedText text = texts.sources().get(source);
    int length = text.wordCount(0, text.size());
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    Stream.of(text.words()).flatMapToInt(IntStream::of).forEach(word -> counts.addTo(word, 1));
    Int2DoubleOpenHashMap expected = new Int2DoubleOpenHashMap();
    for (int word : counts.keySet().intStream().sorted().toArray()) {
      for (int k = 0; k < texts.forward().tokens[word].length; k++) {
        expected.addTo(
            texts.forward().tokens[word][k],
            texts.forward().weights[word][k] * Math.pow(counts.get(word), TF_POWER));
      }
    }
    List<Integer> terms =
        expected.int2DoubleEntrySet().stream()
            .filter(entry -> docFreqs[entry.getIntKey()] > 0)
            .map(
                entry ->
                    Map.entry(
                        entry.getIntKey(),
                        entry.getDoubleValue()
                            * Math.log(1 + (double) reader.maxDoc() / docFreqs[entry.getIntKey()])))
            .sorted(
                Map.Entry.<Integer, Double>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(MAX_TERMS)
            .map(Map.Entry::getKey)
            .toList();
    BooleanQuery.Builder words = new BooleanQuery.Builder();
    Int2DoubleOpenHashMap overBudget = new Int2DoubleOpenHashMap();
    long budget =
        Math.max(MIN_POSTINGS, Math.min(MAX_POSTINGS, reader.maxDoc() / TARGETS_PER_POSTING))
            + (long) POSTINGS_PER_WORD * length;
    long spent = 0;
    for (int term : terms) {
      if (spent == 0 || spent + docFreqs[term] <= budget) {
        spent += docFreqs[term];
        words.add(
            new BoostQuery(
                new TermQuery(new Term(TEXT, Integer.toString(term))), (float) expected.get(term)),
            Occur.SHOULD);
      } else {
        overBudget.put(term, expected.get(term) * idf(term));
      }
    }
    BooleanQuery.Builder query = new BooleanQuery.Builder().add(words.build(), Occur.MUST);
    LocalDate date = article.date();
    if (days.isPresent() && date != null) {
      query.add(
          LongPoint.newRangeQuery(
              DAY, date.toEpochDay() - days.getAsInt(), date.toEpochDay() + days.getAsInt()),
          Occur.FILTER);
    }
    Optional.ofNullable(article.group())
        .ifPresent(
            group -> query.add(new TermQuery(new Term(GROUP, groupTerm(group))), Occur.FILTER));
    // With so many terms, skipping costs more than it saves.
    ScoreDoc[] hits = LuceneCompat.searchAll(searcher, query.build(), RETRIEVED).scoreDocs;
    for (ScoreDoc hit : hits) {
      hit.score += overBudget.isEmpty() ? 0 : bm25(overBudget, hit.doc);
      // With b = 1, a stub on the same subject outscores the translation; its length gives it away.
      double mismatch = Math.log((wordCounts[hit.doc] + 1.0) / (length + 1));
      hit.score = (float) (hit.score / (1 + mismatch * mismatch / 4));
    }
    Arrays.sort(hits, Comparator.comparingDouble(hit -> -hit.score));
    return Stream.of(hits)
        .limit(
            Math.max(MAX_CANDIDATES, Math.min(MAX_SHORT_CANDIDATES, WORDS_COMPARED / (length + 1))))
        .filter(hit -> hit.score >= MIN_SHARE_OF_BEST * hits[0].score)
        .mapToInt(hit -> hit.doc)
        .toArray();
  }

  private double idf(int term) {
    return Math.log(1 + (reader.maxDoc() - docFreqs[term] + 0.5) / (docFreqs[term] + 0.5));
  }

  /**
   * What the frequent terms add to a hit. Reading its own tokens is far quicker than skipping
   * through their postings.
   */
  private float bm25(Int2DoubleOpenHashMap weights, int target) {
    Int2IntOpenHashMap frequencies = new Int2IntOpenHashMap();
    for (int[] sentence : texts.targets().get(target).tokens()) {
      for (int token : sentence) {
        if (weights.containsKey(token)) {
          frequencies.addTo(token, 1);
        }
      }
    }
    double score = 0;
    for (Int2IntMap.Entry term : frequencies.int2IntEntrySet()) {
      score +=
          weights.get(term.getIntKey())
              * term.getIntValue()
              / (term.getIntValue() + lengths[target] / meanLength);
    }
    return (float) score;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
