package dev.dragoman.alignment;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A document to be matched.
 *
 * @param id its name, which is unique on its side
 * @param text its raw text, with any title on the first line
 * @param date when it appeared, for a date window
 * @param group a value that its counterpart must share
 */
public record Article(String id, String text, @Nullable LocalDate date, @Nullable String group) {
  /** An article with no date and no group. */
  public Article(String id, String text) {
    this(id, text, null, null);
  }
}
