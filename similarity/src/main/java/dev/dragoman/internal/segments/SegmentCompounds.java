package dev.dragoman.internal.segments;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.io.WorkLimit;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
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
  private static final int BYTES_A_NAME = 32;
  private static final int BYTES_A_HOLDER = 55;

  /** The first of a name's rows in the high half, and the end of them in the low. */
  private final Long2LongOpenHashMap rowsByName;

  /**
   * Two numbers for each row: the term's hash, and its documents and occurrences. Most terms are
   * known from an earlier segment, and so are counted without a cache miss on their holder.
   */
  private final long[] counts;

  private final Holder[] holders;

  /** A term, and the way in which it has a part. */
  public record Holder(String term, boolean last, Part.Kind kind, String meanings) {}

  /** Takes a holder, with the {@link SegmentTerms#hash} and the frequencies of its term. */
  public interface Visitor {
    void visit(Holder holder, long hash, int docFreq, int occurrences);
  }

  private record Row(Holder holder, long hash, int docFreq, int occurrences) {}

  private SegmentCompounds(Terms terms, TermSplitter splitter) throws IOException {
    Long2ObjectOpenHashMap<List<Row>> byName = new Long2ObjectOpenHashMap<>();
    scan(
        terms,
        splitter,
        () -> {},
        (name, row) -> byName.computeIfAbsent(hash(name), unused -> new ArrayList<>(2)).add(row));
    rowsByName = new Long2LongOpenHashMap(byName.size());
    holders = new Holder[byName.values().stream().mapToInt(List::size).sum()];
    counts = new long[2 * holders.length];
    int at = 0;
    for (Long2ObjectMap.Entry<List<Row>> name : byName.long2ObjectEntrySet()) {
      rowsByName.put(name.getLongKey(), ((long) at << 32) | (at + name.getValue().size()));
      for (Row row : name.getValue()) {
        counts[2 * at] = row.hash;
        counts[2 * at + 1] = ((long) row.docFreq << 32) | row.occurrences;
        holders[at++] = row.holder;
      }
    }
  }

  /** What stands for the name of a part. */
  public static long hash(String name) {
    return SegmentTerms.hash(new BytesRef(name));
  }

  private static void scan(
      Terms terms, TermSplitter splitter, Runnable beforeTerm, BiConsumer<String, Row> visitor)
      throws IOException {
    TermsEnum iterator = terms.iterator();
    for (BytesRef bytes; (bytes = iterator.next()) != null; ) {
      String term = new String(bytes.bytes, bytes.offset, bytes.length, UTF_8);
      beforeTerm.run();
      for (Part part : splitter.split(term)) {
        Row row =
            new Row(
                new Holder(term, part.last(), part.kind(), part.meanings()),
                SegmentTerms.hash(bytes),
                iterator.docFreq(),
                (int) Math.min(Integer.MAX_VALUE, iterator.totalTermFreq()));
        part.names().forEach(name -> visitor.accept(name, row));
      }
    }
  }

  /**
   * Visits the terms with a part of any of the {@link #hash hashed} names. Without room for the
   * table, it scans for them.
   */
  public static void forEach(
      LeafReader segment, String field, TermSplitter splitter, long[] names, Visitor visitor)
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
        table.visit(name, visitor);
      }
    } else if (names.length > 0) {
      scan(
          terms,
          splitter,
          WorkLimit::check,
          (name, row) -> {
            if (LongStream.of(names).anyMatch(wanted -> wanted == hash(name))) {
              visitor.visit(row.holder, row.hash, row.docFreq, row.occurrences);
            }
          });
    }
  }

  private void visit(long name, Visitor visitor) {
    long rows = rowsByName.get(name);
    for (int at = (int) (rows >>> 32); at < (int) rows; at++) {
      long frequencies = counts[2 * at + 1];
      visitor.visit(holders[at], counts[2 * at], (int) (frequencies >>> 32), (int) frequencies);
    }
  }

  @Override
  public long ramBytesUsed() {
    return (long) BYTES_A_NAME * rowsByName.size()
        + (long) BYTES_A_HOLDER * holders.length
        + (long) Long.BYTES * counts.length;
  }
}
