package dev.dragoman.cli.pack;

import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what a pack makes of some text. */
@Command(
    name = "lookup",
    description =
        "Translate words from the pair's first language: source, translation, weight, and any other"
            + " forms with its stem.",
    footer = {"%nExample:", "  dragoman pack lookup en-de power plant"})
final class PackLookupCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PAIR",
      description = "From and to, such as en-de or de-en.")
  LanguagePair pair;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "TEXT",
      description = "A word, phrase or query.")
  List<String> words;

  @Option(
      names = "--paraphrases",
      description = "Translate there and back, with the first language's largest pack.")
  boolean paraphrases;

  @Override
  protected void run() throws IOException {
    try (PackFolder folder = packs();
        PackFolder.Lease lease = folder.lease()) {
      Translator translator =
          paraphrases
              ? lease.paraphraser(pair.first())
              : lease.translator(pair.first(), pair.second(), false);
      describe(translator, lease);
      List<TranslatedSpan> spans = translator.translate(String.join(" ", words));

      if (spans.isEmpty()) {
        reporter().status("The text has only function words, which are not translated.");
      }
      for (TranslatedSpan span : spans) {
        if (span.translations().isEmpty()
            && span.kind() != TranslatedSpan.Kind.NAME
            && !isInPhrase(span, spans)) {
          reporter().status("No translation of '" + Cells.oneLine(span.text()) + "'.");
        }
        for (Translation translation : span.translations()) {
          out()
              .printf(
                  Locale.ROOT,
                  "%s\t%s\t%.4f%s%n",
                  Cells.oneLine(span.text()),
                  Cells.oneLine(translation.text()),
                  translation.weight(),
                  otherForms(translation));
        }
      }
    }
  }

  private static String otherForms(Translation translation) {
    List<String> forms = translation.forms();
    return forms.size() < 2
        ? ""
        : "\t" + Cells.oneLine(String.join(", ", forms.subList(1, forms.size())));
  }

  private static boolean isInPhrase(TranslatedSpan word, List<TranslatedSpan> spans) {
    return spans.stream()
        .anyMatch(
            span ->
                span.kind() == TranslatedSpan.Kind.PHRASE
                    && span.firstWord() <= word.firstWord()
                    && word.firstWord() < span.firstWord() + span.wordCount());
  }
}
