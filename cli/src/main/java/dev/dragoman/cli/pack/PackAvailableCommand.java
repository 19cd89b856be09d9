package dev.dragoman.cli.pack;

import dev.dragoman.analysis.Language;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.free.FreeSources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the pairs that public sources give. */
@Command(
    name = "available",
    description =
        "List the pairs that --public can build: pair, whether it will be thin, and its sources.",
    footer = {"%nExample:", "  dragoman pack available pl"})
final class PackAvailableCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "LANG",
      description = "Only the pairs with this language.")
  @Nullable String language;

  @Override
  protected void run() throws IOException {
    Language wanted = language == null ? null : Language.of(language);
    List<FreeSources.Offer> offers =
        new FreeSources(System.getenv(), reporter())
            .offers().stream()
                .filter(offer -> wanted == null || offer.pair().languages().contains(wanted))
                .toList();
    if (offers.isEmpty()) {
      reporter()
          .status(
              (wanted == null
                      ? "The lock has no dictionary"
                      : "No public source is known for " + wanted)
                  + ". Build packs from files of your own.");
    }
    for (FreeSources.Offer offer : offers) {
      List<String> sources = new ArrayList<>(offer.dictionaries());
      if (!offer.pivots().isEmpty()) {
        sources.add(
            "dictionaries through "
                + offer.pivots().stream()
                    .map(Language::displayName)
                    .collect(Collectors.joining(", ")));
      }
      sources.add("names and messages of programs");
      out()
          .println(
              offer.pair()
                  + "\t"
                  + (offer.thin() ? "thin" : "good")
                  + "\t"
                  + String.join("; ", sources));
    }
  }
}
