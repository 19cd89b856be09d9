package dev.dragoman.analysis;

import java.util.stream.Stream;

/**
 * A released state of the analyzers. An index must be searched with the version that made it, so
 * each stays as it is.
 */
public enum AnalysisVersion {
  /** The first, and the default wherever none is named. */
  V1,
  /** Adds stop words and stems for Catalan, Hebrew, Polish and Ukrainian, and Vietnamese tones. */
  V2;

  /** The version for new indexes, and the one that makes the keys of packs. */
  public static final AnalysisVersion LATEST = V2;

  /**
   * The version with a number, as a configuration gives it.
   *
   * @throws BadInputException if there is none
   */
  public static AnalysisVersion parse(String number) {
    return Stream.of(values())
        .filter(version -> number.strip().equals(Integer.toString(version.number())))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The analysis version must be from 1 to "
                        + values().length
                        + ", not '"
                        + number
                        + "'."));
  }

  /** Its number in configurations and packs, from 1. */
  public int number() {
    return Integer.parseInt(name().substring(1));
  }

  /** The version in which the language's analysis last changed. */
  public static AnalysisVersion lastChangeOf(Language language) {
    return LanguageTable.sinceSecondVersion(language) == null ? V1 : V2;
  }
}
