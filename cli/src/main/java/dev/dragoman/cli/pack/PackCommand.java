package dev.dragoman.cli.pack;

import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import picocli.CommandLine.Command;

/** Groups the commands on packs. */
@Command(
    name = "pack",
    description = "Build, inspect and deploy packs.",
    footer = {"%nExample:", "  dragoman pack build en-de"},
    subcommands = {
      PackBuildCommand.class,
      PackAvailableCommand.class,
      PackFetchCommand.class,
      PackLockCommand.class,
      PackListCommand.class,
      PackInfoCommand.class,
      PackLookupCommand.class,
      PackExportCommand.class,
      PackDeployCommand.class
    })
public final class PackCommand {
  /** Opens the pair's pack, or says how to build it. */
  static Pack open(PackFolder folder, LanguagePair pair) throws IOException {
    return Pack.open(folder.requireFile(pair));
  }
}
