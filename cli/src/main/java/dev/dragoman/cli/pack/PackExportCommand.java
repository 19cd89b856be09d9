package dev.dragoman.cli.pack;

import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.store.PackExport;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a pack out as text. */
@Command(
    name = "export",
    description = "Write one direction of a pack as a Moses table, TSV or Solr synonyms.",
    footer = {"%nExample:", "  dragoman pack export en-de --format synonyms -o synonyms.txt"})
final class PackExportCommand extends Subcommand {
  @Parameters(paramLabel = "PAIR", description = "From and to, such as en-de or de-en.")
  LanguagePair pair;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "moses, tsv or synonyms. Default: tsv.")
  PackExport format = PackExport.TSV;

  @Mixin Output output;

  @Override
  protected void run() throws IOException {
    try (LayeredPack pack = PackSource.fitted(LayeredPack.open(packs().requireFile(pair)))) {
      pack.verify();
      output.write(out(), text -> format.write(pack.table(pair.first()), text));
    }
  }
}
