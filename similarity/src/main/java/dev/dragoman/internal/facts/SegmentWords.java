package dev.dragoman.internal.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The alphabetic terms, or those with Han characters, of one field of one segment, in two orders
 * that a terms dictionary lacks: by the skeleton of their spelling, and by their ending. Built on
 * first use and kept for as long as the segment is open, in an eighth of the heap. Immutable.
 */
final class SegmentWords implements Accountable {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 40;

  /** Beyond this many, a segment's terms are mostly noise, and only repeated ones are taken. */
  private static final int MOST_TERMS = 2_000_000;

  private final byte[] bytes;
  private final int[] starts;
  private final int[] docFreqs;

  /** Each entry is the hash of an ending in the high bits and a word's number in the low ones. */
  private final long[] byEnding;

  private SegmentWords(Terms terms, boolean han) throws IOException {
    BytesRefBuilder all = new BytesRefBuilder();
    IntStream.Builder bounds = IntStream.builder().add(0);
    IntStream.Builder counts = IntStream.builder();
    TermsEnum iterator = terms.iterator();
    int leastDocFreq = terms.size() > MOST_TERMS ? 2 : 1;
    int count = 0;
    for (BytesRef term; count < MOST_TERMS && (term = iterator.next()) != null; ) {
      if (isWord(term, han) && iterator.docFreq() >= leastDocFreq) {
        all.append(term);
        bounds.add(all.length());
        counts.add(iterator.docFreq());
        count++;
      }
    }
    bytes = Arrays.copyOf(all.bytes(), all.length());
    starts = bounds.build().toArray();
    docFreqs = counts.build().toArray();
    byEnding =
        IntStream.range(0, count)
            .mapToLong(id -> (long) ending(word(id)) << 32 | id)
            .sorted()
            .toArray();
  }

  private static boolean isWord(BytesRef term, boolean han) {
    String text = new String(term.bytes, term.offset, term.length, UTF_8);
    return text.length() >= (han ? 2 : SHORTEST)
        && text.length() <= LONGEST
        && text.chars().allMatch(Character::isLetter)
        && text.chars().anyMatch(Character::isIdeographic) == han;
  }

  private static @Nullable SegmentWords of(LeafReader segment, String field, boolean han)
      throws IOException {
    Terms terms = segment.terms(field);
    return terms == null
        ? null
        : SegmentBudget.SHARED.get(
            segment, List.of(field, han), SegmentWords.class, () -> new SegmentWords(terms, han));
  }

  @Override
  public long ramBytesUsed() {
    return bytes.length + (2L * Integer.BYTES + Long.BYTES) * docFreqs.length;
  }

  private String word(int id) {
    return new String(bytes, starts[id], starts[id + 1] - starts[id], UTF_8);
  }

  private static int ending(String word) {
    int length = Scripts.isUnspaced(word.charAt(word.length() - 1)) ? 1 : 4;
    return word.substring(Math.max(0, word.length() - length)).hashCode() & Integer.MAX_VALUE;
  }

  /** Visits the words that are spelled like these letters. */
  static void spelledLike(
      LeafReader segment,
      String field,
      boolean han,
      String letters,
      Language language,
      ObjIntConsumer<String> visitor)
      throws IOException {
    SegmentWords words = of(segment, field, han);
    SpellingOrder order =
        words == null
            ? null
            : SegmentBudget.SHARED.get(
                segment,
                List.of(field, han, language),
                SpellingOrder.class,
                () ->
                    new SpellingOrder(
                        words.docFreqs.length,
                        id -> Spelling.letters(Romanizer.romanize(words.word(id), language))));
    if (words != null && order != null) {
      order.forEachLike(
          letters,
          han ? 1 : LocalFacts.LEAST_SIMILARITY,
          id -> visitor.accept(words.word(id), words.docFreqs[id]));
    }
  }

  /** Visits the words that end in a text of four letters or more, or of any Han characters. */
  static void endingIn(
      LeafReader segment, String field, String text, ObjIntConsumer<String> visitor)
      throws IOException {
    SegmentWords words =
        text.isEmpty() ? null : of(segment, field, text.chars().anyMatch(Character::isIdeographic));
    if (words != null) {
      words.endingIn(text, visitor);
    }
  }

  private void endingIn(String text, ObjIntConsumer<String> visitor) {
    long ending = ending(text);
    byte[] suffix = text.getBytes(UTF_8);
    int found = Arrays.binarySearch(byEnding, ending << 32);
    for (int i = found < 0 ? ~found : found;
        i < byEnding.length && byEnding[i] >> 32 == ending;
        i++) {
      int id = (int) byEnding[i];
      int start = starts[id + 1] - suffix.length;
      if (start >= starts[id]
          && Arrays.equals(bytes, start, starts[id + 1], suffix, 0, suffix.length)) {
        visitor.accept(word(id), docFreqs[id]);
      }
    }
  }
}
