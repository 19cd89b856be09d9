package dev.dragoman.internal.terms;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.WordLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the runs of content words in a sentence that may be terms. */
final class Chunker {
  private static final int MAX_WORDS = 4;
  private static final int MAX_ARTICLE_LENGTH = 3;

  /** A term may have one such word inside, as in "point de montage". */
  private static final Set<String> JOINERS =
      Set.of("of", "de", "du", "des", "del", "di", "da", "do", "à", "の");

  private static final Pattern TERM_WORD = Pattern.compile("[\\p{L}\\p{M}'’ー]+");
  private static final Pattern BEFORE_NOUN = Pattern.compile("\\p{Lu}.*|.*e[nmrs]?");

  private final Language language;
  private final Set<String> openers;
  private final boolean withArticles;

  /**
   * One run.
   *
   * @param keys those of its content words
   * @param whole whether it is not a part of a longer run
   * @param noun whether it stands where a noun phrase does
   */
  record Chunk(List<String> keys, int start, int end, boolean whole, boolean noun) {
    String key() {
      return keyOf(keys);
    }
  }

  /** With articles, one may follow a joining word, as in "agent de la paix". */
  Chunker(Language language, boolean withArticles) {
    this.language = language;
    this.openers = Set.copyOf(WordLists.words("noun-openers-" + language + ".txt"));
    this.withArticles = withArticles;
  }

  static String keyOf(List<String> keys) {
    return keys.stream().reduce(Phrase::joinKeys).orElse("");
  }

  /** Whether anything tells the language's nouns from its other words. */
  boolean knowsNouns() {
    return !openers.isEmpty();
  }

  List<Chunk> chunks(String text, List<Word> words) {
    List<Chunk> chunks = new ArrayList<>();
    for (int start = 0; start < words.size(); start++) {
      List<String> keys = new ArrayList<>();
      boolean beginsRun =
          start == 0 || !isJoined(text, words, start) || !words.get(start - 1).content();
      for (int end = start;
          end < words.size()
              && keys.size() < MAX_WORDS
              && (end == start || isJoined(text, words, end));
          end++) {
        Word word = words.get(end);
        if (!isTermWord(text, word)) {
          if (end > start && joins(words.get(end - 1), word)) {
            continue;
          }
          break;
        }
        keys.add(word.key());
        boolean endsRun =
            end + 1 == words.size()
                || !isJoined(text, words, end + 1)
                || !words.get(end + 1).content();
        chunks.add(
            new Chunk(
                List.copyOf(keys),
                words.get(start).start(),
                word.end(),
                beginsRun && endsRun,
                isNoun(words, start, end, endsRun)));
      }
    }
    return chunks;
  }

  private boolean joins(Word before, Word word) {
    return before.content()
        ? JOINERS.contains(word.text())
        : withArticles
            && JOINERS.contains(before.text())
            && word.text().length() <= MAX_ARTICLE_LENGTH
            && openers.contains(word.text());
  }

  private boolean isNoun(List<Word> words, int start, int end, boolean endsRun) {
    if (language.capitalizesNouns()) {
      // An adjective may stand before the noun, but no verb and no other noun.
      return end > 0
          && Character.isUpperCase(words.get(end).text().charAt(0))
          && (start == end || BEFORE_NOUN.matcher(words.get(start).text()).matches());
    }
    return endsRun
        && start > 0
        && openers.contains(words.get(start - 1).text().toLowerCase(Locale.ROOT));
  }

  private static boolean isJoined(String text, List<Word> words, int next) {
    String between = text.substring(words.get(next - 1).end(), words.get(next).start());
    return (between.isEmpty() || between.equals(" ") || between.equals("-"))
        && !Phrase.isBroken(text, words.get(next - 1), words.get(next));
  }

  /** A part of a path, an address or an identifier is none. */
  private static boolean isTermWord(String text, Word word) {
    return word.content()
        && TERM_WORD.matcher(word.text()).matches()
        && (word.start() == 0 || "/\\_@=$.".indexOf(text.charAt(word.start() - 1)) < 0)
        && (word.end() == text.length() || "/\\_@=(".indexOf(text.charAt(word.end())) < 0);
  }
}
