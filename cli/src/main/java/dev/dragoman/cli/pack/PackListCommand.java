package dev.dragoman.cli.pack;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.DamagedPackException;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** Lists the packs of the folder. */
@Command(
    name = "list",
    description = "List the packs: pair, translations, size and sources.",
    footer = {"%nExample:", "  dragoman pack list --packs /var/solr/data/packs"})
final class PackListCommand extends Subcommand {
  @Override
  protected void run() throws IOException {
    PackFolder folder = packs();
    List<LanguagePair> pairs = folder.pairs();
    if (pairs.isEmpty()) {
      reporter()
          .status(
              "There are no packs in "
                  + folder.path()
                  + ". Build one with 'dragoman pack build en-de'.");
    }
    List<String> damaged = new ArrayList<>();
    for (LanguagePair pair : pairs) {
      try (Pack pack = PackCommand.open(folder, pair)) {
        pack.verify();
        PackInfo info = pack.info();
        String sources =
            info.sources().stream().map(PackInfo.Source::name).collect(Collectors.joining(", "));
        out()
            .println(
                pair
                    + "\t"
                    + info.translations()
                    + "\t"
                    + PackInfoCommand.size(info)
                    + "\t"
                    + Cells.oneLine(sources));
      } catch (DamagedPackException e) {
        damaged.add(e.getMessage());
      }
    }
    if (!damaged.isEmpty()) {
      throw new BadInputException(String.join("\n", damaged));
    }
  }
}
