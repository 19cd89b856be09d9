package dev.dragoman.cli.corpus;

import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that aligns with the pair's pack, or says that there is none and goes on. */
abstract class AligningCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PAIR",
      description = "The languages of A and B, such as de-fr.")
  LanguagePair pair;

  @Mixin Output output;

  abstract void run(@Nullable Translator translator) throws IOException;

  /** False if a server does all the aligning, with its own packs. */
  boolean alignsHere() {
    return true;
  }

  @Override
  protected final void run() throws IOException {
    try (PackFolder folder = packs();
        PackFolder.Lease lease = folder.lease()) {
      Translator translator =
          lease.reaches(pair) ? lease.translator(pair.first(), pair.second(), false) : null;
      if (translator == null && alignsHere()) {
        reporter()
            .warn(
                "There is no "
                    + pair
                    + " pack in "
                    + folder.path()
                    + ", so only lengths, numbers and spellings are used. 'dragoman pack build "
                    + pair
                    + "' gives better results.");
      } else if (translator != null) {
        describe(translator, lease);
      }
      run(translator);
    }
  }
}
