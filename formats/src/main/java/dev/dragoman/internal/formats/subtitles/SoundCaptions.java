package dev.dragoman.internal.formats.subtitles;

import java.util.regex.Pattern;

/** Takes out of a subtitle what is there for those who cannot hear it. */
public final class SoundCaptions {
  private static final String START = "(?:^|(?<=[.!?…。！？]))\\s*+";
  private static final String PARENTHESES = "[(（][^()（）]{0,200}+[)）]";
  private static final Pattern SIGNS = Pattern.compile("\\[[^\\[\\]]{0,200}+]:?|[♩-♬]|>>+");

  /** Inside a sentence, words in parentheses are more likely spoken. */
  private static final Pattern SOUND =
      Pattern.compile(
          START
              + "(?:(?:"
              + PARENTHESES
              + "|\\*[^*]{1,200}+\\*(?=\\s*+(?:\\P{Ll}|$))):?\\s*+){1,9}|"
              + PARENTHESES
              + "\\s*+$");

  /** A name in capitals before a sentence that is not, or any name with a remark. */
  private static final Pattern SPEAKER =
      Pattern.compile(
          START
              + "(?:\\p{Lu}[\\p{Lu}.'’-]{1,30}+(?:(?:"
              + " [\\p{Lu}\\d#.'’-]{1,30}+){1,3}(?=.{0,200}\\p{Ll}))? ?(?:"
              + PARENTHESES
              + ")?|\\p{Lu}\\p{L}{1,30}+ ?"
              + PARENTHESES
              + ") ?[:：](?![\\d/])");

  private SoundCaptions() {}

  /** The spoken words alone: no sounds, signs of music or names of speakers. */
  public static String strip(String subtitle) {
    String text = SOUND.matcher(SIGNS.matcher(subtitle).replaceAll(" ")).replaceAll(" ");
    return SOUND
        .matcher(SPEAKER.matcher(text).replaceAll(" "))
        .replaceAll(" ")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
