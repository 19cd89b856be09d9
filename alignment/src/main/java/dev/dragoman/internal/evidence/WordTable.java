package dev.dragoman.internal.evidence;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.gloss.SmallWords;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.Translator;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each word of one vocabulary, the tokens of the other that it may give. Immutable. */
public final class WordTable {
  /** What the word itself, and one spelled like it, count beside 1 for a translation. */
  private static final double SAME = 0.5;

  private static final double SIMILAR = 0.5;

  private static final double FUNCTION_WORD = 0.5;
  private static final double MIN_WEIGHT = 0.004;
  private static final double MIN_REVERSED = 0.08;

  /** A part of more words than this tells little, and they would use up the budget of a search. */
  private static final int MAX_REVERSED = 40;

  /** A job with fewer words is likely one of many, so their translations are remembered. */
  private static final int FEW_WORDS = 5_000;

  /** A pair is learned from the texts only if it recurs: once is the alignment's own echo. */
  private static final double MIN_LINKS = 1.8;

  /** Taken off each count for the same reason. */
  private static final double DISCOUNT = 0.8;

  /** So many links in the texts count as much as the pack. */
  private static final double HALF_TRUST = 3;

  public final int[][] tokens;
  public final float[][] weights;

  /** For each token, whether any word gives it. The absence of the others says nothing. */
  public final boolean[] expected;

  /** The share of the content words that a pack has, from 0 to 1. */
  public final double coverage;

  /** For each word, whether the pack or the texts have taught what it means. */
  public final boolean[] known;

  private WordTable(
      Int2DoubleOpenHashMap[] rows, boolean[] known, int tokenCount, double coverage) {
    this.known = known;
    this.coverage = coverage;
    tokens = new int[rows.length][];
    weights = new float[rows.length][];
    expected = new boolean[tokenCount];
    for (int word = 0; word < rows.length; word++) {
      Int2DoubleOpenHashMap row = rows[word];
      IntArrayList kept = new IntArrayList(row.keySet());
      kept.removeIf((int token) -> row.get(token) < MIN_WEIGHT);
      tokens[word] = kept.toIntArray();
      Arrays.sort(tokens[word]);
      weights[word] = new float[tokens[word].length];
      for (int i = 0; i < tokens[word].length; i++) {
        weights[word][i] = (float) Math.min(1, row.get(tokens[word][i]));
        expected[tokens[word][i]] = true;
      }
    }
  }

  /** From a pack if there is one, and from what is spelled alike: names, numbers and cognates. */
  public static WordTable of(Vocabulary from, Vocabulary to, @Nullable Translator translator)
      throws IOException {
    Cognates cognates = new Cognates(to);
    PackWords pack = translator == null ? null : new PackWords(translator);
    Int2DoubleOpenHashMap[] rows = new Int2DoubleOpenHashMap[from.size()];
    LongAdder covered = new LongAdder();
    boolean[] inPack = new boolean[rows.length];
    Parallel.forEach(
        rows.length,
        () ->
            id -> {
              Word word = from.word(id);
              Int2DoubleOpenHashMap row = new Int2DoubleOpenHashMap(4);
              PackWords.Entry entry =
                  pack == null || !word.content()
                      ? PackWords.Entry.NONE
                      : from.size() < FEW_WORDS ? pack.remembered(word) : pack.of(word);
              boolean known = entry.known();
              covered.add(known ? 1 : 0);
              inPack[id] = known;
              for (PackWords.Weighted translation : entry.translations()) {
                spread(to.tokensOf(translation.words()), translation.weight(), row);
              }
              if (word.content() || !Character.isLetter(word.key().charAt(0))) {
                spread(
                    to.tokensOf(
                        word.content()
                            ? WordSplitter.of(to.language()).contentWords(word.text())
                            : List.of(word)),
                    known && !Character.isDigit(word.key().charAt(0)) ? SAME : 1,
                    row);
              }
              if (!word.content()) {
                inPack[id] = addFunctionWord(word, from, to, row);
              }
              cognates.forEachLike(
                  word,
                  from.letters(id),
                  (other, similarity) -> {
                    for (int token : to.tokensOf(other)) {
                      row.mergeDouble(
                          token,
                          Math.pow(similarity, 4)
                              * (known ? SIMILAR / 2 : SIMILAR)
                              / to.tokensOf(other).length,
                          Math::max);
                    }
                  });
              rows[id] = row;
            });
    return new WordTable(
        rows,
        inPack,
        to.size(),
        covered.doubleValue()
            / Math.max(
                1, IntStream.range(0, from.size()).filter(id -> from.word(id).content()).count()));
  }

  /**
   * Packs leave function words out, so the lists for glosses stand in. Returns whether they have
   * it.
   */
  private static boolean addFunctionWord(
      Word word, Vocabulary from, Vocabulary to, Int2DoubleOpenHashMap row) {
    List<String> forms = SmallWords.of(from.language(), to.language()).alternatives(word.text());
    for (String form : forms) {
      spread(
          to.tokensOf(WordSplitter.of(to.language()).split(form)),
          FUNCTION_WORD / forms.size(),
          row);
    }
    return !forms.isEmpty();
  }

  private static void spread(int[] tokens, double weight, Int2DoubleOpenHashMap row) {
    for (int token : tokens) {
      if (token >= 0) {
        row.addTo(token, weight / tokens.length);
      }
    }
  }

  /**
   * The table by which to search a language. If that has compounds, the other direction's pairs are
   * turned round and added, so that a part gives its compounds.
   */
  public WordTable forSearching(Language into, WordTable other) {
    if (!into.joinsCompounds()) {
      return this;
    }

    int[] counts = new int[tokens.length];
    other.forEachLikely((word, token, weight) -> counts[token]++);
    Int2DoubleOpenHashMap[] rows = rows();
    other.forEachLikely(
        (word, token, weight) -> {
          if (counts[token] <= MAX_REVERSED) {
            rows[token].mergeDouble(word, weight, Math::max);
          }
        });
    return new WordTable(rows, known, expected.length, coverage);
  }

  private interface Visitor {
    void visit(int word, int token, float weight);
  }

  private void forEachLikely(Visitor visitor) {
    for (int word = 0; word < tokens.length; word++) {
      for (int k = 0; k < tokens[word].length; k++) {
        if (weights[word][k] >= MIN_REVERSED) {
          visitor.visit(word, tokens[word][k], weights[word][k]);
        }
      }
    }
  }

  private Int2DoubleOpenHashMap[] rows() {
    Int2DoubleOpenHashMap[] rows = new Int2DoubleOpenHashMap[tokens.length];
    for (int word = 0; word < rows.length; word++) {
      rows[word] = new Int2DoubleOpenHashMap(tokens[word].length);
      for (int k = 0; k < tokens[word].length; k++) {
        rows[word].put(tokens[word][k], weights[word][k]);
      }
    }
    return rows;
  }

  /** Adds what aligned sentences teach. */
  WordTable learn(LinkedWords links) throws IOException {
    Int2DoubleOpenHashMap[] rows = rows();
    boolean[] taught = known.clone();
    links.forEach(
        (word, token, count, wordCount, tokenCount) -> {
          if (count >= MIN_LINKS && Math.min(wordCount, tokenCount) > 1) {
            taught[word] = true;
            rows[word].mergeDouble(token, (count - DISCOUNT) / (wordCount + HALF_TRUST), Math::max);
          }
        });
    return new WordTable(rows, taught, expected.length, coverage);
  }
}
