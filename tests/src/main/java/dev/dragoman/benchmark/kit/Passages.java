package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.io.Parallel;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Passages of two to four real sentences, the same ones every time. */
public final class Passages {
  /** The values of the field to filter by, and of the one to facet on. */
  public static final int GROUPS = 10;

  private static final int KINDS = 23;

  private static final int BATCH = 5_000;

  private final List<String> sentences = new ArrayList<>();

  private final String language;

  public Passages(Path data) throws IOException {
    this(data, "de");
  }

  public Passages(Path data, String language) throws IOException {
    this.language = language;
    Path bitext = data.resolve("bitext/general.en-" + language + ".tsv.gz");
    (Files.exists(bitext) ? Lines.of(bitext) : List.<String>of())
        .forEach(line -> sentences.add(Tokenized.restore(line.split("\t", -1)[1])));
    SentenceSplitter splitter = new SentenceSplitter(Language.of(language));
    for (String set : List.of("xquad", "flores", "office")) {
      Path file = new Task(set, Language.ENGLISH, Language.of(language)).documents(data);
      if (Files.exists(file)) {
        new DocumentFiles(null, Reporter.SILENT)
            .read(
                file,
                document ->
                    splitter
                        .split(document.fields().path("text").asText())
                        .forEach(sentence -> sentences.add(sentence.text())));
      }
    }
  }

  public Map<String, String> document(int number) {
    SplittableRandom random = new SplittableRandom(number);
    return Map.of(
        "id",
        language + number,
        "lang",
        language,
        "group_s",
        "g" + Math.floorMod(HashCommon.mix(number), GROUPS),
        "kind_s",
        "k" + number % KINDS,
        "text",
        random
            .ints(2 + random.nextInt(3), 0, sentences.size())
            .mapToObj(sentences::get)
            .collect(Collectors.joining(" ")));
  }

  /** Indexes the first so many through an update chain, and returns the nanoseconds it took. */
  public long index(SolrConnection solr, int count, String chain) throws IOException {
    long start = System.nanoTime();
    Parallel.forEach(
        count / BATCH,
        () ->
            batch ->
                solr.update(
                    IntStream.range(batch * BATCH, (batch + 1) * BATCH)
                        .mapToObj(this::document)
                        .toList(),
                    new Params().set("update.chain", chain)));
    solr.update(Map.of("commit", Map.of()));
    return System.nanoTime() - start;
  }
}
