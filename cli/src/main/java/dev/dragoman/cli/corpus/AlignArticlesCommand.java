package dev.dragoman.cli.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.alignment.ArticleMatches;
import dev.dragoman.alignment.ArticlePair;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Matches two collections of articles, and writes the corpus that they make. */
@Command(
    name = "articles",
    description =
        "Find which articles translate each other: source id, target id, score and AVSIM, the best"
            + " first.",
    footer = {
      "%nExample:",
      "  dragoman align articles en-ja en.jsonl ja.jsonl --sentences corpus.tsv --report"
          + " report.html"
    })
final class AlignArticlesCommand extends AligningCommand {

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "A",
      description = "The documents in the first language: a file or folder, as for 'index'.")
  @Nullable Path sourceFile;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "B",
      description = "The documents in the second language.")
  @Nullable Path targetFile;

  @Mixin SolrAddress solr;

  @Option(
      names = "--threshold",
      paramLabel = "SCORE",
      description = "The least score of a pair, from 0 to 1. Default: ${DEFAULT-VALUE}.")
  double threshold = ArticleMatcher.DEFAULT_THRESHOLD;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Pair only articles whose dates are at most this far apart.")
  @Nullable Integer days;

  @Option(
      names = "--date-field",
      paramLabel = "FIELD",
      description = "The field with the date. Default: date.")
  String dateField = "date";

  @Option(
      names = "--same",
      paramLabel = "FIELD",
      description = "Pair only articles with the same value in this field.")
  @Nullable String groupField;

  @Option(
      names = "--sentences",
      paramLabel = "FILE",
      description = "Write the sentence pairs here, the best first.")
  @Nullable Path corpus;

  @Mixin PairOutput sentences;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML page with the scores and sample pairs.")
  @Nullable Path report;

  @Option(
      names = "--state",
      paramLabel = "FILE",
      description = "Where progress is kept until the job ends. Default: a file in the cache.")
  @Nullable Path state;

  @Override
  void run(@Nullable Translator translator) throws IOException {
    if (!(threshold >= 0 && threshold <= 1)) {
      throw new BadInputException("--threshold must be from 0 to 1, not " + threshold + ".");
    }
    if ((sentences.format != null || sentences.clean) && corpus == null) {
      throw new BadInputException(
          "--format and --clean apply to the sentence pairs; name their file with --sentences.");
    }
    output.requirePlain();
    sentences.writerFor(pair, corpus);
    if (solr.isGiven() == (sourceFile != null) || (sourceFile == null) != (targetFile == null)) {
      throw new BadInputException(
          "Give either the two inputs A and B, or --url to match the articles of a collection.");
    }
    ArticleMatcher matcher =
        days == null
            ? new ArticleMatcher(pair, translator)
            : new ArticleMatcher(pair, translator).withinDays(days);
    if (sourceFile == null || targetFile == null) {
      matchInSolr(matcher);
      return;
    }
    Path journal = state != null ? state : defaultState(sourceFile, targetFile);
    write(
        matcher
            .resumingFrom(journal)
            .match(read(sourceFile, pair.first()), read(targetFile, pair.second()), reporter()));
    Files.delete(journal);
  }

  @Override
  boolean alignsHere() {
    return !solr.isGiven() || corpus != null || report != null;
  }

  private void matchInSolr(ArticleMatcher matcher) throws IOException {
    RemoteArticles remote = new RemoteArticles(solr.connect());
    Map<String, @Nullable Object> arguments =
        new LinkedHashMap<>(
            Map.of("from", pair.first(), "to", pair.second(), "dateField", dateField));
    arguments.put("days", days);
    arguments.put("same", groupField);
    List<Article> sources = remote.read(pair.first(), alignsHere());
    List<Article> targets = remote.read(pair.second(), alignsHere());
    reporter()
        .status("Solr is comparing " + sources.size() + " and " + targets.size() + " articles.");
    write(matcher.assign(sources, targets, remote.compare(arguments), reporter()));
  }

  private void write(ArticleMatches matches) throws IOException {
    List<ArticlePair> accepted = matches.pairs(threshold);
    matches
        .untranslated()
        .forEach(
            copy ->
                reporter()
                    .warn(
                        Cells.oneLine(copy.target().id())
                            + " is untranslated: it has the text of "
                            + Cells.oneLine(copy.source().id())
                            + "."));
    if (corpus != null) {
      PairWriter writer = sentences.writerFor(pair, corpus);
      reporter()
          .status(
              sentences.write(
                      writer,
                      RankedCorpus.of(matches, accepted, reporter()),
                      corpus,
                      out(),
                      reporter())
                  + " sentence pairs.");
    }
    if (report != null) {
      Output.write(report, out(), new MatchReport(pair, matches, threshold)::write);
    }
    // Standard output has room for one table.
    output.write(
        corpus != null && Output.isStandard(corpus) ? Writer.nullWriter() : out(),
        Output.lines(
            accepted.stream()
                .map(
                    each ->
                        Cells.tabbed(
                            each.source().id(),
                            each.target().id(),
                            CorpusPair.number(each.score()),
                            CorpusPair.number(each.averageSimilarity())))));
    out().flush();
    reporter().status("Article pairs: " + accepted.size());
  }

  private List<Article> read(Path path, Language language) throws IOException {
    return Articles.read(path, language, days == null ? null : dateField, groupField, reporter());
  }

  private Path defaultState(Path first, Path second) {
    String job =
        List.of(pair, first.toAbsolutePath().normalize(), second.toAbsolutePath().normalize())
            .toString();
    return Fetcher.cacheFolder(System.getenv())
        .resolve("jobs")
        .resolve(UUID.nameUUIDFromBytes(job.getBytes(UTF_8)) + ".state");
  }
}
