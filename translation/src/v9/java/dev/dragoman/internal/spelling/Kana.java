package dev.dragoman.internal.spelling;

import org.apache.lucene.analysis.ja.util.ToStringUtil;

/** Lucene 9's romanization of kana. Lucene 10 has it in another package. */
final class Kana {
  private Kana() {}

  static String romanize(String katakana) {
    return ToStringUtil.getRomanization(katakana);
  }
}
