package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * A document as it was read.
 *
 * @param fields its fields, of which {@code id} is always there
 * @param file where it came from
 * @param line the line on which it begins
 * @param alternates the addresses that a page gives for itself in other languages
 */
public record SourceDocument(
    ObjectNode fields, Path file, long line, Map<Language, String> alternates) {
  public SourceDocument(ObjectNode fields, Path file, long line) {
    this(fields, file, line, Map.of());
  }

  /** Takes documents as they are read. */
  public interface Sink {
    void accept(SourceDocument document) throws IOException;
  }

  public String id() {
    return fields.path("id").asText();
  }

  /** A fault in this document. */
  public BadInputException fault(String reason) {
    return new BadInputException(file, line, reason);
  }
}
