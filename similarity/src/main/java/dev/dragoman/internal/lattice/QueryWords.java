package dev.dragoman.internal.lattice;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.text.RequestPhrases;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.text.WordLists;
import dev.dragoman.internal.variants.InclusiveForms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words of a run of typed text that are searched for, and the part that each plays. */
public final class QueryWords {
  /** What makes a short word another one: C++, C#. */
  private static final Pattern SYMBOLS = Pattern.compile("[+#]+");

  private static final Pattern PUNCTUATION =
      Pattern.compile("^[\\p{Ps}\\p{Pi}\"'¿¡,;:]+|[\\p{Pe}\\p{Pf}\\p{Pi}\"'.,;:!?…。、،؟]+$");

  /** The fewest letters that a negating affix must leave. */
  public static final int MIN_NEGATED_LETTERS = 4;

  private static final Pattern OR = Pattern.compile("(?iu)\\s+(n?or|oder|noch|ni|ou|o|или)\\s+");
  private static final int MAX_CODE_LENGTH = 64;

  private static final Map<String, Set<String>> LIGHT_WORDS =
      Map.of(
          "ja",
          Set.copyOf(WordLists.words("light-words-ja.txt")),
          "zh",
          Set.copyOf(WordLists.words("light-words-zh.txt")));

  public final String text;
  public final List<Word> words = new ArrayList<>();

  /** Those that are searched only as typed. */
  public final Set<Word> literal = new HashSet<>();

  /** Those that may be function words: the A of "vitamin A", and endings such as 用. */
  public final Set<Word> doubtful = new HashSet<>();

  /** Those whose absence is asked for, each with the text that says so. */
  public final Map<Word, Frame> negated = new HashMap<>();

  /** The words that only negate, each with the word that it negates. */
  public final Map<Word, Word> negating = new HashMap<>();

  /** False where every noun has a capital, or every word of the text. */
  private boolean capitalsMarkNames;

  /** Takes the words as they are. */
  public QueryWords(String text, List<Word> words) {
    this.text = text;
    this.words.addAll(words);
  }

  /**
   * Reads a text.
   *
   * @param plainText whether it has no operator or quotation marks, and so may be a whole request
   * @param evidence how much the packs have seen of a key
   */
  public static QueryWords of(
      String text, Language language, boolean plainText, ToDoubleFunction<String> evidence) {
    Predicate<String> isKnown = key -> evidence.applyAsDouble(key) > 0;
    List<Word> all = InclusiveForms.join(text, WordSplitter.of(language).split(text), language);
    all = plainText ? RequestPhrases.strip(text, all, language) : all;
    all = language.code().matches("ja|zh") ? Resegmenter.apply(all, evidence) : all;
    QueryWords read = new QueryWords(text, List.of());
    read.capitalsMarkNames =
        !language.capitalizesNouns()
            && (all.size() == 1
                || all.stream()
                    .anyMatch(
                        word -> word.content() && Character.isLowerCase(word.text().charAt(0))));
    for (int i = 0; i < all.size(); i++) {
      WorkLimit.check();
      Word word = all.get(i);
      Word code = read.withSymbols(word);
      if (code != null) {
        read.words.add(code);
        read.literal.add(code);
      } else if (word.content()) {
        read.words.add(withoutNegatingAffix(word, language, isKnown));
        if (i > 0
            && all.get(i - 1).content()
            && all.get(i - 1).end() == word.start()
            && LIGHT_WORDS.getOrDefault(language.code(), Set.of()).contains(word.text())) {
          read.doubtful.add(word);
        }
      } else if (isLetter(all, i, plainText)) {
        read.words.add(word);
        read.literal.add(word);
        read.doubtful.add(word);
      }
    }
    read.findNegations(language, isKnown);
    return read;
  }

  private @Nullable Word withSymbols(Word word) {
    int start = word.start();
    int end = word.end();
    Matcher symbols = SYMBOLS.matcher(text).region(end, text.length());
    if (symbols.lookingAt() && (word.text().length() == 1 || symbols.group().length() > 1)) {
      end = symbols.end();
    } else if (start > 0
        && text.charAt(start - 1) == '.'
        && (start == 1 || Character.isWhitespace(text.charAt(start - 2)))) {
      start--;
    } else {
      return null;
    }
    String code = text.substring(start, end);
    return Scripts.isUnspaced(word.text().codePointAt(0))
        ? null
        : new Word(code, code.toLowerCase(Locale.ROOT), start, end, true);
  }

  /** A letter after a content word is a name if it is a capital or the last. "I" needs a name. */
  private static boolean isLetter(List<Word> words, int i, boolean plainText) {
    String letter = words.get(i).text();
    if (letter.length() > 1 || Scripts.isUnspaced(letter.charAt(0))) {
      return false;
    } else if (i == 0) {
      return words.size() == 1 && !plainText;
    }
    Word before = words.get(i - 1);
    return before.content()
        && (i == words.size() - 1
            || Character.isUpperCase((letter.equals("I") ? before.text() : letter).charAt(0)));
  }

