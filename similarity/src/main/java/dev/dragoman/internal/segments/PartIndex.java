package dev.dragoman.internal.segments;

import static dev.dragoman.internal.segments.SegmentWords.BLOCK;
import static dev.dragoman.internal.segments.SegmentWords.EDGE;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.text.Scripts;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds the words of a segment that hold some letters. It is a bit-sliced signature file: each
 * trigram, and each Han character, hashes to a slice that has a bit for each block of words. So it
 * takes four bytes a word, knows no pack, and cuts nothing. Immutable.
 */
public final class PartIndex {
  private static final int SLICES = 512;

  /** A shorter part is in the middle of too many words by chance, so it is sought at their ends. */
  private static final int MIN_LETTERS_INSIDE = 4;

  private final SegmentWords words;
  private final Language language;
  private final long[][] slices;

  /** The blocks that folding changes. Most analyzers have folded already. */
  private final FixedBitSet unfolded;

  private PartIndex(SegmentWords words, Language language) {
    this.words = words;
    this.language = language;
    this.unfolded = new FixedBitSet(words.blocks.size());
    this.slices = new long[SLICES][FixedBitSet.bits2words(words.blocks.size())];
    for (int i = 0; i < words.blocks.size(); i++) {
      int block = i;
      String folded = PartVocabulary.fold(words.blocks.get(block), language);
      if (!folded.equals(words.blocks.get(block))) {
        unfolded.set(block);
      }
      forEachSlice(folded, slice -> slices[slice][block >> 6] |= 1L << block);
    }
  }

  public static PartIndex of(LeafReader segment, String field, Language language)
      throws IOException {
    return SegmentTables.get(
        segment,
        PartIndex.class,
        List.of(field, language),
        () -> new PartIndex(SegmentWords.of(segment, field), language));
  }

  private static void forEachSlice(String text, IntConsumer visitor) {
    for (int i = 0; i < text.length(); i++) {
      char last = text.charAt(i);
      if (last > Byte.MAX_VALUE && Character.isIdeographic(last)) {
        visitor.accept(HashCommon.murmurHash3(last) & (SLICES - 1));
      } else if (i >= 2 && text.charAt(i - 1) != EDGE) {
        visitor.accept(
            HashCommon.murmurHash3((text.charAt(i - 2) * 1021 + text.charAt(i - 1)) * 1021 + last)
                & (SLICES - 1));
      }
    }
  }

  /** What must stand in a folded word that has a part of one of these names. */
  public static List<String> patternsOf(List<String> names, Language language) {
    List<String> all =
        names.stream()
            .map(name -> PartVocabulary.fold(name, language))
            .filter(PartVocabulary::isWord)
            .flatMap(
                name ->
                    name.length() >= MIN_LETTERS_INSIDE || Scripts.isUnspaced(name.charAt(0))
                        ? Stream.of(name)
                        : Stream.of(EDGE + name, name + EDGE))
            .distinct()
            .toList();
    return all.stream()
        .filter(one -> all.stream().noneMatch(other -> !one.equals(other) && one.contains(other)))
        .toList();
  }

  public String word(int id) {
    return words.word(id);
  }

  public int docFreq(int id) {
    return words.docFreq(id);
  }

  /** The numbers of the words with any of the {@link #patternsOf patterns}. */
  public int[] holding(List<String> patterns) {
    IntSet found = new IntOpenHashSet();
    for (String pattern : patterns) {
      FixedBitSet blocks = new FixedBitSet(unfolded.length());
      blocks.set(0, blocks.length());
      forEachSlice(pattern, slice -> blocks.and(new FixedBitSet(slices[slice], blocks.length())));
      long[] bits = blocks.getBits();
      for (int i = 0; i < bits.length; i++) {
        for (long word = bits[i]; word != 0; word &= word - 1) {
          addHolding(i << 6 | Long.numberOfTrailingZeros(word), pattern, found);
        }
      }
    }
    return found.toIntArray();
  }

  private void addHolding(int block, String pattern, IntSet found) {
    String written = words.blocks.get(block);
    String text = unfolded.get(block) ? PartVocabulary.fold(written, language) : written;
    int id = block * BLOCK;
    int end = 0;
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, end)) {
      int letter = pattern.charAt(0) == EDGE ? at + 1 : at;
      for (; end < letter; id++) {
        end = text.indexOf(EDGE, end + 1);
      }
      found.add(id - 1);
    }
  }
}
