package dev.dragoman.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/**
 * Runs some commands on a few words. The launcher has Java keep the classes that this loads in an
 * archive, from which every later command starts sooner.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("dragoman");
    try {
      Path pairs =
          Files.writeString(
              folder.resolve("pairs.tsv"),
              "en\tde\nthe power plant\tdas Kraftwerk\nnew house\tneues Haus\n");
      Path english =
          Files.writeString(folder.resolve("en.txt"), "The power plant is new. We have a house.\n");
      Path german =
          Files.writeString(
              folder.resolve("de.txt"), "Das Kraftwerk ist neu. Wir haben ein Haus.\n");
      run(folder, "pack", "build", "en-de", "--dictionary", pairs, "--bitext", pairs);
      run(folder, "pack", "lookup", "de-en", "Kraftwerkhaus");
      run(folder, "pack", "info", "en-de");
      run(folder, "align", "sentences", "en-de", english, german);
      run(folder, "align", "mine", "en-de", english, german);
      run(folder, "align", "filter", "en-de", pairs);
      run(folder, "lexicon", "en-de", pairs);
      run(folder, "--help");
    } finally {
      IOUtils.rm(folder);
    }
  }

  private static void run(Path packs, Object... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Dragoman.run(
        nowhere,
        nowhere,
        Stream.concat(Stream.of("--packs", packs), Stream.of(arguments))
            .map(Object::toString)
            .toArray(String[]::new));
  }
}
