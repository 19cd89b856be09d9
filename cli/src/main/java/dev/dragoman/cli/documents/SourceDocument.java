package dev.dragoman.cli.documents;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A document as it was read.
 *
 * @param fields its fields, of which {@code id} is always there
 * @param file where it came from
 * @param line the line on which it begins
 */
public record SourceDocument(ObjectNode fields, Path file, long line) {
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
