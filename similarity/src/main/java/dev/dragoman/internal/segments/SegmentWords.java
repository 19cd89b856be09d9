package dev.dragoman.internal.segments;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
 * The alphabetic terms, or those with Han characters, of one field of one segment, in an order that
 * a terms dictionary lacks: by the skeleton of their spelling. Built on first use and kept for as
 * long as the segment is open, within the {@link SegmentBudget}. Where they do not fit, the terms
 * are scanned instead, with the same result. Immutable.
 */
public final class SegmentWords implements Accountable {

  /** The least {@link Spelling#similarity} of a term that is worth proposing. */
  public static final double MIN_SIMILARITY = 0.75;

  private static final int MIN_LENGTH = 3;
  private static final int MAX_LENGTH = 40;

  /** Beyond this many, a segment's terms are mostly noise, and only repeated ones are taken. */
  private static final int MAX_TERMS = 2_000_000;

  private final byte[] bytes;
  private final int[] starts;
  private final int[] docFreqs;

  private SegmentWords(Terms terms, boolean han) throws IOException {
    BytesRefBuilder all = new BytesRefBuilder();
    IntStream.Builder bounds = IntStream.builder().add(0);
    IntStream.Builder counts = IntStream.builder();
    scan(
        terms,
        han,
        (word, docFreq) -> {
          all.append(new BytesRef(word));
          bounds.add(all.length());
          counts.add(docFreq);
        });
    bytes = Arrays.copyOf(all.bytes(), all.length());
    starts = bounds.build().toArray();
    docFreqs = counts.build().toArray();
  }

  private static void scan(Terms terms, boolean han, ObjIntConsumer<String> visitor)
      throws IOException {
    TermsEnum iterator = terms.iterator();
    int minDocFreq = terms.size() > MAX_TERMS ? 2 : 1;
    int count = 0;
    for (BytesRef term; count < MAX_TERMS && (term = iterator.next()) != null; ) {
      String text = new String(term.bytes, term.offset, term.length, UTF_8);
      if (isWord(text, han) && iterator.docFreq() >= minDocFreq) {
        visitor.accept(text, iterator.docFreq());
        count++;
      }
    }
  }

  static boolean isWord(String text, boolean han) {
    return text.length() >= (han ? 2 : MIN_LENGTH)
        && text.length() <= MAX_LENGTH
        && text.chars().allMatch(Character::isLetter)
        && text.chars().anyMatch(Character::isIdeographic) == han;
  }

  static @Nullable SegmentWords of(LeafReader segment, String field, boolean han)
      throws IOException {
    Terms terms = FieldSlice.terms(segment, field);
    return terms == null
        ? null
        : SegmentBudget.SHARED.get(
            segment, List.of(field, han), SegmentWords.class, () -> new SegmentWords(terms, han));
  }

  @Override
  public long ramBytesUsed() {
    return bytes.length + 2L * Integer.BYTES * docFreqs.length;
  }

  int size() {
    return docFreqs.length;
  }

  int docFreq(int id) {
    return docFreqs[id];
  }

  String word(int id) {
    return new String(bytes, starts[id], starts[id + 1] - starts[id], UTF_8);
  }

  /** Visits the words that are spelled like the probe. */
  public static void spelledLike(
      LeafReader segment,
      String field,
      SpellingProbe probe,
      Language language,
      Consumer<String> visitor)
      throws IOException {
    boolean han = probe.han;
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
    Terms terms = order == null ? FieldSlice.terms(segment, field) : null;
    if (words != null && order != null) {
      order.forEachLike(probe, id -> visitor.accept(words.word(id)));
    } else if (terms != null) {
      scan(
          terms,
          han,
          (word, docFreq) -> {
            WorkLimit.check();
            if (SpellingOrder.isLike(probe, Spelling.letters(Romanizer.romanize(word, language)))) {
              visitor.accept(word);
            }
          });
    }
  }
}
