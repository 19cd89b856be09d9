package dev.dragoman.cli.corpus;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.concordance.Concordance;
import dev.dragoman.internal.concordance.StoredPair;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.PairSink;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks a query up in parallel text. */
@Command(
    name = "concordance",
    description = "Show how a word, phrase or sentence was translated in a parallel text.",
    footer = {"%nExample:", "  dragoman concordance en-de memory.tmx power plant"})
public final class ConcordanceCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PAIR",
      description = "The languages, in the order of the file. The query may be in either.")
  LanguagePair pair;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "Parallel text, as for 'pack build --bitext', or a lesson of 'learn'.")
  String name;

  @Parameters(
      index = "2..*",
      arity = "1..*",
      paramLabel = "QUERY",
      description = "A word, phrase or sentence.")
  List<String> words;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "The most pairs to show for each translation. Default: ${DEFAULT-VALUE}.")
  int rows = 10;

  @Override
  protected void run() throws IOException {
    if (rows < 1) {
      throw new BadInputException("--rows must be 1 or more, not " + rows + ".");
    }
    String query = String.join(" ", words);
    for (LanguagePair direction : List.of(pair, pair.reversed())) {
      Concordance concordance = new Concordance(direction, query);
      read(
          (first, second, line) ->
              concordance.add(
                  direction.equals(pair)
                      ? new StoredPair(first, second, "")
                      : new StoredPair(second, first, "")),
          direction.equals(pair) ? reporter() : Reporter.SILENT);
      if (concordance.count() > 0 || !concordance.closest().isEmpty()) {
        print(concordance, direction);
        return;
      }
    }
    reporter().status("No pair has that.");
  }

  private void read(PairSink sink, Reporter reporter) throws IOException {
    if (name.matches(".*lesson-\\d+\\.jsonl")) {
      for (Lesson.Pair each : Lesson.read(Path.of(name)).pairsIn(pair)) {
        sink.accept(each.first(), each.second(), 0);
      }
    } else {
      BitextFile.parse(name, pair)
          .read(
              pair,
              (first, second, line) ->
                  sink.accept(Tokenized.restore(first), Tokenized.restore(second), line),
              reporter);
    }
  }

  private void print(Concordance concordance, LanguagePair direction) throws IOException {
    try (PackFolder folder = packs();
        PackFolder.Lease lease = folder.lease()) {
      for (Concordance.Group group :
          concordance.groups(
              lease.reaches(direction)
                  ? lease.translator(direction.first(), direction.second(), false)
                  : null,
              "")) {
        out()
            .println(
                (group.translation().isEmpty()
                        ? "no one translation"
                        : Cells.oneLine(group.translation()))
                    + " ("
                    + group.examples().size()
                    + ")");
        group.examples().stream()
            .limit(rows)
            .forEach(
                example ->
                    out()
                        .println(
                            "  "
                                + marked(
                                    example.pair().source(),
                                    example.sourceStart(),
                                    example.sourceEnd())
                                + "\t"
                                + marked(
                                    example.pair().target(),
                                    example.targetStart(),
                                    example.targetEnd())));
      }
    }
    concordance.closest().stream()
        .limit(rows)
        .forEach(
            close ->
                out()
                    .println(
                        Cells.tabbed(
                            close.percent() + "%", close.pair().source(), close.pair().target())));
    if (concordance.count() > Concordance.MAX_PAIRS) {
      reporter()
          .status(
              "These are of the first "
                  + Concordance.MAX_PAIRS
                  + " of "
                  + concordance.count()
                  + " pairs.");
    }
  }

  private static String marked(String text, int start, int end) {
    return Cells.oneLine(
        start == end
            ? text
            : text.substring(0, start)
                + "["
                + text.substring(start, end)
                + "]"
                + text.substring(end));
  }
}
