package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Passages;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Mixes queries, updates, commits, reloads and pack replacements, and watches for leaks. */
@Command(name = "soak", description = "Heap, open files and errors over a stretch of mixed work.")
final class SoakBenchmark extends DataBenchmark {
  private static final int DOCUMENTS = 10_000;
  private static final int SAMPLES = 5;
  private static final List<String> KINDS =
      List.of(
          "hl=true",
          "clir.context=true",
          "clir.feedback=2",
          "mm=50%",
          "minExactCount=10",
          "fuse.q={!clir v=$q}",
          "facet.field=lang");

  @Option(names = "--minutes", description = "Default: 10.")
  double minutes = 10;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path pack = work.packsWithText(data, "en-de").resolve("en-de.pack");
    Path home = work.fresh("soak");
    Passages passages = new Passages(data, "de");
    List<String> topics = List.copyOf(Task.DIRECT.get(0).topics(data).values());
    Random random = new Random(1);
    AtomicFile.write(home.resolve("packs/en-de.pack"), out -> Files.copy(pack, out));
    try (LocalSolr solr = LocalSolr.start(home, 0, home.resolve("packs"), List.of("-Xmx1g"))) {
      SolrConnection docs = new SolrConnection(solr.coreUrl());
      SolrConnection admin = new SolrConnection(solr.url() + "/admin");
      passages.index(docs, DOCUMENTS);
      Figures.header("minutes", "requests", "failed", "heap after GC", "open files");
      long start = System.nanoTime();
      int failed = 0;
      for (int requests = 1, sample = 1; sample <= SAMPLES; requests++) {
        try {
          if (requests % 1000 == 0) {
            admin.request("/cores", new Params().set("action", "RELOAD").set("core", "docs"));
            AtomicFile.write(home.resolve("packs/en-de.pack"), out -> Files.copy(pack, out));
          } else if (requests % 100 == 0) {
            docs.update(
                random.ints(50, 0, DOCUMENTS).mapToObj(passages::document).toList(),
                new Params().set("commit", true));
          } else {
            docs.select(
                RetrievalBenchmark.clir(
                        topics.get(random.nextInt(topics.size())), Task.DIRECT.get(0), "text")
                    .set("qf", "text_de")
                    .override(List.of(KINDS.get(requests % KINDS.size()))));
          }
        } catch (IOException | BadInputException e) {
          failed++;
          System.err.println(e.getMessage());
        }
        // Sampled at one point of the cycle of reloads, where the caches are equally full.
        if (requests % 1000 == 999
            && System.nanoTime() - start >= sample * minutes * 60e9 / SAMPLES) {
          long heap = Launcher.usedHeap(solr);
          JsonNode system = admin.request("/info/system", new Params());
          Figures.row(
              Math.round((System.nanoTime() - start) / 60e9),
              requests,
              failed,
              heap / 1_000_000 + " MB",
              system.at("/system/openFileDescriptorCount").asLong());
          sample++;
        }
      }
    }
    return 0;
  }
}
