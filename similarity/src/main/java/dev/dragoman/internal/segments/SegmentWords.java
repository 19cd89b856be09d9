package dev.dragoman.internal.segments;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.compounds.PartVocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one field of one segment that are all letters, numbered, with their documents.
 * {@link PartIndex} and {@link WordOrder} find them in ways that a terms dictionary cannot.
 * Immutable.
 */
final class SegmentWords {
  static final int BLOCK = 16;

  /** It stands before and after each word of a block. */
  static final char EDGE = '\n';

  private static final int MAX_LETTERS = 60;

  final List<String> blocks = new ArrayList<>();
  private final PackedLongValues docFreqs;

  private SegmentWords(@Nullable Terms terms) throws IOException {
    PackedLongValues.Builder counts = PackedLongValues.packedBuilder(PackedInts.COMPACT);
    StringBuilder block = new StringBuilder().append(EDGE);
    TermsEnum iterator = terms == null ? TermsEnum.EMPTY : terms.iterator();
    for (BytesRef term; (term = iterator.next()) != null; ) {
      String word = new String(term.bytes, term.offset, term.length, UTF_8);
      if (word.length() <= MAX_LETTERS && PartVocabulary.isWord(word)) {
        block.append(word).append(EDGE);
        if (counts.add(iterator.docFreq()).size() % BLOCK == 0) {
          blocks.add(block.toString());
          block.setLength(1);
        }
      }
    }
    blocks.add(block.toString());
    docFreqs = counts.build();
  }

  static SegmentWords of(LeafReader segment, String field) throws IOException {
    return SegmentTables.get(
        segment,
        SegmentWords.class,
        field,
        () -> new SegmentWords(FieldSlice.terms(segment, field)));
  }

  int docFreq(int id) {
    return (int) docFreqs.get(id);
  }

  String word(int id) {
    String block = blocks.get(id / BLOCK);
    int start = 1;
    for (int i = id % BLOCK; i > 0; i--) {
      start = block.indexOf(EDGE, start) + 1;
    }
    return block.substring(start, block.indexOf(EDGE, start));
  }

  /** Visits each word with its number. */
  void forEach(ObjIntConsumer<String> visitor) {
    int id = 0;
    for (String block : blocks) {
      for (int start = 1, end; (end = block.indexOf(EDGE, start)) > 0; start = end + 1) {
        visitor.accept(block.substring(start, end), id++);
      }
    }
  }
}
