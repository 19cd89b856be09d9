package dev.dragoman.cli.learn;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.formats.output.TableWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a teacher is asked. */
final class QuestionOptions {
  private static final int USUAL_TERMS = 3000;
  private static final int USUAL_QUERIES = 2000;
  private static final long USUAL_CHARACTERS = 500_000;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description =
          "Ask about so many of the site's words and phrases. With neither this nor --characters, a"
              + " machine gets "
              + USUAL_TERMS
              + " terms and then the sample.")
  @Nullable Integer terms;

  @Option(
      names = "--about",
      paramLabel = "TEXT",
      description = "Tell a chat model or DeepL what the site is, such as 'a furniture shop'.")
  @Nullable String about;

  @Option(
      names = "--teach-queries",
      paramLabel = "LOG",
      description =
          "Ask about a log's queries: those that were asked three times, and have no e-mail address"
              + " or long number.")
  @Nullable Path log;

  @Option(
      names = "--max-queries",
      paramLabel = "N",
      description =
          "With --teach-queries: ask about at most so many. Default: " + USUAL_QUERIES + ".")
  @Nullable Integer maxQueries;

  @Option(
      names = "--suggest",
      paramLabel = "FILE",
      description =
          "Only write the questions for a person: terms or queries to an .xlsx, .tsv or .csv sheet,"
              + " or sentences to a text file.")
  @Nullable Path suggestions;

  @Option(
      names = "--characters",
      paramLabel = "N",
      description =
          "Ask for a sample of sentences of this size. Default, where there is one: "
              + USUAL_CHARACTERS
              + ".")
  @Nullable Long characters;

  @Option(names = "--paragraphs", description = "Sample whole paragraphs rather than sentences.")
  boolean paragraphs;

  @Option(
      names = "--queries",
      paramLabel = "FILE",
      description =
          "Queries, one a line, whose words the terms or the sample should cover. They are not"
              + " sent.")
  @Nullable Path wanted;

  /** Without a choice, a machine gets terms and sentences, which together measure best. */
  private boolean isUnchosen() {
    return terms == null && log == null && characters == null && !paragraphs;
  }

  private boolean suggestsLines() {
    return suggestions != null
        && (Output.isStandard(suggestions) || !TableWriter.isTable(suggestions));
  }

  boolean asksTerms() {
    return terms != null || (isUnchosen() && !suggestsLines());
  }

  boolean asksSentences() {
    return characters != null
        || paragraphs
        || (isUnchosen() && (suggestions == null || suggestsLines()));
  }

  int termCount() {
    return Objects.requireNonNullElse(terms, USUAL_TERMS);
  }

  int queryCount() {
    return Objects.requireNonNullElse(maxQueries, USUAL_QUERIES);
  }

  long sampleSize() {
    return Objects.requireNonNullElse(characters, USUAL_CHARACTERS);
  }

  void check() {
    if (termCount() < 1 || queryCount() < 1) {
      throw new BadInputException("--terms and --max-queries must be at least 1.");
    }
    if (maxQueries != null && log == null) {
      throw new BadInputException("--max-queries goes with --teach-queries.");
    }
    if (log != null && (asksTerms() || asksSentences() || wanted != null)) {
      throw new BadInputException(
          "--teach-queries asks in the visitors' language. Ask about terms or sentences in a run of"
              + " their own.");
    }
    if (suggestions != null
        && asksSentences()
        && (asksTerms() || suggestions.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"))) {
      throw new BadInputException(
          "--suggest writes either terms to a sheet, or the sentences of --characters to a text"
              + " file.");
    }
  }
}
