package dev.dragoman.internal.learning;

import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.similarity.CrossLanguageParser;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what a lesson does for searchers, without judgements. A query is asked in its own
 * language and, through each pack, in the other; the first answer is taken for the right one.
 */
final class Trial {
  private static final int TOP = 10;
  private static final int QUERIES = 400;
  private static final int MAX_DOCUMENTS = 20_000;
  private static final long MAX_CHARACTERS = 10_000_000;
  private static final String NUMBER = "number";
  private static final List<String> FIELDS = List.of("title", "text");

  /** The fields of a mixed index, in which each document has only one of its languages. */
  private static final List<String> MIXED_FIELDS = List.of("mixedTitle", "mixedText");

  private final Analyzer analyzer;
  private final IndexSearcher searcher;

  /** A page or sentence in both languages of the pair. Its id is that of the first. */
  record Document(Page first, Page second) {}

  private Trial(Analyzer analyzer, IndexReader reader) {
    this.analyzer = analyzer;
    this.searcher = new IndexSearcher(reader);
  }

  /** One page in ten is kept out of the pack that is tried. */
  static boolean isHeldOut(String id) {
    return Math.floorMod(StringHelper.murmurhash3_x86_32(new BytesRef(id), 0), 10) == 0;
  }

  /**
   * Compares the old pack, or none, with one that has learned all but the lesson's held-out pages.
   */
  static Estimate run(Lesson lesson, List<Document> documents, @Nullable Pack before, Pack after)
      throws IOException {
    LanguagePair pair = lesson.languages();
    Map<String, Analyzer> byField = analyzers(pair, LanguageAnalyzer::forQueries);
    try (Analyzer analyzer = new PerFieldAnalyzerWrapper(new KeywordAnalyzer(), byField);
        Directory directory = new ByteBuffersDirectory()) {
      Set<String> indexed = index(pair, documents, directory);
      Lesson heldOut =
          lesson.withPairs(
              lesson.pairs().stream()
                  .filter(each -> isHeldOut(each.firstId()) && indexed.contains(each.firstId()))
                  .toList());
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        Trial trial = new Trial(analyzer, reader);
        List<Estimate.Search> searches = new ArrayList<>();
        // Only the site's own language is there to be searched, if a machine translated it.
        List<LanguagePair> directions =
            lesson.byMachine() ? List.of(pair.reversed()) : List.of(pair, pair.reversed());
        for (LanguagePair direction : directions) {
          searches.addAll(
              trial.search(
                  TrialQueries.draw(
                      heldOut.pairsIn(direction), direction.first(), QUERIES / directions.size()),
                  direction,
                  before,
                  after));
        }
        return new Estimate(searches, !lesson.byMachine());
      }
    } finally {
      IOUtils.close(byField.values());
    }
  }

  private static Map<String, Analyzer> analyzers(
      LanguagePair pair, BiFunction<Language, AnalysisVersion, Analyzer> maker) {
    Map<String, Analyzer> byField = new HashMap<>();
    for (Language language : pair.languages()) {
      Analyzer analyzer = maker.apply(language, AnalysisVersion.LATEST);
      Stream.concat(FIELDS.stream(), MIXED_FIELDS.stream())
          .forEach(field -> byField.put(field + language, analyzer));
    }
    return byField;
  }

  /**
   * Each document has the fields of both languages. Of a large site, an even sample is taken.
   * Returns its ids.
   */
  private static Set<String> index(LanguagePair pair, List<Document> documents, Directory directory)
      throws IOException {
    long characters =
        documents.stream()
            .mapToLong(each -> each.first.text().length() + each.second.text().length())
            .sum();
    double step =
        Math.max(
            1,
            Math.max(
                (double) documents.size() / MAX_DOCUMENTS, (double) characters / MAX_CHARACTERS));
    Set<String> ids = ConcurrentHashMap.newKeySet();
    Map<String, Analyzer> byField = analyzers(pair, LanguageAnalyzer::forIndexing);
    // Sorted, so that ties fall the same way however the threads ran.
    try (Analyzer analyzer = new PerFieldAnalyzerWrapper(new KeywordAnalyzer(), byField);
        IndexWriter writer =
            new IndexWriter(
                directory,
                new IndexWriterConfig(analyzer)
                    .setIndexSort(new Sort(new SortField(NUMBER, SortField.Type.LONG))))) {
      Parallel.forEach(
          (int) (documents.size() / step),
          () ->
              i -> {
                Document document = documents.get((int) (i * step));
                ids.add(document.first.id());
                List<Field> fields = new ArrayList<>(List.of(new NumericDocValuesField(NUMBER, i)));
                for (Language language : pair.languages()) {
                  Page page = language.equals(pair.first()) ? document.first : document.second;
                  fields.addAll(fieldsOf(page, FIELDS, language));
                  if (language.equals(pair.languages().get(i % 2))) {
                    fields.addAll(fieldsOf(page, MIXED_FIELDS, language));
                  }
                }
                writer.addDocument(fields);
              });
      writer.forceMerge(1);
    } finally {
      IOUtils.close(byField.values());
    }
    return ids;
  }

  private static List<Field> fieldsOf(Page page, List<String> names, Language language) {
    return List.of(
        new TextField(names.get(0) + language, page.title(), Field.Store.NO),
        new TextField(names.get(1) + language, page.text(), Field.Store.NO));
  }

  private List<Estimate.Search> search(
      List<String> queries, LanguagePair direction, @Nullable Pack before, Pack after)
      throws IOException {
    Language from = direction.first();
    Language to = direction.second();
    CrossLanguageParser own = parser(from, from, null, true);
    List<CrossLanguageParser> ranking =
        List.of(parser(from, to, before, false), parser(from, to, after, false));
    List<CrossLanguageParser> strict =
        List.of(parser(from, to, before, true), parser(from, to, after, true));
    List<CrossLanguageParser> mixed =
        List.of(
            parser(from, MIXED_FIELDS, direction.languages(), before, false),
            parser(from, MIXED_FIELDS, direction.languages(), after, false));
    Estimate.@Nullable Search[] searches = new Estimate.Search[queries.size()];
    Parallel.forEach(
        searches.length,
        () ->
            i -> {
              String query = queries.get(i);
              Map<Integer, Float> right = find(own, query, MAX_DOCUMENTS);
              if (!right.isEmpty()) {
                searches[i] =
                    new Estimate.Search(
                        query,
                        new Estimate.Change(
                            ndcg(find(ranking.get(0), query, TOP), right),
                            ndcg(find(ranking.get(1), query, TOP), right)),
                        new Estimate.Change(
                            f1(find(strict.get(0), query, MAX_DOCUMENTS), right),
                            f1(find(strict.get(1), query, MAX_DOCUMENTS), right)),
                        new Estimate.Change(
                            ndcg(find(mixed.get(0), query, TOP), right),
                            ndcg(find(mixed.get(1), query, TOP), right)));
              }
            });
    return Stream.of(searches).filter(Objects::nonNull).toList();
  }

  private CrossLanguageParser parser(
      Language from, Language searched, @Nullable Pack pack, boolean allWords) {
    return parser(from, FIELDS, List.of(searched), pack, allWords);
  }

  private CrossLanguageParser parser(
      Language from,
      List<String> fields,
      List<Language> searched,
      @Nullable Pack pack,
      boolean allWords) {
    CrossLanguageParser.Builder parser =
        new CrossLanguageParser.Builder(from, analyzer).setSyntax(false).setRequireAll(allWords);
    for (Language language : searched) {
      fields.forEach(
          field ->
              parser.addField(
                  new SearchField(field + language, pack == null ? from : language, 1)));
    }
    return (pack == null ? parser : parser.addTranslator(pack.translator(from))).build();
  }

  /** The scores by document, the best first. */
  private Map<Integer, Float> find(CrossLanguageParser parser, String query, int count)
      throws IOException {
    Map<Integer, Float> hits = new LinkedHashMap<>();
    for (ScoreDoc hit :
        searcher.search(parser.parse(query, searcher.getIndexReader()).query(), count).scoreDocs) {
      hits.put(hit.doc, hit.score);
    }
    return hits;
  }

  /** A document is as relevant as it scores in the query's own language. */
  private static double ndcg(Map<Integer, Float> found, Map<Integer, Float> right) {
    return dcg(found.keySet(), right) / Math.max(Double.MIN_NORMAL, dcg(right.keySet(), right));
  }

  private static double dcg(Set<Integer> ranked, Map<Integer, Float> right) {
    List<Integer> top = ranked.stream().limit(TOP).toList();
    return IntStream.range(0, top.size())
        .mapToDouble(rank -> right.getOrDefault(top.get(rank), 0f) / Math.log(rank + 2))
        .sum();
  }

  private static double f1(Map<Integer, Float> found, Map<Integer, Float> right) {
    return 2.0
        * found.keySet().stream().filter(right::containsKey).count()
        / (found.size() + right.size());
  }
}
