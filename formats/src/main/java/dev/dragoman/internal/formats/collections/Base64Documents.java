package dev.dragoman.internal.formats.collections;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads Bitextor's and warc2text's documents: one a line in base64, with their addresses in the
 * file url beside it, or before a tab.
 */
public final class Base64Documents {
  private static final Pattern LINE =
      Pattern.compile("(?:([^\\t]+)\\t)?([A-Za-z0-9+/]*+={0,2})\\s*");
  private static final int SAMPLE_LINES = 5;
  private static final int LINES_TO_FIND_WORDS = 20;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s。]");

  private Base64Documents() {}

  public static boolean accepts(TextFile file) {
    // A word may decode by chance, but not to words.
    return file.peek(SAMPLE_LINES).stream()
            .allMatch(line -> line.isBlank() || decode(line).isPresent())
        && file.peek(LINES_TO_FIND_WORDS).stream()
            .anyMatch(
                line ->
                    decode(line)
                        .filter(text -> text.length() > 3 && BETWEEN_WORDS.matcher(text).find())
                        .isPresent());
  }

  /** The file of texts in a folder that one of those tools wrote. */
  static Optional<Path> textsIn(Path folder) {
    return find(folder, "url")
        .flatMap(
            addresses ->
                find(folder, "text")
                    .or(() -> find(folder, "plain_text"))
                    .or(() -> find(folder, "sentences")));
  }

  private static Optional<Path> find(Path folder, String name) {
    return Stream.of(".gz", ".xz", ".zst", "")
        .map(ending -> folder.resolve(name + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Optional<String> decode(String line) {
    Matcher parts = LINE.matcher(line);
    try {
      return parts.matches()
          ? Optional.of(
              UTF_8
                  .newDecoder()
                  .decode(ByteBuffer.wrap(Base64.getDecoder().decode(parts.group(2))))
                  .toString())
          : Optional.empty();
    } catch (CharacterCodingException | IllegalArgumentException notText) {
      return Optional.empty();
    }
  }

  static void read(TextFile file, SourceDocument.Sink sink, Reporter reporter) throws IOException {
    Path beside =
        find(Objects.requireNonNull(file.path().toAbsolutePath().getParent()), "url").orElse(null);
    Set<String> seen = new HashSet<>();
    try (TextFile addresses = beside == null ? null : TextFile.open(beside, List.of(), reporter)) {
      for (String line; (line = file.readLine()) != null; ) {
        String address = addresses == null ? "" : addresses.readLine();
        if (line.isBlank()) {
          continue;
        } else if (address == null) {
          throw file.fault(beside + " has no address for this document.");
        }
        String id =
            line.contains("\t")
                ? line.substring(0, line.indexOf('\t'))
                : address.isBlank() ? String.valueOf(file.lineNumber()) : address.strip();
        String text =
            decode(line).orElseThrow(() -> file.fault("expected a document in base64 and UTF-8."));
        // A crawl may have fetched one address twice.
        sink.accept(
            new SourceDocument(
                JsonNodeFactory.instance
                    .objectNode()
                    .put("id", seen.add(id) ? id : id + "#" + file.lineNumber())
                    .put(
                        "text",
                        text.lines()
                            .filter(each -> !each.isBlank())
                            .collect(Collectors.joining("\n\n"))),
                file.path(),
                file.lineNumber()));
      }
    }
  }
}
