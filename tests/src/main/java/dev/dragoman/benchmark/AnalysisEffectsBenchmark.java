package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.cli.trec.Measure;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.formats.trec.TrecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures what detection, tags, learned words and topics do for search and alignment. */
@Command(
    name = "effects",
    description = "Search and alignment with and without each analysis component.")
final class AnalysisEffectsBenchmark extends DataBenchmark {
  private static final Task TO_CHINESE = Task.DIRECT.get(4);
  private static final Task TO_GERMAN = Task.DIRECT.get(0);
  private static final Task TO_ARABIC = Task.OTHER_SCRIPTS.get(2);
  private static final int PARAGRAPHS_A_DOCUMENT = 12;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.allPacksWithText(data);
    String tagger = "en=" + work.englishTagger(data);
    Figures.header("what", "without", "with");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      List<Task> tasks =
          List.of(TO_GERMAN, Task.DIRECT.get(1), Task.DIRECT.get(3), Task.DIRECT.get(5));
      Stream.concat(tasks.stream(), Stream.of(TO_CHINESE, TO_ARABIC)).forEach(solr::addFields);
      solr.addLearnedField(TO_CHINESE, work.segmenter(data, false));
      solr.start(packs);
      Figures.row(
          "`clir.from=auto`: nDCG@10 with en, de, es and zh topics",
          ScoreTable.mean(tasks, task -> score(solr, task, "text")),
          ScoreTable.mean(
              tasks,
              task ->
                  solr.score(
                      task,
                      topic ->
                          RetrievalBenchmark.clir(topic, task, "text").set("clir.from", "auto"))));
      Figures.row(
          "the learned segmenter as the field's tokenizer: " + TO_CHINESE,
          score(solr, TO_CHINESE, "text"),
          score(solr, TO_CHINESE, "learned"));
      double[] scores = new double[2];
      for (int tagged = 0; tagged < 2; tagged++) {
        Stream<Object> flags =
            Stream.of(
                "--public",
                "--bitext",
                data.resolve("bitext/general.en-ar.tsv.gz"),
                "--tagger",
                tagger);
        work.pack(
            work.path("tagged" + tagged),
            TO_ARABIC.pair(),
            flags.limit(tagged == 0 ? 3 : 5).toArray());
        solr.start(work.path("tagged" + tagged));
        scores[tagged] = score(solr, TO_ARABIC, "text");
      }
      Figures.row(
          "English tags and noun chunks in `pack build`: " + TO_ARABIC, scores[0], scores[1]);
    }
    List<Path> novels = AlignmentBenchmark.novels(data);
    Figures.row(
        "English tags in `align sentences`: MAC, strict F1",
        AlignmentBenchmark.sentences(work, "zh-en", novels, packs),
        AlignmentBenchmark.sentences(work, "zh-en", novels, packs, "--tagger", tagger));
    longDocuments(packs);
    return 0;
  }

  private static double score(BenchmarkSolr solr, Task task, String analysis) throws IOException {
    return solr.score(task, topic -> RetrievalBenchmark.clir(topic, task, analysis));
  }

  /** Each document joins paragraphs of different articles. A passage counts as its document. */
  private void longDocuments(Path packs) throws IOException {
    List<SourceDocument> paragraphs = new ArrayList<>();
    new DocumentFiles(null, Reporter.SILENT)
        .read(TO_GERMAN.file(data, "docs.de.jsonl"), paragraphs::add);
    int count = paragraphs.size() / PARAGRAPHS_A_DOCUMENT;
    Map<String, String> texts = new TreeMap<>();
    Map<String, String> homes = new HashMap<>();
    for (int i = 0; i < paragraphs.size(); i++) {
      texts.merge(
          "long" + i % count,
          paragraphs.get(i).fields().path("text").asText(),
          (before, text) -> before + " " + text);
      homes.put(paragraphs.get(i).id(), "long" + i % count);
    }
    Map<String, Map<String, Double>> judgments =
        TrecFiles.readQrels(TO_GERMAN.file(data, "qrels.txt"), Reporter.SILENT);
    judgments.replaceAll(
        (topic, relevant) ->
            Map.of(Objects.requireNonNull(homes.get(relevant.keySet().iterator().next())), 1.0));
    List<Object> scores =
        new ArrayList<>(List.of("topics as passages: nDCG@10 of 20 long German documents"));
    List<Object> lengths = new ArrayList<>(List.of("characters in the top hit"));
    try (LocalSolr solr = LocalSolr.start(work.fresh("solr"), 0, packs, List.of())) {
      SolrConnection docs = new SolrConnection(solr.coreUrl());
      for (String chain : List.of("languages", "topics")) {
        docs.update(
            texts.entrySet().stream()
                .map(text -> Map.of("id", text.getKey(), "lang", "de", "text", text.getValue()))
                .toList(),
            new Params().set("update.chain", chain).set("commit", true));
        Map<String, Map<String, Double>> run = new HashMap<>();
        long characters = 0;
        for (Map.Entry<String, String> topic : TO_GERMAN.topics(data).entrySet()) {
          JsonNode hits =
              docs.select(
                      RetrievalBenchmark.clir(topic.getValue(), TO_GERMAN, "")
                          .set("qf", "text_de")
                          .set("fl", "id,score,text")
                          .set("rows", 20))
                  .at("/response/docs");
          hits.forEach(
              hit ->
                  run.computeIfAbsent(topic.getKey(), unused -> new HashMap<>())
                      .merge(
                          hit.path("id").asText().split("#")[0],
                          hit.path("score").asDouble(),
                          Math::max));
          characters += hits.at("/0/text").asText().length();
        }
        scores.add(Measure.NDCG_CUT_10.mean(judgments, run));
        lengths.add(characters / judgments.size());
      }
    }
    Figures.row(scores.toArray());
    Figures.row(lengths.toArray());
  }
}
