package dev.dragoman.internal.segments;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.io.WorkLimit;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;

/**
 * The compounds among the terms of one field of one segment, by their parts. Built on first use and
 * kept for as long as the segment is open. Immutable.
 */
public final class SegmentCompounds implements Accountable {
  private static final int BYTES_A_NAME = 80;
  private static final int BYTES_A_TERM = 70;
  private static final int BYTES_A_POSTING = 40;

  private final Long2ObjectOpenHashMap<List<Holder>> byName = new Long2ObjectOpenHashMap<>();
  private long bytes;

  /** A term that has a part. */
  public record Holder(
      String term, int docFreq, int occurrences, boolean last, Part.Kind kind, String meanings) {}

  private SegmentCompounds(Terms terms, TermSplitter splitter) throws IOException {
    scan(
        terms,
        splitter,
        () -> {},
        (name, holder) -> {
          byName.computeIfAbsent(hash(name), unused -> new ArrayList<>(2)).add(holder);
          bytes += BYTES_A_POSTING + BYTES_A_TERM / 2;
        });
    bytes += (long) BYTES_A_NAME * byName.size();
  }

  /** What stands for the name of a part. */
  public static long hash(String name) {
    return SegmentTerms.hash(new BytesRef(name));
  }

  private static void scan(
      Terms terms, TermSplitter splitter, Runnable beforeTerm, BiConsumer<String, Holder> visitor)
      throws IOException {
    TermsEnum iterator = terms.iterator();
    for (BytesRef bytes; (bytes = iterator.next()) != null; ) {
      String term = new String(bytes.bytes, bytes.offset, bytes.length, UTF_8);
      beforeTerm.run();
      for (Part part : splitter.split(term)) {
        Holder holder =
            new Holder(
                term,
                iterator.docFreq(),
                (int) Math.min(Integer.MAX_VALUE, iterator.totalTermFreq()),
                part.last(),
                part.kind(),
                part.meanings());
        part.names().forEach(name -> visitor.accept(name, holder));
      }
    }
  }

  /**
   * Visits the terms with a part of any of the {@link #hash hashed} names. Without room for the
   * table, it scans for them.
   */
  public static void forEach(
      LeafReader segment,
      String field,
      TermSplitter splitter,
      long[] names,
      Consumer<Holder> visitor)
      throws IOException {
    Terms terms = FieldSlice.terms(segment, field);
    if (terms == null) {
      return;
    }
    SegmentCompounds table =
        SegmentBudget.SHARED.get(
            segment,
            List.of(field, splitter.identity()),
            SegmentCompounds.class,
            () -> new SegmentCompounds(terms, splitter));
    if (table != null) {
      for (long name : names) {
        table.byName.getOrDefault(name, List.of()).forEach(visitor);
      }
    } else if (names.length > 0) {
      scan(
          terms,
          splitter,
          WorkLimit::check,
          (name, holder) -> {
            if (LongStream.of(names).anyMatch(wanted -> wanted == hash(name))) {
              visitor.accept(holder);
            }
          });
    }
  }

  @Override
  public long ramBytesUsed() {
    return bytes;
  }
}
