package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A made-up site and a folder of packs to run {@code learn} on. */
abstract class LearnFixture {
  @TempDir Path folder;
  final MadeUpSite site = new MadeUpSite(true);

  Path packs() {
    return folder.resolve("packs");
  }

  Path pack() {
    return packs().resolve("en-de.pack");
  }

  Cli run(Object... arguments) {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--packs", packs())).toArray());
  }

  String succeed(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  String learn(Object... arguments) {
    return succeed(
        Stream.concat(Stream.of("learn", "en-de", "--no-public"), Stream.of(arguments)).toArray());
  }

  Path side(int side) throws IOException {
    return site.write(folder.resolve(side + ".jsonl"), side);
  }

  void buildFrom(String glossary) throws IOException {
    succeed(
        "pack",
        "build",
        "en-de",
        "--dictionary",
        Files.writeString(folder.resolve("terms.tsv"), glossary));
  }
}
