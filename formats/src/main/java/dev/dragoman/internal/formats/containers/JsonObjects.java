package dev.dragoman.internal.formats.containers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;

/** Reads JSON objects that follow each other, as in JSON Lines, or stand in an array. */
public final class JsonObjects {
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(TextFile.MAX_LINE_LENGTH).build())
              .build());

  /** Takes an object and the line on which it begins. */
  public interface Sink {
    void accept(ObjectNode object, long line) throws IOException;
  }

  private JsonObjects() {}

  public static void read(TextFile file, Sink sink) throws IOException {
    long line = 0;
    try (JsonParser parser = JSON.createParser(file.asReader())) {
      for (JsonToken token; (token = parser.nextToken()) != null; line = 0) {
        line = parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_OBJECT) {
          sink.accept(JSON.readTree(parser), line);
        } else if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
          throw new BadInputException(
              file.path(), line, "expected a JSON object with id and text.");
        }
      }
    } catch (JsonProcessingException e) {
      // A line that is cut short is noticed only on the next, so name where its document began.
      String reason =
          e.getOriginalMessage()
              .replaceFirst("(?s)(: was expecting \\(| \\(start marker|\n).*", "");
      String where =
          line == 0 || line == file.lineNumber() ? "" : "; noticed on line " + file.lineNumber();
      throw new BadInputException(
          file.path(),
          line == 0 ? file.lineNumber() : line,
          "this is not valid JSON (" + reason + where + ").");
    }
  }
}