  /** Of "sugarless", if the packs lack it and have "sugar", that part alone. */
  private static Word withoutNegatingAffix(
      Word word, Language language, Predicate<String> isKnown) {
    for (Frame frame : Frame.negations(language)) {
      String text = frame.restOf(word.text(), MIN_NEGATED_LETTERS).orElse("");
      Phrase rest = text.isEmpty() || isKnown.test(word.key()) ? null : Phrase.of(text, language);
      if (rest != null && isKnown.test(rest.key())) {
        return new Word(
            text,
            rest.key(),
            word.start() + frame.before().length(),
            word.end() - frame.after().length(),
            true);
      }
    }
    return word;
  }

  private void findNegations(Language language, Predicate<String> isKnown) {
    for (int i = 0; i < words.size(); i++) {
      WorkLimit.check();
      Word word = words.get(i);
      for (Frame frame : Frame.negations(language)) {
        if (!negating.containsKey(word)
            && !negated.containsKey(word)
            && frame.surrounds(text, word.start(), word.end())
            && isMeant(frame, word, language, isKnown)) {
          negated.put(word, frame);
          // No negation has more than two content words.
          for (Word other : words.subList(Math.max(0, i - 2), Math.min(words.size(), i + 3))) {
            if (!negated.containsKey(other)
                && other.start() >= word.start() - frame.before().length()
                && other.end() <= word.end() + frame.after().length()) {
              negating.put(other, word);
            }
          }
          if (frame.after().isEmpty() && frame.before().endsWith(" ")) {
            extendNegation(i, frame, language);
          }
        }
      }
    }
  }

  /**
   * Moves a "without" past the words that describe its noun, and gives it to the nouns after an
   * "or" too.
   */
  private void extendNegation(int first, Frame frame, Language language) {
    int noun = first;
    for (int next = first + 1;
        next < words.size() && words.get(noun).end() < words.get(next).start();
        next++) {
      Word word = words.get(noun);
      Word following = words.get(next);
      String between = text.substring(word.end(), following.start());
      if (between.isBlank() && describesNext(word, following, language)) {
        negated.remove(word);
        negating.put(word, word);
        negating.replaceAll((negator, meant) -> meant.equals(word) ? following : meant);
      } else if (!OR.matcher(between).matches()) {
        return;
      }
      negated.put(following, frame);
      noun = next;
    }
  }

  /** An English plural ends a noun phrase, and so does a German word with a capital. */
  private static boolean describesNext(Word word, Word next, Language language) {
    return language.capitalizesNouns()
        ? Character.isLowerCase(word.text().charAt(0))
            && Character.isUpperCase(next.text().charAt(0))
        : language.equals(Language.ENGLISH) && !word.text().endsWith("s");
  }

  /** A separate word after it may mean anything: "gluten free" negates, "parking free" does not. */
  private static boolean isMeant(
      Frame frame, Word word, Language language, Predicate<String> isKnown) {
    return !frame.after().startsWith(" ")
        || Stream.of(frame.after(), frame.after().strip())
            .map(after -> Phrase.of(word.text() + after, language))
            .anyMatch(whole -> whole != null && isKnown.test(whole.key()));
  }

  /** All that was typed around a word without a space, less the sentence's punctuation. */
  public Token tokenOf(int index) {
    Word word = words.get(index);
    int start = word.start();
    int end = word.end();
    while (start > 0 && word.start() - start < MAX_CODE_LENGTH && continuesToken(start - 1)) {
      start--;
    }
    while (end < text.length() && end - word.end() < MAX_CODE_LENGTH && continuesToken(end)) {
      end++;
    }
    String typed = text.substring(start, end);
    if (word.text().codePoints().anyMatch(Scripts::isUnspaced) || typed.equals(word.text())) {
      return new Token(word.text(), index, 1);
    }
    int first = index;
    while (first > 0 && words.get(first - 1).start() >= start) {
      first--;
    }
    int last = index;
    while (last + 1 < words.size() && words.get(last + 1).end() <= end) {
      last++;
    }
    String bare = PUNCTUATION.matcher(typed).replaceAll("");
    return new Token(
        bare.contains(word.text()) ? bare.replace(QuerySyntax.ESCAPED_SPACE, ' ') : word.text(),
        first,
        last - first + 1);
  }

  /** Whether a word's capital says that it is a name. One that begins a sentence may be none. */
  public boolean isName(Word word) {
    return capitalsMarkNames && Character.isUpperCase(word.text().charAt(0));
  }

  /** The same words with some replaced. */
  public QueryWords with(Map<Word, Word> replacements) {
    QueryWords other =
        new QueryWords(
            text, words.stream().map(word -> replacements.getOrDefault(word, word)).toList());
    other.literal.addAll(literal);
    negated.forEach(
        (word, frame) -> other.negated.put(replacements.getOrDefault(word, word), frame));
    return other;
  }

  /** A word with the symbols around it, unless other words share them. */
  public String typed(int index) {
    Token token = tokenOf(index);
    return token.wordCount() == 1 ? token.text() : words.get(index).text();
  }

  private boolean continuesToken(int at) {
    return !Character.isWhitespace(text.charAt(at)) && !Scripts.isUnspaced(text.charAt(at));
  }

  /** Text without spaces, and the words in it. */
  public record Token(String text, int firstWord, int wordCount) {}
}
