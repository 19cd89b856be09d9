package dev.dragoman.internal.formats.bitext;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.containers.JsonObjects;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/**
 * Reads pairs as JSON: under their languages' codes, also inside "translation", or as source and
 * target.
 */
final class JsonPairs {
  private static final List<String> ROLES =
      List.of("(?i)(source|src)(_?(text|sentence))?", "(?i)(target|tgt|trg)(_?(text|sentence))?");

  private JsonPairs() {}

  static void read(TextFile file, LanguagePair pair, PairSink sink) throws IOException {
    AtomicBoolean hasPairs = new AtomicBoolean();
    JsonObjects.read(
        file,
        (object, line) -> {
          JsonNode texts =
              object.path("translation").isObject() ? object.path("translation") : object;
          List<String> sides = new ArrayList<>();
          for (Language language : pair.languages()) {
            String role = ROLES.get(sides.size());
            sides.add(
                text(
                        texts,
                        name ->
                            Language.find(name)
                                .or(() -> Language.ofFieldName(name))
                                .equals(Optional.of(language)))
                    .or(() -> text(texts, name -> name.matches(role)))
                    // Among pairs, a missing text is an empty one, which the sink counts.
                    .or(() -> hasPairs.get() ? Optional.of("") : Optional.empty())
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                file.path(),
                                line,
                                "this is JSON without a text in "
                                    + language.displayName()
                                    + ". Expected {\"translation\": {\""
                                    + pair.first()
                                    + "\": …, \""
                                    + pair.second()
                                    + "\": …}}. Documents go with 'index', 'learn' and 'align"
                                    + " articles'.")));
          }
          hasPairs.set(true);
          sink.accept(sides.get(0), sides.get(1), line);
        });
  }

  private static Optional<String> text(JsonNode object, Predicate<String> name) {
    return object.properties().stream()
        .filter(
            field ->
                name.test(field.getKey())
                    && (field.getValue().isTextual() || field.getValue().isNull()))
        .findFirst()
        .map(field -> field.getValue().asText(""));
  }
}
