package dev.dragoman.internal.spelling;

import org.apache.lucene.analysis.ja.dict.ToStringUtil;

/** Lucene 10's romanization of kana. Lucene 9 has it in another package. */
final class Kana {
  private Kana() {}

  static String romanize(String katakana) {
    return ToStringUtil.getRomanization(katakana);
  }
}
