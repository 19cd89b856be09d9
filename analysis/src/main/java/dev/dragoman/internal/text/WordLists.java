package dev.dragoman.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.analysis.WordlistLoader;

/** Reads the word lists that ship beside the analyzers. */
public final class WordLists {
  private WordLists() {}

  /** The words of each line; no lines if there is no such list. */
  public static List<List<String>> lines(String name) {
    try (InputStream in = Language.class.getResourceAsStream(name)) {
      if (in == null) {
        return List.of();
      }
      return WordlistLoader.getLines(in, UTF_8).stream()
          .map(line -> List.of(line.split(" +")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> words(String name) {
    return lines(name).stream().flatMap(List::stream).toList();
  }
}
