package dev.dragoman.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.seeds.Seeded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankingTest {
  @TempDir Path folder;

  private GermanIndex index(String glossary, String... texts) throws IOException {
    return new GermanIndex(
        folder, LanguageAnalyzer.forIndexing(GermanIndex.GERMAN), glossary, texts);
  }

  private static String heaviest(
      CrossLanguageParser.Builder parser, String query, GermanIndex index) throws IOException {
    return parser
        .build()
        .parse(query, index.reader())
        .report()
        .entries()
        .get(0)
        .translations()
        .get(GermanIndex.GERMAN)
        .get(0)
        .text();
  }

  @Test
  void contextChoosesTheSense() throws IOException {
    try (GermanIndex index =
        index(
            "bank,Ufer\nbank,Sparkasse\nriver,Fluss\nloan,Kredit\n",
            "Ufer am Fluss",
            "Fluss und Ufer",
            "Kredit der Sparkasse",
            "Sparkasse mit Kredit",
            "Brot",
            "Milch")) {
      assertThat(heaviest(index.parser().setContext(true), "bank river", index)).isEqualTo("Ufer");
      assertThat(heaviest(index.parser().setContext(true), "bank loan", index))
          .isEqualTo("Sparkasse");
    }
  }

  @Test
  void aTranslationCanBePinnedOrDropped() throws IOException {
    try (GermanIndex index = index("bank,Ufer\nbank,Bank\n", "Ufer", "Bank", "Damm")) {
      assertThat(
              index.search(
                  index.parser().addChoice(new Choice("Bank", null, "bank", false)), "bank"))
          .containsExactly("Ufer");
      assertThat(
              index.search(
                  index.parser().addChoice(new Choice("bank", null, "Bank", true)), "bank"))
          .containsExactly("Bank");
      assertThat(
              index.search(
                  index.parser().addChoice(new Choice("bank", GermanIndex.GERMAN, "Damm", true)),
                  "bank"))
          .containsExactly("Damm");
    }
  }

  @Test
  void examplesAreScoredByThePublishedFormula() throws IOException {
    try (GermanIndex index =
        index(
            "dog,Hund\ncat,Katze\n",
            "Hund Hund Brot Milch",
            "Katze Brot Milch Salz",
            "Salz Brot")) {
      Query query =
          index
              .parser()
              .build()
              .like(
                  List.of("dog dog dog cat"),
                  new RelevanceModel(Double.POSITIVE_INFINITY, 0.5),
                  10,
                  index.reader())
              .query();
      ScoreDoc[] hits = new IndexSearcher(index.reader()).search(query, 10).scoreDocs;
      assertThat(hits).hasSize(2);
      assertThat(hits[0].score)
          .isCloseTo((float) (0.75 * Math.log(1 + (2 / 4.0) / (2 / 10.0))), Offset.offset(1e-5f));
      assertThat(hits[1].score)
          .isCloseTo((float) (0.25 * Math.log(1 + (1 / 4.0) / (1 / 10.0))), Offset.offset(1e-5f));
    }
  }

  @Seeded
  @Property(tries = 200)
  void polyaDampsEachRepetitionByItsRank(
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll @IntRange(min = 1, max = 200) int tenths) {
    double alpha = tenths / 10.0;
    assertThat(new Relevance(alpha, 0.5).damp(count))
        .isCloseTo(
            IntStream.range(0, count).mapToDouble(i -> alpha / (alpha + i)).sum(),
            Offset.offset(1e-4));
  }

  /** The same word in two languages, of which one has few documents and many with the word. */
  @Test
  void equalDocumentsScoreAlikeInALargeAndASmallLanguage() throws IOException {
    Map<String, Float> scores =
        scoresForDog("dog,Hund\n", i -> i < 2 ? "de hund" : i == 2 ? "en dog" : "en other");
    assertThat(scores.get("de hund")).isPositive().isEqualTo(scores.get("en dog"));
  }

  /** The scores among 200 documents, each of which is written as its language and its word. */
  private Map<String, Float> scoresForDog(String glossary, IntFunction<String> documents)
      throws IOException {
    try (GermanIndex packed = index(glossary, "Hund");
        Directory directory = new ByteBuffersDirectory();
        Analyzer analyzer = new StandardAnalyzer()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        for (int i = 0; i < 200; i++) {
          String[] parts = documents.apply(i).split(" ");
          writer.addDocument(List.of(new TextField("text_" + parts[0], parts[1], Field.Store.NO)));
        }
      }
      try (IndexReader reader = DirectoryReader.open(directory)) {
        Query query =
            new CrossLanguageParser.Builder(Language.ENGLISH, analyzer)
                .addTranslator(packed.translator())
                .addField(new SearchField("text_de", GermanIndex.GERMAN, 1))
                .addField(new SearchField("text_en", Language.ENGLISH, 1))
                .build()
                .parse("dog", reader)
                .query();
        return Stream.of(new IndexSearcher(reader).search(query, 200).scoreDocs)
            .collect(
                Collectors.toMap(hit -> documents.apply(hit.doc), hit -> hit.score, Math::min));
      }
    }
  }

  private static List<Fusion.Hit> ranking(String... ids) {
    return IntStream.range(0, ids.length)
        .mapToObj(i -> new Fusion.Hit(ids[i], 10.0 - i, List.of(ids[i].substring(0, 1))))
        .toList();
  }

  @Test
  void fusionFollowsItsFormulas() {
    List<List<Fusion.Hit>> rankings = List.of(ranking("a", "b", "c"), ranking("d", "b", "e"));
    List<Double> weights = List.of(1.0, 2.0);
    assertThat(Fusion.RRF.fuse(rankings, weights))
        .containsEntry("a", 1 / 61.0)
        .containsEntry("b", 1 / 62.0 + 2 / 62.0);
    assertThat(Fusion.COMBSUM.fuse(rankings, weights))
        .containsExactly(
            Map.entry("d", 2.0),
            Map.entry("b", 1.5),
            Map.entry("a", 1.0),
            Map.entry("c", 0.0),
            Map.entry("e", 0.0));
    assertThat(Fusion.COMBMNZ.fuse(rankings, weights))
        .containsEntry("b", 3.0)
        .containsEntry("d", 2.0);
  }

  @Test
  void aClusterThatTheOtherRankingBearsOutRises() {
    String[] mixed =
        IntStream.range(0, 50).mapToObj(i -> (i % 2 == 0 ? "x" : "y") + i).toArray(String[]::new);
    String[] onlyY = Stream.of(mixed).filter(id -> id.startsWith("y")).toArray(String[]::new);
    List<List<Fusion.Hit>> rankings = List.of(ranking(mixed), ranking(onlyY));
    assertThat(Fusion.COMBSUM.fuse(rankings, List.of(1.0, 0.0)).keySet()).startsWith("x0", "y1");
    assertThat(Fusion.CLUSTER.fuse(rankings, List.of(1.0, 0.0)).keySet()).startsWith("y1", "y3");
  }
}
