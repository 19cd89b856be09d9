package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates that begin with the year, which is the one order that cannot be misread. */
public final class Dates {
  private static final Pattern DATE =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?:[T ].*)?");

  private Dates() {}

  /** The day of a date, or of a date and time. */
  public static LocalDate parse(String value) {
    Matcher date = DATE.matcher(value);
    if (!date.matches()) {
      throw new BadInputException(
          "the date '" + value + "' does not begin with the year. Write it as 2024-01-31.");
    }
    try {
      return LocalDate.of(
          Integer.parseInt(date.group(1)),
          Integer.parseInt(date.group(2)),
          Integer.parseInt(date.group(3)));
    } catch (DateTimeException e) {
      throw new BadInputException("there is no such date as '" + value + "'.", e);
    }
  }
}
