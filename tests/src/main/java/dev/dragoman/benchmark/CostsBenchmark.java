package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Floor;
import dev.dragoman.benchmark.kit.PassageIndex;
import dev.dragoman.benchmark.kit.StockAnalyzers;
import dev.dragoman.benchmark.kit.TopicSet;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.similarity.CrossLanguageParser;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.QueryBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times planning and scoring apart, in this process, on the indexes of {@code speed}. */
@Command(name = "costs", description = "What planning, scoring and warming cost, without Solr.")
final class CostsBenchmark extends DataBenchmark {
  private static final Language GERMAN = Language.of("de");
  private static final String FIELD = "text_de";

  @Option(names = "--sizes", split = ",", description = "The numbers of German passages.")
  List<Integer> sizes = List.of(100_000, 1_000_000);

  @Option(names = "--warm-up", description = "Other queries that come first.")
  int warmUp = 2_000;

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int size : sizes) {
      PassageIndex index = new PassageIndex(work, data, size, List.of("de"), true);
      try (Directory directory = FSDirectory.open(index.home().resolve("docs/data/index"));
          IndexReader reader = DirectoryReader.open(directory);
          Pack pack = Pack.open(new PackFolder(index.packs()).fileOf(LanguagePair.parse("en-de")));
          Analyzer analyzer = StockAnalyzers.of(GERMAN)) {
        Translator translator = pack.translator(Language.ENGLISH);
        warm(index, reader, translator);
        CrossLanguageParser parser =
            new CrossLanguageParser.Builder(Language.ENGLISH, analyzer)
                .addField(new SearchField(FIELD, GERMAN, 1))
                .addTranslator(translator)
                .setSyntax(false)
                .build();
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        costs(TopicSet.others(data, "de", warmUp), parser, searcher);
        Figures.header(
            "medians",
            "terms",
            "English originals, ms",
            "new words: planning",
            "scoring",
            "floor",
            "known words: planning",
            "scoring",
            "floor");
        for (String set : List.of("office", "xquad")) {
          TopicSet topics = TopicSet.of(data, set, List.of("de")).fresh();
          long[] median = costs(topics, parser, searcher);
          Figures.row(
              Stream.concat(
                      Stream.of(topics.name(), median[0]),
                      LongStream.of(median).skip(1).mapToObj(Figures::millis))
                  .toArray());
        }
      }
    }
    return 0;
  }

  private static void warm(PassageIndex index, IndexReader reader, Translator translator)
      throws IOException {
    // What is built once for a pack is not the index's cost.
    TermSplitter.into(translator.table());
    long terms = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      terms += Terms.getTerms(leaf.reader(), FIELD).size();
    }
    long heap = usedHeap();
    long start = System.nanoTime();
    new LocalFacts(reader, (from, to) -> translator.table())
        .warm(FIELD, GERMAN, List.of(Language.ENGLISH), true);
    System.out.printf(
        Locale.ROOT,
        "%n%s, %d segments with %,d terms: warming takes %s and %d MB.%n%n",
        index,
        reader.leaves().size(),
        terms,
        Figures.seconds(System.nanoTime() - start),
        (usedHeap() - heap) >> 20);
  }

  private static long usedHeap() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  /** The medians of a query's terms and times, as the table has them. */
  private static long[] costs(TopicSet topics, CrossLanguageParser parser, IndexSearcher searcher)
      throws IOException {
    List<long[]> rows = new ArrayList<>();
    Floor floor = new Floor(searcher.getIndexReader());
    try (Analyzer english = StockAnalyzers.of(Language.ENGLISH)) {
      for (String topic : topics.english()) {
        Query original = new QueryBuilder(english).createBooleanQuery("text_en", topic);
        LongStream.Builder times =
            LongStream.builder()
                .add(
                    search(
                        Objects.requireNonNullElseGet(original, MatchNoDocsQuery::new), searcher));
        Set<Term> terms = new HashSet<>();
        floor.forget();
        for (int round = 0; round < 2; round++) {
          long start = System.nanoTime();
          Query translated = parser.parse(topic, searcher.getIndexReader()).query();
          times.add(System.nanoTime() - start).add(search(translated, searcher));
          start = System.nanoTime();
          floor.search(translated);
          times.add(System.nanoTime() - start);
          translated.visit(QueryVisitor.termCollector(terms));
        }
        rows.add(LongStream.concat(LongStream.of(terms.size()), times.build()).toArray());
      }
    }
    return IntStream.range(0, rows.get(0).length)
        .mapToLong(
            column ->
                rows.stream().mapToLong(row -> row[column]).sorted().toArray()[rows.size() / 2])
        .toArray();
  }

  /** The time, with all hits counted, as Solr does. */
  private static long search(Query query, IndexSearcher searcher) throws IOException {
    long start = System.nanoTime();
    searcher.search(query, new TopScoreDocCollectorManager(10, Integer.MAX_VALUE));
    return System.nanoTime() - start;
  }
}
