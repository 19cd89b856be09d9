package dev.dragoman.cli.learn;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.machine.KeptTranslations;
import dev.dragoman.internal.machine.ServiceApi;
import dev.dragoman.internal.machine.TranslatingCommand;
import dev.dragoman.internal.machine.TranslationService;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who answers the questions. */
final class TranslatorOptions {
  @Option(
      names = "--translate-with",
      paramLabel = "COMMAND",
      description =
          "Ask a command that reads lines in the first language and writes"
              + " as many in the second.")
  @Nullable String command;

  @Option(
      names = "--blank-lines",
      description = "Send the command an empty line after each line. Apertium always gets them.")
  boolean blankLines;

  @Option(
      names = "--service",
      paramLabel = "NAME",
      description =
          "Ask deepl, google, libretranslate or openai. The key is read"
              + " from DRAGOMAN_SERVICE_KEY.")
  @Nullable String service;

  @Option(
      names = "--service-url",
      paramLabel = "URL",
      description =
          "Where the service is, such as a local Ollama at http://localhost:11434/v1. Default: its"
              + " maker's.")
  @Nullable String address;

  @Option(
      names = "--service-model",
      paramLabel = "MODEL",
      description = "With --service openai: the model.")
  @Nullable String model;

  @Option(
      names = "--no-check",
      description = "Keep the answers even if they do not look like translations.")
  boolean noCheck;

  /** The translator that was named, or null. */
  @Nullable KeptTranslations translator(Reporter reporter) {
    if (service != null && command != null) {
      throw new BadInputException("Give --service or --translate-with, not both.");
    } else if (service == null && (address != null || model != null)) {
      throw new BadInputException("--service-url and --service-model need --service.");
    } else if (command != null) {
      return new KeptTranslations(
          new TranslatingCommand(
              command, blankLines || command.matches("(?s)(.*[\\s/|])?apertium\\s.*")),
          !noCheck);
    } else if (service == null) {
      return null;
    }
    ServiceApi api =
        Stream.of(ServiceApi.values())
            .filter(each -> each.name().equalsIgnoreCase(service))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--service is one of deepl, google, libretranslate and openai, not '"
                            + service
                            + "'."));
    return new KeptTranslations(
        new TranslationService(api, address, model, System.getenv(), reporter), !noCheck);
  }
}
