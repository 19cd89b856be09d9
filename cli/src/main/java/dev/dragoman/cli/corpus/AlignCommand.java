package dev.dragoman.cli.corpus;

import picocli.CommandLine.Command;

/** Groups the commands that align texts. */
@Command(
    name = "align",
    description = "Align words, sentences or articles.",
    footer = {"%nExample:", "  dragoman align words en-fr --tokenized corpus.txt"},
    subcommands = {
      AlignWordsCommand.class,
      AlignSentencesCommand.class,
      AlignArticlesCommand.class
    })
public final class AlignCommand {}
