package dev.dragoman.cli.pack;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.fetch.LockRenewal;
import dev.dragoman.internal.fetch.SourceLock;
import dev.dragoman.internal.free.PublicPackages;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows or renews the lock of the public sources. */
@Command(
    name = "lock",
    description = "List every public source with its version, path, size, SHA-256 and licence.",
    footer = {"%nExamples:", "  dragoman pack lock", "  dragoman pack lock --renew sources.lock"})
final class PackLockCommand extends Subcommand {
  @Option(
      names = "--renew",
      paramLabel = "FILE",
      description =
          "Write a lock of the versions that the mirrors have now. DRAGOMAN_LOCK=FILE puts it to"
              + " use.")
  @Nullable Path renewed;

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description = "With --renew: the release of Debian. Default: that of the present lock.")
  @Nullable String suite;

  @Override
  protected void run() throws IOException {
    if (renewed != null) {
      SourceLock lock =
          new LockRenewal(System.getenv(), reporter()).renew(new PublicPackages(), suite, renewed);
      Output.write(renewed, out(), lock::write);
      out().println(renewed + ": " + lock.packages().size() + " packages");
    } else if (suite != null) {
      throw new BadInputException("--suite needs --renew.");
    } else {
      SourceLock.of(System.getenv()).write(out());
    }
  }
}
