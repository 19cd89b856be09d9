package dev.dragoman.cli.corpus;

import picocli.CommandLine.Command;

/** Groups the commands that align texts. */
@Command(
    name = "align",
    description = "Align words, sentences or articles; mine and filter sentence pairs.",
    footer = {"%nExample:", "  dragoman align words en-fr --tokenized corpus.txt"},
    subcommands = {
      AlignWordsCommand.class,
      AlignSentencesCommand.class,
      AlignArticlesCommand.class,
      AlignMineCommand.class,
      AlignFilterCommand.class
    })
public final class AlignCommand {}
