package dev.dragoman.translation;

import java.util.List;

/**
 * One translation of a word or phrase.
 *
 * @param key the folded stems that its forms share
 * @param forms the ways it is written, the commonest first, for a field's own analyzer to read
 * @param weight its share among the translations of the same word, above 0 and at most 1
 */
public record Translation(String key, List<String> forms, float weight) {
  public Translation {
    forms = List.copyOf(forms);
  }

  /** The commonest form. */
  public String text() {
    return forms.get(0);
  }
}
