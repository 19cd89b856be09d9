package dev.dragoman.internal.evidence;

import com.ibm.icu.text.Normalizer2;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers the words, Han characters and telling punctuation of one language's texts. */
public final class Vocabulary {
  private static final String MARKS = "?!:\"(%";
  private static final String WIDE = "。；：，、？！“”„«»「」『』（％؟";
  private static final String PLAIN = ".;:,,?!\"\"\"\"\"\"\"\"\"(%?";
  private static final Pattern DIGIT_MARKS = Pattern.compile("[.,']");
  private static final int BATCH = 2_000;
  private static final int TEXTS_A_BATCH = 500;

  private final Language language;
  private final WordSplitter splitter;
  private final Object2IntOpenHashMap<String> contentIds = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> functionIds = new Object2IntOpenHashMap<>();
  private final List<Word> entries = new ArrayList<>();
  private final List<int[]> tokensOf = new ArrayList<>();

  private String[] letters = {};

  Vocabulary(Language language, @Nullable Tagger tagger) {
    this.splitter = WordSplitter.of(language).withTagger(tagger);
    this.language = language;
  }

  public Language language() {
    return language;
  }

  public int size() {
    return entries.size();
  }

  /** The word as it was first seen. */
  public Word word(int id) {
    return entries.get(id);
  }

  static char plainMark(char mark) {
    int wide = mark < '«' ? -1 : WIDE.indexOf(mark);
    return wide < 0 ? mark : PLAIN.charAt(wide);
  }

