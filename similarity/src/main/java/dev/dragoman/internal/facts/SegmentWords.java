package dev.dragoman.internal.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * The alphabetic terms, or those with Han characters, of one field of one segment, in two orders
 * that a terms dictionary lacks: by the skeleton of their spelling, and by their ending. Built on
 * first use and kept for as long as the segment is open. Thread-safe.
 */
final class SegmentWords {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 40;

  /** Beyond this many, a segment's terms are mostly noise, and only repeated ones are taken. */
  private static final int MOST_TERMS = 2_000_000;

  private static final Map<IndexReader.CacheKey, Map<String, SegmentWords>> OPEN =
      new ConcurrentHashMap<>();

  private final byte[] bytes;
  private final int[] starts;
  private final int[] docFreqs;
  private final Map<String, long[]> orders = new ConcurrentHashMap<>();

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
    bytes = all.toBytesRef().bytes;
    starts = bounds.build().toArray();
    docFreqs = counts.build().toArray();
  }

  private static boolean isWord(BytesRef term, boolean han) {
    String text = new String(term.bytes, term.offset, term.length, UTF_8);
    return text.length() >= (han ? 2 : SHORTEST)
        && text.length() <= LONGEST
        && text.chars().allMatch(Character::isLetter)
        && text.chars().anyMatch(Character::isIdeographic) == han;
  }

  static SegmentWords of(LeafReader segment, String field, boolean han) throws IOException {
    IndexReader.CacheHelper helper = segment.getCoreCacheHelper();
    Terms terms = Terms.getTerms(segment, field);
    if (helper == null) {
      return new SegmentWords(terms, han);
    }
    Map<String, SegmentWords> fields =
        OPEN.computeIfAbsent(
            helper.getKey(),
            key -> {
              helper.addClosedListener(OPEN::remove);
              return new ConcurrentHashMap<>();
            });
    return fields.computeIfAbsent(
        han + field,
        unused -> {
          try {
            return new SegmentWords(terms, han);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private String word(int id) {
    return new String(bytes, starts[id], starts[id + 1] - starts[id], UTF_8);
  }

  /** Each entry is a sort key in the high bits and a word's id in the low ones. */
  private long[] sortBy(ToIntFunction<String> key) {
    return IntStream.range(0, starts.length - 1)
        .mapToLong(id -> (long) key.applyAsInt(word(id)) << 32 | id)
        .filter(entry -> entry >>> 32 != 0)
        .sorted()
        .toArray();
  }

  private static int ending(String word) {
    int length = Phrase.isUnspaced(word.charAt(word.length() - 1)) ? 1 : 4;
    return word.substring(Math.max(0, word.length() - length)).hashCode() & Integer.MAX_VALUE;
  }

  /** Visits the words whose skeleton begins as that of these letters does, and is about as long. */
  void spelledLike(String letters, Language language, ObjIntConsumer<String> visitor) {
    int skeleton = Spelling.skeleton(letters);
    int length = Spelling.skeletonLength(skeleton);
    int shared = Math.min(length, Math.max(2, Math.min(4, length - 1)));
    int freeBits = 3 * (Spelling.SKELETON_LENGTH - shared);
    int from = skeleton >> freeBits << freeBits;
    long[] entries =
        orders.computeIfAbsent(
            language.code(),
            unused ->
                sortBy(
                    word ->
                        Spelling.skeleton(Spelling.letters(Romanizer.romanize(word, language)))));
    visit(
        entries,
        from,
        length == 0 ? from : from + (1L << freeBits),
        entry -> {
          if (Math.abs(Spelling.skeletonLength((int) (entry >> 32)) - length)
              <= (length <= 2 ? 1 : 2)) {
            visitor.accept(word((int) entry), docFreqs[(int) entry]);
          }
        });
  }

  /** Visits the words that end in a text of four letters or more, or of any Han characters. */
  void endingIn(String text, ObjIntConsumer<String> visitor) {
    visit(
        orders.computeIfAbsent("", unused -> sortBy(SegmentWords::ending)),
        ending(text),
        ending(text) + 1L,
        entry -> {
          String word = word((int) entry);
          if (word.endsWith(text)) {
            visitor.accept(word, docFreqs[(int) entry]);
          }
        });
  }

  private static void visit(long[] entries, long fromKey, long toKey, LongConsumer visitor) {
    int found = Arrays.binarySearch(entries, fromKey << 32);
    for (int i = found < 0 ? ~found : found; i < entries.length && entries[i] >> 32 < toKey; i++) {
      visitor.accept(entries[i]);
    }
  }
}
