package dev.dragoman.cli.search;

import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.trec.Measure;
import dev.dragoman.internal.formats.trec.TrecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores a run. */
@Command(
    name = "eval",
    description = "Score a TREC run: nDCG, MAP, MRR and recall, as trec_eval -c defines them.",
    footer = {"%nExample:", "  dragoman eval --qrels qrels.txt run.txt"})
public final class EvalCommand extends Subcommand {
  @Option(
      names = "--qrels",
      required = true,
      paramLabel = "FILE",
      description = "Lines of topic, 0, document and relevance.")
  Path qrels;

  @Parameters(
      paramLabel = "RUN",
      description = "Lines of topic, Q0, document, rank, score and name.")
  Path run;

  @Override
  protected void run() throws IOException {
    Map<String, Map<String, Double>> judgments = TrecFiles.readQrels(qrels, reporter());
    Map<String, Map<String, Double>> scores = TrecFiles.readRun(run, reporter());
    long missing = judgments.keySet().stream().filter(topic -> !scores.containsKey(topic)).count();
    long unjudged = scores.keySet().stream().filter(topic -> !judgments.containsKey(topic)).count();
    if (missing > 0) {
      reporter()
          .warn(
              missing
                  + " of the "
                  + judgments.size()
                  + " judged topics have no hits in the run, and count as 0.");
    }
    if (unjudged > 0) {
      reporter().warn(unjudged + " topics of the run are not in the qrels, and are left out.");
    }
    out().println("num_q\tall\t" + judgments.size());
    for (Measure measure : Measure.values()) {
      out()
          .printf(
              Locale.ROOT, "%s\tall\t%.4f%n", measure.trecName(), measure.mean(judgments, scores));
    }
  }
}
