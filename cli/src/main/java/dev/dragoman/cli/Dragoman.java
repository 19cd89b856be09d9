package dev.dragoman.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.audit.AuditCommand;
import dev.dragoman.cli.corpus.AlignCommand;
import dev.dragoman.cli.corpus.ConcordanceCommand;
import dev.dragoman.cli.corpus.LexiconCommand;
import dev.dragoman.cli.demo.DemoCommand;
import dev.dragoman.cli.doctor.DoctorCommand;
import dev.dragoman.cli.learn.LearnCommand;
import dev.dragoman.cli.pack.PackCommand;
import dev.dragoman.cli.search.EvalCommand;
import dev.dragoman.cli.search.IndexCommand;
import dev.dragoman.cli.search.SearchCommand;
import dev.dragoman.cli.server.ServeCommand;
import dev.dragoman.cli.text.DetectCommand;
import dev.dragoman.cli.text.SegmentCommand;
import dev.dragoman.cli.text.TagCommand;
import dev.dragoman.translation.LanguagePair;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code dragoman} command. It exits with 0, with 2 for bad usage or input, or else with 1. */
@Command(
    name = "dragoman",
    description = "Cross-language search and text alignment for Solr and Lucene.",
    footer = {"%nExample:", "  dragoman demo"})
public final class Dragoman {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          DemoCommand.class,
          ServeCommand.class,
          IndexCommand.class,
          SearchCommand.class,
          EvalCommand.class,
          DoctorCommand.class,
          AuditCommand.class,
          PackCommand.class,
          LearnCommand.class,
          AlignCommand.class,
          LexiconCommand.class,
          ConcordanceCommand.class,
          TagCommand.class,
          SegmentCommand.class,
          DetectCommand.class);

  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--packs",
      paramLabel = "DIR",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "The pack folder. Default: DRAGOMAN_PACKS, or else ~/.local/share/dragoman/packs.")
  @Nullable Path packs;

  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8)));
    System.exit(run(out, new PrintWriter(System.err, true, UTF_8), args));
  }

  /** Runs a command in this process, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    // What the libraries log is no business of a command's user.
    System.setProperty("java.util.logging.config.class", Object.class.getName());
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    CommandLine command =
        withSubcommands(args)
            .registerConverter(Language.class, converter(Language::of))
            .registerConverter(LanguagePair.class, converter(LanguagePair::parse))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler(Dragoman::onBadUsage)
            .setExecutionExceptionHandler((failure, failed, parsed) -> onFailure(failure, err));
    command
        .getCommandSpec()
        .version("Dragoman " + Dragoman.class.getPackage().getImplementationVersion());
    // A query may begin with a minus sign.
    Optional.ofNullable(command.getSubcommands().get("search"))
        .ifPresent(search -> search.setUnmatchedOptionsArePositionalParams(true));
    try (StandardInput input = new StandardInput()) {
      int status = command.execute(input.substitute(args));
      return status == 0 && out.checkError()
          ? fail(err, "The results could not all be written.", FAILURE)
          : status;
    } catch (StandardOutput.ReaderGone e) {
      return 0;
    } catch (IOException | BadInputException e) {
      return onFailure(e, err);
    } catch (OutOfMemoryError e) {
      return fail(err, "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.", FAILURE);
    } finally {
      flushQuietly(out);
    }
  }

  /**
   * Reading every subcommand's options takes a quarter of the start, so one that is named stands
   * alone.
   */
  private static CommandLine withSubcommands(String... args) {
    CommandLine command = new CommandLine(new Dragoman());
    Optional<Class<?>> named =
        SUBCOMMANDS.stream()
            .filter(
                each -> args.length > 0 && each.getAnnotation(Command.class).name().equals(args[0]))
            .findFirst();
    named.ifPresentOrElse(
        command::addSubcommand, () -> SUBCOMMANDS.forEach(command::addSubcommand));
    return command;
  }

  /** A command that failed may have printed a part of its results. */
  private static void flushQuietly(PrintWriter out) {
    try {
      out.flush();
    } catch (StandardOutput.ReaderGone e) {
      // Nobody is left to tell.
    }
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parse) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (BadInputException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private static int onBadUsage(CommandLine.ParameterException problem, String[] args) {
    CommandLine command = problem.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    return fail(command.getErr(), problem.getMessage() + "\nSee '" + name + " --help'.", BAD_INPUT);
  }

  private static int onFailure(Throwable failure, PrintWriter err) {
    if (System.getenv("DRAGOMAN_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    Throwable cause =
        failure instanceof UncheckedIOException || failure instanceof CommandLine.ExecutionException
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    if (cause instanceof StandardOutput.ReaderGone) {
      return 0;
    }
    if (cause instanceof BadInputException) {
      return fail(err, String.valueOf(cause.getMessage()), BAD_INPUT);
    }
    if (cause instanceof FileSystemException file && file.getReason() == null) {
      String reason =
          cause instanceof AccessDeniedException
              ? "permission denied"
              : cause instanceof NoSuchFileException ? "no such file or folder" : "cannot be used";
      return fail(err, file.getFile() + ": " + reason + ".", FAILURE);
    }
    boolean expected = cause instanceof IOException && cause.getMessage() != null;
    return fail(
        err,
        expected
            ? String.valueOf(cause.getMessage())
            : cause + ". Set DRAGOMAN_DEBUG=1 to see where.",
        FAILURE);
  }

  private static int fail(PrintWriter err, String message, int status) {
    err.println("dragoman: " + message);
    err.flush();
    return status;
  }
}
