package dev.dragoman.internal.evidence;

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
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the words, Han characters and telling punctuation of one language's texts. */
public final class Vocabulary {
  private static final String MARKS = "?!:\"(%";
  private static final String WIDE = "。；：，、？！“”„«»「」『』（％؟";
  private static final String PLAIN = ".;:,,?!\"\"\"\"\"\"\"\"\"(%?";
  private static final int BATCH = 2_000;
  private static final int TEXTS_A_BATCH = 500;

  private final Language language;
  private final WordSplitter splitter;
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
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
    int wide = WIDE.indexOf(mark);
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
      int[][] words = number(batch.stream().flatMap(List::stream).toList());
      int from = 0;
      for (List<Sentence> text : batch) {
        encoded.add(encode(text, Arrays.copyOfRange(words, from, from + text.size())));
        from += text.size();
      }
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

  private int[][] number(List<Sentence> all) throws IOException {
    int[][] words = new int[all.size()][];
    for (int start = 0; start < all.size(); start += BATCH) {
      List<Sentence> batch = all.subList(start, Math.min(all.size(), start + BATCH));
      Word[][] analyzed = new Word[batch.size()][];
      Parallel.forEach(batch.size(), () -> i -> analyzed[i] = analyze(batch.get(i).text()));
      for (int i = 0; i < analyzed.length; i++) {
        words[start + i] = new int[analyzed[i].length];
        for (int k = 0; k < analyzed[i].length; k++) {
          words[start + i][k] = add(analyzed[i][k]);
        }
      }
    }
    return words;
  }

  private EncodedText encode(List<Sentence> text, int[][] words) {
    int[][] tokens = new int[words.length][];
    int[] lengths = new int[words.length];
    byte[] gaps = new byte[words.length];
    for (int i = 0; i < words.length; i++) {
      IntArrayList sentence = new IntArrayList(words[i].length);
      for (int word : words[i]) {
        sentence.addElements(sentence.size(), tokensOf.get(word));
      }
      tokens[i] = Arrays.equals(sentence.toIntArray(), words[i]) ? words[i] : sentence.toIntArray();
      lengths[i] =
          (int)
              Normalizer.normalize(text.get(i).text(), Normalizer.Form.NFC)
                  .codePoints()
                  .filter(c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c))
                  .count();
      gaps[i] = i + 1 < words.length ? EncodedText.gapBetween(text.get(i), text.get(i + 1)) : 0;
    }
    return new EncodedText(words, tokens, lengths, gaps);
  }

  private Word[] analyze(String text) {
    List<Word> words = new ArrayList<>(splitter.split(text));
    for (int i = 0; i < text.length(); i++) {
      char mark = isSingleQuote(text, i) ? '"' : plainMark(text.charAt(i));
      if (MARKS.indexOf(mark) >= 0) {
        words.add(new Word(String.valueOf(mark), String.valueOf(mark), i, i + 1, false));
      }
    }
    words.sort(Comparator.comparingInt(Word::start));
    return words.toArray(Word[]::new);
  }

  /** After a letter, the same character is an apostrophe. */
  private static boolean isSingleQuote(String text, int at) {
    return "'‘’".indexOf(text.charAt(at)) >= 0
        && (at == 0 || at + 1 == text.length() || !Character.isLetter(text.charAt(at - 1)));
  }

  /** 1,500.5 and 1.500,5 are one number. */
  private static String nameOf(Word word) {
    String key =
        Character.isDigit(word.key().charAt(0)) ? word.key().replaceAll("[.,']", "") : word.key();
    return word.content() ? key : " " + key;
  }

  private int add(Word word) {
    int id = ids.getOrDefault(nameOf(word), -1);
    if (id < 0) {
      id = entries.size();
      ids.put(nameOf(word), id);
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
    if (!word.content() || word.key().codePointCount(0, word.key().length()) == 1) {
      return List.of();
    }
    return word.key()
        .codePoints()
        .filter(Character::isIdeographic)
        .mapToObj(Character::toString)
        .map(text -> new Word(text, text, 0, text.length(), true))
        .toList();
  }

  public int[] tokensOf(int word) {
    return tokensOf.get(word);
  }

  /** What a content word's spelling is compared by, once the texts are encoded. */
  String letters(int word) {
    return letters[word];
  }

  /** The tokens that a word would have here, with -1 for those that no text has. Thread-safe. */
  public int[] tokensOf(Word word) {
    List<Word> characters = characters(word);
    return (characters.isEmpty() ? List.of(word) : characters)
        .stream().mapToInt(token -> ids.getOrDefault(nameOf(token), -1)).toArray();
  }
}
