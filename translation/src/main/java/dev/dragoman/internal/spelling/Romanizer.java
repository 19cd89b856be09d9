package dev.dragoman.internal.spelling;

import com.ibm.icu.text.Transliterator;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.ReadingAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Writes words in Latin letters: Japanese by its reading, and all else by ICU's transforms. */
public final class Romanizer {
  private static final Analyzer JAPANESE =
      new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
          return new TokenStreamComponents(
              new JapaneseTokenizer(null, true, JapaneseTokenizer.Mode.NORMAL));
        }
      };

  /** ICU's transforms are slow, and what they make of a letter seldom depends on its neighbours. */
  private static final Map<Integer, String> LETTERS = new ConcurrentHashMap<>();

  private Romanizer() {}

  /** The word in Latin letters; unchanged if it has them already. */
  public static String romanize(String word, Language language) {
    if (word.codePoints().noneMatch(Scripts::isForeign)) {
      return word;
    }
    if (language.code().equals("ja")) {
      // Long vowels are seldom marked in English: Kyoto, not Kyouto.
      return Kana.romanize(reading(word))
          .replace("ou", "o")
          .replace("ō", "o")
          .replace("ū", "u")
          .replace("'", "");
    }
    return word.codePoints().mapToObj(Romanizer::romanize).collect(Collectors.joining());
  }

  /** One character in Latin letters; Han characters by their Mandarin sound. */
  public static String romanize(int codePoint) {
    return Scripts.isForeign(codePoint)
        ? LETTERS.computeIfAbsent(codePoint, Transform::apply)
        : Character.toString(codePoint);
  }

  /** How a Japanese word is read, in katakana. */
  public static String reading(String word) {
    StringBuilder reading = new StringBuilder();
    try (TokenStream stream = JAPANESE.tokenStream("", word)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      ReadingAttribute sound = stream.addAttribute(ReadingAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        reading.append(Objects.requireNonNullElse(sound.getReading(), term.toString()));
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reading.toString();
  }

  /** Loads ICU's rules on first use. */
  private static final class Transform {
    private static final Transliterator TO_LATIN =
        Transliterator.getInstance(
            "Russian-Latin/BGN; Any-Latin; Latin-ASCII; Lower; [^a-z] Remove");

    static synchronized String apply(int codePoint) {
      return TO_LATIN.transliterate(Character.toString(codePoint));
    }
  }
}