  /** Analyzes texts on all cores. Not thread-safe. */
  List<EncodedText> encode(List<List<Sentence>> texts, Reporter reporter) throws IOException {
    List<EncodedText> encoded =
        texts.size() == 1 ? new ArrayList<>() : new SpillingList<>(new TextCodec());
    for (int start = 0; start < texts.size(); start += TEXTS_A_BATCH) {
      int first = start;
      List<List<Sentence>> batch =
          new ArrayList<>(
              Collections.nCopies(Math.min(TEXTS_A_BATCH, texts.size() - start), List.of()));
      Parallel.forEach(batch.size(), () -> i -> batch.set(i, texts.get(first + i)));
      int[][] words =
          number(
              batch.stream().flatMap(List::stream).toList(),
              texts.size() == 1 ? reporter : Reporter.SILENT);
      int[] starts = new int[batch.size() + 1];
      Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + batch.get(i - 1).size());
      EncodedText[] done = new EncodedText[batch.size()];
      Parallel.forEach(
          done.length,
          () ->
              i ->
                  done[i] =
                      encode(batch.get(i), Arrays.copyOfRange(words, starts[i], starts[i + 1])));
      Collections.addAll(encoded, done);
      reporter.progress("Analyzing " + language.displayName(), start, texts.size());
    }
    letters = new String[size()];
    Parallel.forEach(
        size(),
        () ->
            id ->
                letters[id] =
                    word(id).content()
                        ? Spelling.letters(Romanizer.romanize(word(id).key(), language))
                        : "");
    return encoded;
  }

  private int[][] number(List<Sentence> all, Reporter reporter) throws IOException {
    int[][] words = new int[all.size()][];
    for (int start = 0; start < all.size(); start += BATCH) {
      List<Sentence> batch = all.subList(start, Math.min(all.size(), start + BATCH));
      Word[][] analyzed = new Word[batch.size()][];
      int first = start;
      // All threads look up the known words. One numbers the new ones, so that their order is
      // fixed.
      Parallel.forEach(
          batch.size(),
          () ->
              i -> {
                analyzed[i] = analyze(batch.get(i).text());
                words[first + i] = new int[analyzed[i].length];
                Arrays.setAll(words[first + i], k -> idOf(analyzed[i][k]));
              });
      for (int i = 0; i < analyzed.length; i++) {
        int[] own = words[start + i];
        for (int k = 0; k < own.length; k++) {
          own[k] = own[k] < 0 ? add(analyzed[i][k]) : own[k];
        }
      }
      reporter.progress("Analyzing " + language.displayName(), start, all.size());
    }
    return words;
  }

  private EncodedText encode(List<Sentence> text, int[][] words) {
    int[][] tokens = new int[words.length][];
    int[] lengths = new int[words.length];
    byte[] gaps = new byte[words.length];
    for (int i = 0; i < words.length; i++) {
      tokens[i] = tokensOf(words[i]);
      lengths[i] = lengthOf(text.get(i).text());
      gaps[i] = i + 1 < words.length ? EncodedText.gapBetween(text.get(i), text.get(i + 1)) : 0;
    }
    return new EncodedText(words, tokens, lengths, gaps);
  }

  /** The array itself, if each of its words is its own token. */
  private int[] tokensOf(int[] words) {
    boolean same = true;
    for (int i = 0; same && i < words.length; i++) {
      same = tokensOf.get(words[i])[0] == words[i];
    }
    if (same) {
      return words;
    }
    IntArrayList tokens = new IntArrayList(2 * words.length);
    for (int word : words) {
      tokens.addElements(tokens.size(), tokensOf.get(word));
    }
    return tokens.toIntArray();
  }

  private static int lengthOf(String text) {
    String composed = Normalizer2.getNFCInstance().normalize(text);
    int length = 0;
    for (int i = 0; i < composed.length(); i++) {
      char each = composed.charAt(i);
      length +=
          Character.isWhitespace(each)
                  || Character.isSpaceChar(each)
                  || Character.isLowSurrogate(each)
              ? 0
              : 1;
    }
    return length;
  }

  private Word[] analyze(String text) {
    List<Word> words = new ArrayList<>(splitter.split(text));
    int plain = words.size();
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i)) && text.charAt(i) != ' ') {
        char mark = isSingleQuote(text, i) ? '"' : plainMark(text.charAt(i));
        if (MARKS.indexOf(mark) >= 0) {
          words.add(new Word(String.valueOf(mark), String.valueOf(mark), i, i + 1, false));
        }
      }
    }
    if (words.size() > plain) {
      words.sort(Comparator.comparingInt(Word::start));
    }
    return words.toArray(Word[]::new);
  }

  /** After a letter, the same character is an apostrophe. */
  private static boolean isSingleQuote(String text, int at) {
    return "'‘’".indexOf(text.charAt(at)) >= 0
        && (at == 0 || at + 1 == text.length() || !Character.isLetter(text.charAt(at - 1)));
  }

  /** 1,500.5 and 1.500,5 are one number. */
  private static String nameOf(Word word) {
    return Character.isDigit(word.key().charAt(0))
        ? DIGIT_MARKS.matcher(word.key()).replaceAll("")
        : word.key();
  }

  /** Its number, or -1. */
  private int idOf(Word word) {
    return (word.content() ? contentIds : functionIds).getOrDefault(nameOf(word), -1);
  }

  private int add(Word word) {
    int id = idOf(word);
    if (id < 0) {
      id = entries.size();
      (word.content() ? contentIds : functionIds).put(nameOf(word), id);
      entries.add(word);
      tokensOf.add(new int[] {id});
      List<Word> characters = characters(word);
      if (!characters.isEmpty()) {
        tokensOf.set(id, characters.stream().mapToInt(this::add).toArray());
      }
    }
    return id;
  }

  private static List<Word> characters(Word word) {
    String key = word.key();
    if (!word.content() || key.codePointCount(0, key.length()) == 1) {
      return List.of();
    }
    List<Word> characters = new ArrayList<>();
    for (int i = 0; i < key.length(); i = key.offsetByCodePoints(i, 1)) {
      int each = key.codePointAt(i);
      if (Character.isIdeographic(each)) {
        String text = Character.toString(each);
        characters.add(new Word(text, text, 0, text.length(), true));
      }
    }
    return characters;
  }

  public int[] tokensOf(int word) {
    return tokensOf.get(word);
  }

  /** What a content word's spelling is compared by, once the texts are encoded. */
  String letters(int word) {
    return letters[word];
  }

  /**
   * The tokens that some words would have here, with -1 for those that no text has. Thread-safe.
   */
  int[] tokensOf(List<Word> words) {
    IntArrayList tokens = new IntArrayList(words.size());
    for (Word word : words) {
      List<Word> characters = characters(word);
      for (Word token : characters.isEmpty() ? List.of(word) : characters) {
        tokens.add(idOf(token));
      }
    }
    return tokens.toIntArray();
  }
}
