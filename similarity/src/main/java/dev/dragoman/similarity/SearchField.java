package dev.dragoman.similarity;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import org.jspecify.annotations.Nullable;

/**
 * A field to search.
 *
 * @param name its name
 * @param language the language of its text, or null to search it untranslated
 * @param boost what its scores are multiplied by
 */
public record SearchField(String name, @Nullable Language language, float boost) {
  public SearchField {
    if (!Float.isFinite(boost) || Float.compare(boost, 0) < 0) {
      throw new BadInputException(
          "The boost of " + name + " must be a number of 0 or more, not " + boost + ".");
    }
  }
}
