package dev.dragoman.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** Cuts text into {@link Word}s. Thread-safe; there is one instance a language. */
public final class WordSplitter {
  private static final Map<Language, WordSplitter> INSTANCES = new ConcurrentHashMap<>();
  private static final Pattern SMALL_LETTER = Pattern.compile("[\\p{Ll}\\p{Lo}]");
  private static final int SHORTEST_SHOUT = 3;

  private final Analyzer analyzer;

  private WordSplitter(Language language) {
    analyzer = LanguageAnalyzer.forWords(language);
  }

  public static WordSplitter of(Language language) {
    return INSTANCES.computeIfAbsent(language, WordSplitter::new);
  }

  /** All words of the text in order, function words included. */
  public List<Word> split(String text) {
    List<Word> words = analyze(text, text);
    // In a sentence typed in capitals, "WHO" and "IT" are not acronyms.
    if (words.size() >= SHORTEST_SHOUT && !SMALL_LETTER.matcher(text).find()) {
      char[] lowered = text.toCharArray();
      for (int i = 0; i < lowered.length; i++) {
        lowered[i] = Character.toLowerCase(lowered[i]);
      }
      return analyze(new String(lowered), text);
    }
    return words;
  }

  /** The words of the text that are not function words. */
  public List<Word> contentWords(String text) {
    return split(text).stream().filter(Word::content).toList();
  }

  private List<Word> analyze(String text, String original) {
    List<Word> words = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        int start = offsets.startOffset();
        int end = offsets.endOffset();
        boolean content = !FunctionWordFilter.TYPE.equals(type.type());
        words.add(new Word(original.substring(start, end), term.toString(), start, end, content));
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
