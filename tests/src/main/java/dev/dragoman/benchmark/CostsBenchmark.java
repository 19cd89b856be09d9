package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.PassageIndex;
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
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TopDocs;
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
      PassageIndex index = new PassageIndex(work, data, size, List.of("de"), false);
      try (Directory directory = FSDirectory.open(index.home().resolve("docs/data/index"));
          IndexReader reader = DirectoryReader.open(directory);
          Pack pack = Pack.open(new PackFolder(index.packs()).fileOf(LanguagePair.parse("en-de")));
          Analyzer analyzer = LanguageAnalyzer.forQueries(GERMAN)) {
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
        costs(TopicSet.others(data, "de", warmUp), parser, analyzer, searcher);
        Figures.header(
            "medians",
            "planning, ms",
            "scoring, ms",
            "terms",
            "their postings",
            "hits",
            "in German: scoring, ms",
            "postings",
            "hits");
        for (String set : List.of("office", "xquad")) {
          TopicSet topics = TopicSet.of(data, set, List.of("de")).fresh();
          long[] median = costs(topics, parser, analyzer, searcher);
          Figures.row(
              topics.name(),
              Figures.millis(median[0]),
              Figures.millis(median[1]),
              median[2],
              median[3],
              median[4],
              Figures.millis(median[5]),
              median[7],
              median[8]);
        }
      }
    }
    return 0;
  }

  private static void warm(PassageIndex index, IndexReader reader, Translator translator)
      throws IOException {
    // What is built once for a pack is not the index's cost.
    TermSplitter.into(translator.table());
    long heap = usedHeap();
    long start = System.nanoTime();
    new LocalFacts(reader, (from, to) -> translator.table())
        .warm(FIELD, GERMAN, List.of(Language.ENGLISH), true);
    System.out.printf(
        Locale.ROOT,
        "%n%s, %d segments: warming takes %s and %d MB.%n%n",
        index,
        reader.leaves().size(),
        Figures.seconds(System.nanoTime() - start),
        (usedHeap() - heap) >> 20);
  }

  private static long usedHeap() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  /** The medians of the time to plan, and of what {@link #search} gives for both languages. */
  private static long[] costs(
      TopicSet topics, CrossLanguageParser parser, Analyzer analyzer, IndexSearcher searcher)
      throws IOException {
    List<long[]> rows = new ArrayList<>();
    for (int i = 0; i < topics.english().size(); i++) {
      Query own = new QueryBuilder(analyzer).createBooleanQuery(FIELD, topics.own().get(i));
      long start = System.nanoTime();
      Query translated = parser.parse(topics.english().get(i), searcher.getIndexReader()).query();
      long planning = System.nanoTime() - start;
      rows.add(
          Stream.of(
                  new long[] {planning},
                  search(translated, searcher),
                  search(Objects.requireNonNullElseGet(own, MatchNoDocsQuery::new), searcher))
              .flatMapToLong(LongStream::of)
              .toArray());
    }
    return IntStream.range(0, rows.get(0).length)
        .mapToLong(
            column ->
                rows.stream().mapToLong(row -> row[column]).sorted().toArray()[rows.size() / 2])
        .toArray();
  }

  /** The time, the terms, their postings and the hits, which are all counted, as Solr does. */
  private static long[] search(Query query, IndexSearcher searcher) throws IOException {
    long start = System.nanoTime();
    TopDocs top = searcher.search(query, new TopScoreDocCollectorManager(10, Integer.MAX_VALUE));
    long time = System.nanoTime() - start;
    Set<Term> terms = new HashSet<>();
    query.visit(QueryVisitor.termCollector(terms));
    long postings = 0;
    for (Term term : terms) {
      postings += searcher.getIndexReader().docFreq(term);
    }
    return new long[] {time, terms.size(), postings, top.totalHits.value};
  }
}
