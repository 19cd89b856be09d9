package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.PairMiner;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.formats.output.PairWriter;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.sentences.TextInput;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Mines sentence pairs from comparable text. */
@Command(
    name = "mine",
    description =
        "Find the sentence pairs in two collections that are not translations as a whole: source,"
            + " target and probability.",
    footer = {"%nExample:", "  dragoman align mine en-de news.en.jsonl news.de.jsonl -o pairs.tsv"})
final class AlignMineCommand extends AligningCommand {
  @Parameters(
      index = "1",
      paramLabel = "A",
      description = "A file or folder in the first language, as for 'index'.")
  Path sources;

  @Parameters(index = "2", paramLabel = "B", description = "The same in the second language.")
  Path targets;

  @Option(
      names = "--lines",
      description = "Each line is one sentence. Without this, the text is split.")
  boolean lines;

  @Option(
      names = "--min-probability",
      paramLabel = "P",
      converter = LeastProbability.class,
      description = "Print only pairs that are at least this likely. Default: ${DEFAULT-VALUE}.")
  double minProbability = 0.3;

  @Mixin PairOutput pairs;

  @Override
  void run(@Nullable Translator translator) throws IOException {
    PairWriter writer = pairs.writerFor(pair, output.file());
    List<String> first = read(sources, pair.first());
    List<String> second = read(targets, pair.second());
    TextInput.check(pair, sources + " and " + targets, first, second);
    List<CorpusPair> found =
        new PairMiner(pair, translator)
            .mine(first, second, reporter()).stream()
                .filter(each -> each.probability() >= minProbability)
                .map(
                    each ->
                        new CorpusPair(
                            each.source(),
                            each.target(),
                            List.of(
                                Map.entry(
                                    CorpusPair.PROBABILITY,
                                    CorpusPair.number(each.probability())))))
                .toList();
    int count = pairs.write(writer, found, output.file(), out(), reporter());
    reporter()
        .status(
            count
                + " pairs among "
                + first.size()
                + " and "
                + second.size()
                + " different sentences.");
  }

  private List<String> read(Path path, Language language) throws IOException {
    String name = TextFile.plainName(path);
    boolean collection =
        Files.isDirectory(path)
            || name.matches(
                ".*\\.((nd)?jsonl?|csv|tsv|tab|xlsx|sgml|trec|warc|wet)|(plain_)?text|sentences");
    SentenceSplitter splitter = new SentenceSplitter(language);
    Stream<Sentence> sentences =
        collection
            ? Articles.read(path, language, null, null, reporter()).stream()
                .flatMap(article -> TextInput.split(article.text(), splitter, lines).stream())
            : sentencesOf(TextInput.read(path, language, lines, reporter()));
    return sentences.map(Sentence::text).filter(text -> !text.isEmpty()).distinct().toList();
  }

  private Stream<Sentence> sentencesOf(TextInput document) {
    return (pairs.clean ? document.spoken() : document.sentences()).stream();
  }
}
