package dev.dragoman.internal.segments;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The frequencies of the terms of one field of one segment, by a 64-bit hash, and the postings of
 * the rare ones. A query asks for a few hundred terms, most of them rare, and seeking each in each
 * segment would cost more than searching. Immutable.
 */
public final class SegmentTerms implements Accountable {
  /** The most documents of a term whose postings are kept, and the most bytes of all those. */
  private static final int MAX_SHORT_LIST = 128;

  private static final int MAX_POSTINGS_BYTES = 64 << 20;

  /** A query builds the table of a field with up to so many terms; warming, ten times as many. */
  private static final int MAX_ON_DEMAND = 300_000;

  /**
   * Open addressing: a hash, and then its documents in the high bits and occurrences in the low.
   */
  private final long[] slots;

  /** Each short list as its gaps, doubled and plus 1 where a frequency follows. */
  private final byte[] postings;

  /** For each slot, where its list begins, or 0. */
  private final int[] starts;

  /** Takes one posting. */
  public interface PostingVisitor {
    void visit(int doc, int freq);
  }

  private SegmentTerms(Terms terms) throws IOException {
    // A slice has only some of its field's terms.
    long size = terms instanceof SliceTerms ? count(terms) : terms.size();
    slots = new long[2 * (int) (size * 3 / 2 + 1)];
    starts = new int[slots.length / 2];
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeByte((byte) 0);
    PostingsEnum list = null;
    TermsEnum iterator = terms.iterator();
    for (BytesRef term; (term = iterator.next()) != null; ) {
      long hash = hash(term);
      int slot = slotOf(hash);
      slots[slot] = hash;
      slots[slot + 1] =
          (long) iterator.docFreq() << 32 | Math.min(0xFFFFFFFFL, iterator.totalTermFreq());
      if (iterator.docFreq() <= MAX_SHORT_LIST && out.size() < MAX_POSTINGS_BYTES) {
        starts[slot / 2] = (int) out.size();
        list = iterator.postings(list, PostingsEnum.FREQS);
        write(list, out);
      }
    }
    postings = out.toArrayCopy();
  }

  private static long count(Terms terms) throws IOException {
    long count = 0;
    for (TermsEnum iterator = terms.iterator(); iterator.next() != null; ) {
      count++;
    }
    return count;
  }

  private static void write(PostingsEnum list, DataOutput out) throws IOException {
    for (int last = 0, doc; (doc = list.nextDoc()) != NO_MORE_DOCS; last = doc) {
      out.writeVInt((doc - last) << 1 | (list.freq() > 1 ? 1 : 0));
      if (list.freq() > 1) {
        out.writeVInt(list.freq());
      }
    }
  }

  /** The table, or null if the segment lacks the field, or it is too large or has no room. */
  public static @Nullable SegmentTerms of(LeafReader segment, String field, boolean warming)
      throws IOException {
    SegmentTerms built = ifBuilt(segment, field);
    Terms terms =
        built != null || segment.getCoreCacheHelper() == null
            ? null
            : FieldSlice.terms(segment, field);
    if (terms == null || terms.size() < 0 || terms.size() > (warming ? 10L : 1L) * MAX_ON_DEMAND) {
      return built;
    }
    return SegmentBudget.SHARED.get(
        segment, field, SegmentTerms.class, () -> new SegmentTerms(terms));
  }

  public static @Nullable SegmentTerms ifBuilt(LeafReader segment, String field) {
    return (SegmentTerms) SegmentBudget.SHARED.peek(segment, field);
  }

  /** FNV-1a with a final mix. It is never 0, which marks a free slot. */
  public static long hash(BytesRef term) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < term.length; i++) {
      hash = (hash ^ (term.bytes[term.offset + i] & 0xFF)) * 0x100000001B3L;
    }
    return HashCommon.murmurHash3(hash) | 1;
  }

  private int slotOf(long hash) {
    int slot = 2 * (int) (((hash >>> 32) * (slots.length / 2)) >>> 32);
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = slot + 2 == slots.length ? 0 : slot + 2;
    }
    return slot;
  }

  public long documents(long hash) {
    return slots[slotOf(hash) + 1] >>> 32;
  }

  /** Visits a term's postings, if they are kept; otherwise it returns false. */
  public boolean visitPostings(long hash, PostingVisitor visitor) {
    int slot = slotOf(hash);
    if (starts[slot / 2] == 0) {
      return false;
    }
    ByteArrayDataInput in = new ByteArrayDataInput(postings);
    in.setPosition(starts[slot / 2]);
    for (int doc = 0, left = (int) (slots[slot + 1] >>> 32); left > 0; left--) {
      int code = in.readVInt();
      doc += code >>> 1;
      visitor.visit(doc, (code & 1) == 0 ? 1 : in.readVInt());
    }
    return true;
  }

  /** The documents of a term, or null if it has too many for them to be kept. */
  public int @Nullable [] docs(long hash) {
    int count = (int) documents(hash);
    IntArrayList docs = new IntArrayList(count <= MAX_SHORT_LIST ? count : 0);
    return count == 0 || visitPostings(hash, (doc, freq) -> docs.add(doc))
        ? docs.toIntArray()
        : null;
  }

  public long occurrences(long hash) {
    return slots[slotOf(hash) + 1] & 0xFFFFFFFFL;
  }

  @Override
  public long ramBytesUsed() {
    return (long) Long.BYTES * slots.length
        + (long) Integer.BYTES * starts.length
        + postings.length;
  }
}
