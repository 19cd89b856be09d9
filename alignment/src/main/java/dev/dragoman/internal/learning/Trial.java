package dev.dragoman.internal.learning;

import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.similarity.CrossLanguageParser;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Estimates a pack's ranking without judgements: can a page be found by its counterpart's title?
 */
final class Trial {
  private static final int HITS = 10;
  static final int MOST_PROBES = 300;

  /** Of a larger site, an even sample stands beside the pages that are looked for. */
  private static final int MOST_PAGES = 100_000;

  private static final int LONGEST_QUERY = 300;

  /** A query, and the id of the page that it should find. */
  record Probe(String query, String page) {}

  private Trial() {}

  /** One page in ten is kept out of the pack that is tried. */
  static boolean isHeldOut(String id) {
    return Math.floorMod(StringHelper.murmurhash3_x86_32(new BytesRef(id), 0), 10) == 0;
  }

  /** The mean reciprocal ranks with the old pack, or with none, and with the new one. */
  static Outcome.Estimate run(
      Site searched, Language from, List<Probe> all, @Nullable Pack before, Pack after)
      throws IOException {
    List<Probe> probes = all.subList(0, Math.min(MOST_PROBES, all.size()));
    try (Directory directory = new ByteBuffersDirectory();
        Analyzer indexing =
            LanguageAnalyzer.forIndexing(searched.language(), AnalysisVersion.LATEST);
        Analyzer queries =
            LanguageAnalyzer.forQueries(searched.language(), AnalysisVersion.LATEST)) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(indexing))) {
        Set<String> wanted = probes.stream().map(Probe::page).collect(Collectors.toSet());
        int step = searched.pages().size() / MOST_PAGES + 1;
        for (int i = 0; i < searched.pages().size(); i++) {
          Page page = searched.pages().get(i);
          if (i % step != 0 && !wanted.contains(page.id())) {
            continue;
          }
          writer.addDocument(
              List.of(
                  new StoredField("id", page.id()),
                  new TextField("text", searched.text(page), Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        double[] old = ranks(probes, parser(searched.language(), from, queries, before), reader);
        double[] learned = ranks(probes, parser(searched.language(), from, queries, after), reader);
        double gain = mean(learned) - mean(old);
        double squares =
            IntStream.range(0, old.length)
                .mapToDouble(i -> Math.pow(learned[i] - old[i] - gain, 2))
                .sum();
        return new Outcome.Estimate(
            old.length, mean(old), mean(learned), Math.sqrt(squares) / Math.max(1, old.length - 1));
      }
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  private static CrossLanguageParser parser(
      Language searched, Language from, Analyzer analyzer, @Nullable Pack pack) {
    CrossLanguageParser.Builder parser =
        new CrossLanguageParser.Builder(from, analyzer)
            .addField(new SearchField("text", pack == null ? from : searched, 1))
            .setSyntax(false);
    return (pack == null ? parser : parser.addTranslator(pack.translator(from))).build();
  }

  private static double[] ranks(
      List<Probe> probes, CrossLanguageParser parser, DirectoryReader reader) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    double[] ranks = new double[probes.size()];
    Parallel.forEach(
        ranks.length,
        () ->
            i -> {
              String query = probes.get(i).query;
              ScoreDoc[] hits =
                  searcher.search(
                          parser
                              .parse(
                                  query.substring(0, Math.min(LONGEST_QUERY, query.length())),
                                  reader)
                              .query(),
                          HITS)
                      .scoreDocs;
              for (int rank = 0; rank < hits.length; rank++) {
                ranks[i] +=
                    probes
                            .get(i)
                            .page
                            .equals(searcher.storedFields().document(hits[rank].doc).get("id"))
                        ? 1.0 / (rank + 1)
                        : 0;
              }
            });
    return ranks;
  }
}
