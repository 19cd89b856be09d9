package dev.dragoman.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Prints what a jar uses and some folders of jars lack. Lucene 10's classes need a newer Java than
 * the tests may have.
 */
final class LinkageMain {
  private LinkageMain() {}

  public static void main(String[] args) throws IOException {
    Linkage.missing(Path.of(args[0]), Stream.of(args).skip(1).map(Path::of).toArray(Path[]::new))
        .forEach(System.out::println);
  }
}
