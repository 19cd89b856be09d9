package dev.dragoman.tests;

import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.store.Fingerprint;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackNotes;
import dev.dragoman.internal.store.PackWriter;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredHeadword;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.Wording;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/** Writes a sound pack of any size quickly, from long made-up words. */
final class LargePack {
  private static final int FORM_BYTES = 100_000;

  private LargePack() {}

  static Path write(Path file, int bytes) throws IOException {
    try (Scratch scratch = Scratch.beside(file);
        Directory directory = FSDirectory.open(scratch.path());
        PackWriter writer = new PackWriter(directory)) {
      int size = bytes / FORM_BYTES / 2 + 1;
      for (int id = 0; id < size; id++) {
        for (int side = 0; side < 2; side++) {
          writer.addHeadword(
              side,
              new StoredHeadword(
                  new Headword("w" + (1_000_000 + id), List.of("x".repeat(FORM_BYTES)), 1),
                  new byte[1]));
          writer.addRows(
              side,
              List.of(new StoredRow(id, new Scores(1, 1, 1, 1), List.of(new Wording(0, 0, 1)))));
        }
      }
      LanguagePair pair = LanguagePair.parse(file.getFileName().toString().replace(".pack", ""));
      AtomicFile.replace(
          scratch
              .path()
              .resolve(
                  writer.finish(
                      pair,
                      size,
                      new PackNotes(
                          List.of(),
                          List.of(),
                          pair.languages().stream()
                              .map(language -> Fingerprint.current(language, List.of()))
                              .toList(),
                          List.of()))),
          file);
    }
    return file;
  }
}
