package dev.dragoman.cli.pack;

import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Describes a pack. */
@Command(
    name = "info",
    description = "Verify a pack, and show its size, sources and licences.",
    footer = {"%nExample:", "  dragoman pack info en-de"})
final class PackInfoCommand extends Subcommand {
  @Parameters(paramLabel = "PAIR", description = "The pack's languages, such as en-de.")
  LanguagePair pair;

  @Override
  protected void run() throws IOException {
    try (Pack pack = PackCommand.open(packs(), pair)) {
      pack.verify();
      PackInfo info = pack.info();
      line("file", packs().fileOf(pair));
      line("pair", info.pair());
      line("format", info.formatVersion());
      line("checksum", info.checksum());
      line("size", size(info));
      line(info.pair().first() + " entries", info.firstEntries());
      line(info.pair().second() + " entries", info.secondEntries());
      line("translations", info.translations());
      for (PackInfo.Source source : info.sources()) {
        line(
            "source",
            source.name()
                + " ("
                + source.kind()
                + ", "
                + source.entries()
                + " entries, weight "
                + source.weight()
                + "); licence: "
                + source.licence());
      }
    }
    try (LayeredPack file = LayeredPack.open(packs().fileOf(pair))) {
      for (Ingredient each : file.recipe()) {
        if (each.option().equals(Ingredient.LESSON)) {
          line("learned from", each.name());
          continue;
        }
        line(
            "built with",
            Stream.of(
                    "--" + each.option(),
                    each.name(),
                    String.join(",", each.files()),
                    each.weight() == 1 ? "" : "(weight " + each.weight() + ")",
                    each.digest().isBlank() ? "" : "(SHA-256 " + each.digest() + ")")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")));
      }
    }
  }

  private void line(String name, Object value) {
    out().printf(Locale.ROOT, "%-14s%s%n", name, Cells.oneLine(value.toString()));
  }

  static String size(PackInfo info) {
    boolean small = info.bytes() < 1e6;
    return String.format(
        Locale.ROOT, "%.1f %s", info.bytes() / (small ? 1e3 : 1e6), small ? "kB" : "MB");
  }
}
