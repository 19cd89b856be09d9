package dev.dragoman.internal.text;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes "I am looking for" and its like off the two ends of a query. */
public final class RequestPhrases {
  /** "Please, can you tell me where can I find" has three. */
  private static final int MAX_PHRASES = 6;

  private RequestPhrases() {}

  /** The words that are left; all of them if the query is nothing but a request. */
  public static List<Word> strip(String query, List<Word> words, Language language) {
    String text = query.replace('’', '\'');
    int start = 0;
    int end = text.length();
    for (int i = 0; i < MAX_PHRASES; i++) {
      while (start < end && !Character.isLetterOrDigit(text.charAt(start))) {
        start++;
      }
      while (start < end && !Character.isLetterOrDigit(text.charAt(end - 1))) {
        end--;
      }
      Frame request = around(text, start, end, language);
      if (request == null) {
        break;
      }
      start += request.before().strip().length();
      end -= request.after().strip().length();
    }
    int from = start;
    int to = end;
    List<Word> asked =
        words.stream().filter(word -> word.end() > from && word.start() < to).toList();
    return asked.stream().anyMatch(Word::content) ? asked : words;
  }

  private static @Nullable Frame around(String text, int start, int end, Language language) {
    for (Frame request : Frame.requests(language)) {
      String phrase = request.around("").strip();
      boolean leading = request.after().isEmpty();
      int at = leading ? start : end - phrase.length();
      if (phrase.length() <= end - start
          && text.regionMatches(true, at, phrase, 0, phrase.length())
          && Frame.isBoundary(text, leading ? at + phrase.length() : at)) {
        return request;
      }
    }
    return null;
  }
}
