package dev.dragoman.cli.text;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.segmenting.TopicSegmenter;
import dev.dragoman.analysis.segmenting.WordSegmenter;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.output.OutputFile;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.segmenting.SegmenterTrainer;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Groups the commands that cut text. */
@Command(
    name = "segment",
    description = "Cut text into words without a dictionary, or into topics.",
    footer = {"%nExample:", "  dragoman segment topics --lang en book.txt"},
    subcommands = {
      SegmentCommand.Train.class,
      SegmentCommand.Words.class,
      SegmentCommand.Topics.class
    })
public final class SegmentCommand {
  private static List<Language> known(@Nullable Language language) {
    return language == null ? List.of() : List.of(language);
  }

  @Command(
      name = "train",
      description = "Learn the words of a script without spaces from raw text.",
      footer = {
        "%nExamples:",
        "  dragoman segment train raw.txt -o zh.model",
        "  dragoman segment train --parallel en-zh corpus.tsv -o zh.model"
      })
  static final class Train extends Subcommand {
    @Parameters(
        arity = "1..*",
        paramLabel = "FILE",
        description = "Raw text, a sentence or paragraph a line.")
    List<String> files;

    @Option(
        names = {"-o", "--output"},
        required = true,
        paramLabel = "MODEL",
        description = "The model to write.")
    Path model;

    @Option(
        names = "--parallel",
        paramLabel = "PAIR",
        description =
            "The files are parallel text, whose first language guides the cutting of its second.")
    @Nullable LanguagePair pair;

    @Option(
        names = "--lang",
        paramLabel = "LANG",
        description = "The language, which helps to read a legacy encoding.")
    @Nullable Language language;

    @Option(
        names = "--longest",
        paramLabel = "N",
        description =
            "The most characters in a word: 4, the default, for Chinese; about 8 for Thai.")
    int longest = SegmenterTrainer.DEFAULT_LONGEST_WORD;

    @Override
    protected void run() throws IOException {
      SegmenterTrainer trainer = new SegmenterTrainer(longest);
      for (String name : files) {
        if (pair != null) {
          WordSplitter guide = WordSplitter.of(pair.first());
          BitextFile.parse(name, pair)
              .read(
                  pair,
                  (first, second, line) ->
                      trainer.add(
                          Tokenized.restore(second),
                          guide.contentWords(first).stream().map(Word::key).toList()),
                  reporter());
          continue;
        }
        try (TextFile file = TextFile.open(Path.of(name), known(language), reporter())) {
          for (String line; (line = file.readLine()) != null; ) {
            trainer.add(line, List.of());
          }
        }
      }
      trainer.train(reporter()).write(model);
    }
  }

  @Command(
      name = "words",
      description = "Write each line of raw text again with spaces between its words.",
      footer = {"%nExample:", "  dragoman segment words --model zh.model raw.txt"})
  static final class Words extends RewritingCommand {
    @Option(
        names = "--model",
        required = true,
        paramLabel = "MODEL",
        description = "A model of 'segment train'.")
    Path model;

    @Override
    OutputFile.Text rewrite(TextFile file) throws IOException {
      WordSegmenter segmenter = WordSegmenter.load(model);
      return Output.lines(
          Stream.generate(file::readLine)
              .takeWhile(Objects::nonNull)
              .map(
                  line ->
                      segmenter.segment(line).stream()
                          .map(word -> line.substring(word.start(), word.end()))
                          .collect(Collectors.joining(" "))));
    }
  }

  @Command(
      name = "topics",
      description = "Write a text's sentences again, with a line ========== between topics.",
      footer = {"%nExample:", "  dragoman segment topics --lang en --lines sentences.txt"})
  static final class Topics extends RewritingCommand {
    private static final String BOUNDARY = "==========";

    @Option(
        names = "--lang",
        paramLabel = "LANG",
        description = "The text's language. Default: detected.")
    @Nullable Language language;

    @Option(
        names = "--lines",
        description = "Each line is one sentence. Without this, the text is split.")
    boolean lines;

    @Override
    List<Language> languages() {
      return known(language);
    }

    @Override
    OutputFile.Text rewrite(TextFile file) {
      String text = file.readAll();
      if (text.isBlank()) {
        throw new BadInputException(input, 1, "the file is empty.");
      }
      Language used =
          language != null
              ? language
              : LanguageDetector.detect(text, Set.of()).orElse(Language.ENGLISH);
      Stream<String> sentences =
          lines
              ? text.lines()
              : new SentenceSplitter(used).split(text).stream().map(Sentence::text);
      List<List<String>> topics =
          new TopicSegmenter(used)
              .segment(
                  sentences
                      .filter(line -> !line.isBlank() && !line.strip().equals(BOUNDARY))
                      .toList());
      return Output.lines(
          topics.stream()
              .flatMap(topic -> Stream.concat(Stream.of(BOUNDARY), topic.stream()))
              .skip(1));
    }
  }
}
