package dev.dragoman.cli.text;

import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.formats.output.OutputFile;
import dev.dragoman.internal.io.ConllSentence;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.tagging.MarkovTagger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Groups the commands that tag words. */
@Command(
    name = "tag",
    description = "Train and run a part-of-speech tagger and chunker.",
    footer = {"%nExample:", "  dragoman tag train train.conllu -o en.model"},
    subcommands = {TagCommand.Train.class, TagCommand.Run.class})
public final class TagCommand {
  @Command(
      name = "train",
      description = "Train on CoNLL-U, for UPOS tags, or on CoNLL-2000, for tags and chunks.",
      footer = {"%nExample:", "  dragoman tag train train.conllu -o en.model"})
  static final class Train extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The tagged sentences.")
    List<Path> files;

    @Option(
        names = {"-o", "--output"},
        required = true,
        paramLabel = "MODEL",
        description = "The model to write.")
    Path model;

    @Override
    protected void run() throws IOException {
      MarkovTagger.train(files, reporter()).write(model);
    }
  }

  @Command(
      name = "run",
      description = {
        "Write a CoNLL-U or CoNLL-2000 file again with its tags predicted.",
        "In CoNLL-2000, parts of speech that are given are kept, and the chunks are predicted."
      },
      footer = {"%nExample:", "  dragoman tag run --model en.model dev.conllu"})
  static final class Run extends RewritingCommand {
    @Option(
        names = "--model",
        required = true,
        paramLabel = "MODEL",
        description = "A model of 'tag train' or OpenNLP, or the word kuromoji.")
    String model;

    @Override
    OutputFile.Text rewrite(TextFile file) throws IOException {
      Tagger tagger = TaggerOptions.load(model);
      return text -> {
        for (ConllSentence sentence; (sentence = ConllSentence.read(file, false)) != null; ) {
          text.write(String.join("\n", sentence.with(tags(tagger, sentence))) + "\n\n");
        }
      };
    }

    private static List<Tag> tags(Tagger tagger, ConllSentence sentence) {
      boolean given = !sentence.isUniversal() && sentence.tags().size() == sentence.words().size();
      return given && tagger instanceof MarkovTagger own
          ? own.chunk(sentence.words(), sentence.tags())
          : tagger.tag(sentence.words());
    }
  }
}
