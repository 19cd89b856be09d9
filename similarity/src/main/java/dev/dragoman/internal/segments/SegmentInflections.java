package dev.dragoman.internal.segments;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.store.Phrase;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * The words of one field of one segment, by their keys in a language. A field that stems less than
 * packs do holds inflected forms that no dictionary lists. Immutable.
 */
public final class SegmentInflections implements Accountable {
  private static final int MAX_ENDING = 6;
  private static final int MAX_SCANNED = 2000;
  private static final int ENTRIES_A_BUCKET = 4;
  private static final long ID = (1 << 24) - 1;

  /**
   * Sorted; each has the hash of a key in the high bits, and the number of a word in the low ones.
   */
  private final long[] entries;

  /** Where the entries of each {@link #bucketOf bucket} begin, which spares a binary search. */
  private final int[] starts;

  private SegmentInflections(SegmentWords words, Language language) {
    LongStream.Builder found = LongStream.builder();
    // All requests share the table, so the limit of the one that builds it must not undo the work.
    try (WorkLimit unused = WorkLimit.apply(null)) {
      for (int id = 0; id < words.size(); id++) {
        String word = words.word(id);
        Phrase phrase = Phrase.of(word, language);
        if (phrase != null && inflects(word, phrase.key())) {
          found.add(hash(phrase.key()) | id);
        }
      }
    }
    entries = found.build().sorted().toArray();
    starts = new int[entries.length / ENTRIES_A_BUCKET + 1];
    for (int bucket = 0, at = 0; bucket < starts.length; bucket++) {
      while (at < entries.length && bucketOf(entries[at]) < bucket) {
        at++;
      }
      starts[bucket] = at;
    }
  }

  private int bucketOf(long hash) {
    return (int) ((((hash >> 32) - Integer.MIN_VALUE) * starts.length) >>> 32);
  }

  private static long hash(String key) {
    return SegmentTerms.hash(new BytesRef(key)) & ~ID;
  }

  private static boolean inflects(String word, String key) {
    return word.startsWith(key) && word.length() <= key.length() + MAX_ENDING;
  }

  /**
   * Adds the documents of each term with a key to the counts. Without room for the table, it scans.
   */
  public static void count(
      IndexReader reader, String field, Language language, String key, Map<String, Long> counts)
      throws IOException {
    long hash = hash(key);
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentWords words = SegmentWords.of(leaf.reader(), field, false);
      SegmentInflections table =
          words == null
              ? null
              : SegmentBudget.SHARED.get(
                  leaf.reader(),
                  List.of(field, language),
                  SegmentInflections.class,
                  () -> new SegmentInflections(words, language));
      if (words == null || table == null) {
        scan(FieldSlice.dictionary(leaf.reader(), field), language, key, counts);
        continue;
      }
      for (int i = table.starts[table.bucketOf(hash)];
          i < table.entries.length && table.entries[i] <= (hash | ID);
          i++) {
        int id = (int) (table.entries[i] & ID);
        String word = table.entries[i] < hash ? null : words.word(id);
        if (word != null && inflects(word, key)) {
          counts.merge(word, (long) words.docFreq(id), Long::sum);
        }
      }
    }
  }

  private static void scan(TermsEnum terms, Language language, String key, Map<String, Long> counts)
      throws IOException {
    BytesRef prefix = new BytesRef(key);
    BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
    for (int i = 0; term != null && i < MAX_SCANNED && StringHelper.startsWith(term, prefix); i++) {
      String word = new String(term.bytes, term.offset, term.length, UTF_8);
      Phrase phrase =
          inflects(word, key) && SegmentWords.isWord(word, false)
              ? Phrase.of(word, language)
              : null;
      if (phrase != null && phrase.key().equals(key)) {
        counts.merge(word, (long) terms.docFreq(), Long::sum);
      }
      term = terms.next();
    }
  }

  @Override
  public long ramBytesUsed() {
    return (long) Long.BYTES * entries.length + (long) Integer.BYTES * starts.length;
  }
}
