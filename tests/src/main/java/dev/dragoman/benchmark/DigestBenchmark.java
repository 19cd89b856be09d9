package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.alignment.Bead;
import dev.dragoman.alignment.SentenceAligner;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;
import picocli.CommandLine.Command;

/**
 * Measures how often a digest has the key sentence. As a proxy, that is the English sentence which
 * BM25 ranks first for the English question, carried across by alignment.
 */
@Command(
    name = "digest",
    description = "The key sentence in digests and in snippets on XQuAD, and the time of glosses.")
final class DigestBenchmark extends DataBenchmark {
  private static final List<String> LANGUAGES = List.of("de", "es", "zh");
  private static final int FIVE = 5;

  /** A sentence, by its paragraph and its place there. */
  private record Place(String id, int number) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    Map<String, List<Sentence>> english = sentences("en");
    Map<String, Place> keys = keys(english);
    Figures.header(
        "xquad from English",
        "key in the snippets",
        "in the digest",
        "ms for ten hits with snippets",
        "and glosses");
    for (String code : LANGUAGES) {
      work.pack(packs, LanguagePair.parse("en-" + code), "--public");
    }
    try (LocalSolr solr = LocalSolr.start(work.fresh("solr"), 0, packs, List.of())) {
      SolrConnection docs = new SolrConnection(solr.coreUrl());
      for (String code : LANGUAGES) {
        docs.update(
            GlossBenchmark.texts(data, "xquad", code).entrySet().stream()
                .map(
                    text ->
                        Map.of("id", code + text.getKey(), "lang", code, "text", text.getValue()))
                .toList(),
            new Params().set("commit", true));
        measure(docs, code, keys, carried(english, code, packs));
      }
    }
    return 0;
  }

  private Map<String, List<Sentence>> sentences(String code) throws IOException {
    SentenceSplitter splitter = new SentenceSplitter(Language.of(code));
    Map<String, List<Sentence>> all = new LinkedHashMap<>();
    GlossBenchmark.texts(data, "xquad", code)
        .forEach((id, text) -> all.put(id, splitter.split(text)));
    return all;
  }

  /** The key sentence of each question, by the question. */
  private Map<String, Place> keys(Map<String, List<Sentence>> english) throws IOException {
    List<Place> places = new ArrayList<>();
    Map<String, Place> keys = new LinkedHashMap<>();
    try (Directory directory = new ByteBuffersDirectory();
        Analyzer analyzer = new EnglishAnalyzer();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (Map.Entry<String, List<Sentence>> paragraph : english.entrySet()) {
        for (int i = 0; i < paragraph.getValue().size(); i++) {
          places.add(new Place(paragraph.getKey(), i));
          writer.addDocument(
              List.of(new TextField("text", paragraph.getValue().get(i).text(), Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        for (String question :
            new Task("xquad", Language.ENGLISH, Language.ENGLISH).topics(data).values()) {
          Stream.of(
                  new IndexSearcher(reader)
                      .search(new QueryBuilder(analyzer).createBooleanQuery("text", question), 1)
                      .scoreDocs)
              .forEach(hit -> keys.put(question, places.get(hit.doc)));
        }
      }
    }
    return keys;
  }

  private Map<Place, List<String>> carried(
      Map<String, List<Sentence>> english, String code, Path packs) throws IOException {
    Map<Place, List<String>> carried = new HashMap<>();
    LanguagePair pair = LanguagePair.parse("en-" + code);
    try (Pack pack = Pack.open(new PackFolder(packs).fileOf(pair))) {
      for (Map.Entry<String, List<Sentence>> own : sentences(code).entrySet()) {
        for (Bead bead :
            new SentenceAligner(pair, pack.translator(Language.ENGLISH))
                .align(
                    english.getOrDefault(own.getKey(), List.of()),
                    own.getValue(),
                    Reporter.SILENT)) {
          IntStream.range(bead.sourceStart(), bead.sourceEnd())
              .forEach(
                  i ->
                      carried.put(
                          new Place(own.getKey(), i),
                          own.getValue().subList(bead.targetStart(), bead.targetEnd()).stream()
                              .map(Sentence::text)
                              .toList()));
        }
      }
    }
    return carried;
  }

  private static void measure(
      SolrConnection docs, String code, Map<String, Place> keys, Map<Place, List<String>> carried)
      throws IOException {
    double[] found = new double[2];
    List<List<Long>> times = List.of(new ArrayList<>(), new ArrayList<>());
    for (Map.Entry<String, Place> key : keys.entrySet()) {
      Params request =
          RetrievalBenchmark.edismax(key.getKey(), "text_" + code)
              .set("defType", "clir")
              .set("clir.from", "en")
              .set("fl", "id")
              .set("hl", true)
              .set("hl.tag.pre", "\uE000")
              .set("hl.tag.post", "\uE001");
      JsonNode response = docs.select(request.set("rows", FIVE).set("clir.digest", FIVE));
      List<String> digest = new ArrayList<>();
      response.path("digest").forEach(line -> digest.add(line.path("text").asText()));
      String snippets =
          response.path("highlighting").findValues("text_" + code).stream()
              .map(own -> own.path(0).asText().replaceAll("[\uE000\uE001]", ""))
              .collect(Collectors.joining("\n"));
      List<String> wanted = carried.getOrDefault(key.getValue(), List.of());
      found[0] += wanted.stream().anyMatch(snippets::contains) ? 1 : 0;
      found[1] += wanted.stream().anyMatch(digest::contains) ? 1 : 0;
      for (int glossed = 1; glossed >= 0; glossed--) {
        long start = System.nanoTime();
        docs.select(request.set("rows", 10).set("clir.digest", 0).set("clir.gloss", glossed == 1));
        times.get(glossed).add(System.nanoTime() - start);
      }
    }
    times.forEach(Collections::sort);
    Figures.row(
        code,
        found[0] / keys.size(),
        found[1] / keys.size(),
        Figures.millis(times.get(0).get(keys.size() / 2)),
        Figures.millis(times.get(1).get(keys.size() / 2)));
  }
}
