package dev.dragoman.translation;

import java.util.List;

/**
 * What a pack holds.
 *
 * @param pair its languages
 * @param formatVersion the version of its file format
 * @param checksum the CRC-32 of the file, in hexadecimal
 * @param bytes the size of the file
 * @param firstEntries the number of words and phrases in the first language
 * @param secondEntries the number in the second
 * @param translations the number of pairs of them
 * @param sources what it was built from
 */
public record PackInfo(
    LanguagePair pair,
    int formatVersion,
    String checksum,
    long bytes,
    int firstEntries,
    int secondEntries,
    long translations,
    List<Source> sources) {
  public PackInfo {
    sources = List.copyOf(sources);
  }

  /**
   * One source of a pack.
   *
   * @param name its title or file name
   * @param kind its format
   * @param licence the terms it came under
   * @param weight how much it counted beside the others
   * @param entries the entries, sentence pairs or rows that were read from it
   */
  public record Source(String name, String kind, String licence, double weight, long entries) {}
}
