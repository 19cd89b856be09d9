package dev.dragoman.internal.segments;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import it.unimi.dsi.fastutil.HashCommon;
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
  static final long FNV_BASIS = 0xCBF29CE484222325L;
  static final long FNV_PRIME = 0x100000001B3L;

  /** The most documents of a term whose postings are kept, and the most bytes of all those. */
  private static final int MAX_SHORT_LIST = 128;

  private static final int MAX_POSTINGS_BYTES = 64 << 20;

  /** A query builds the table of a field with up to so many terms; warming, ten times as many. */
  private static final int MAX_ON_DEMAND = 300_000;

  /** Marks the entry of a term whose postings are kept. Its documents come next, in any entry. */
  private static final long KEPT = Long.MIN_VALUE;

  /** With the mark, so many bits hold each of the occurrences and the start of the term's list. */
  private static final int KEPT_BITS = 27;

  private static final long KEPT_MASK = (1 << KEPT_BITS) - 1;

  /** Without it, the occurrences have the lower half. */
  private static final long LOWER_HALF = 0xFFFFFFFFL;

  /** Open addressing: a hash, and then the term's entry. */
  private final long[] slots;

  /**
   * Each short list as its length in a byte, and then its gaps, doubled and plus 1 where a
   * frequency follows. The first list is empty.
   */
  private final byte[] postings;

  private SegmentTerms(Terms terms) throws IOException {
    // A slice has only some of its field's terms.
    long size = terms instanceof SliceTerms ? count(terms) : terms.size();
    slots = new long[2 * (int) (size * 3 / 2 + 1)];
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeByte((byte) 0);
    PostingsEnum list = null;
    TermsEnum iterator = terms.iterator();
    for (BytesRef term; (term = iterator.next()) != null; ) {
      long hash = hash(term);
      int slot = slotOf(hash);
      long documents = iterator.docFreq();
      long occurrences = iterator.totalTermFreq();
      slots[slot] = hash;
      slots[slot + 1] = (documents << 32) | Math.min(LOWER_HALF, occurrences);
      if (documents <= MAX_SHORT_LIST
          && occurrences <= KEPT_MASK
          && out.size() < MAX_POSTINGS_BYTES) {
        slots[slot + 1] =
            KEPT | (documents << (2 * KEPT_BITS)) | (occurrences << KEPT_BITS) | out.size();
        out.writeByte((byte) documents);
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
    long hash = FNV_BASIS;
    for (int i = 0; i < term.length; i++) {
      hash = (hash ^ (term.bytes[term.offset + i] & 0xFF)) * FNV_PRIME;
    }
    return HashCommon.murmurHash3(hash) | 1;
  }

  private int firstSlotOf(long hash) {
    return 2 * (int) (((hash >>> 32) * (slots.length / 2)) >>> 32);
  }

  private int slotOf(long hash) {
    int slot = firstSlotOf(hash);
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = slot + 2 == slots.length ? 0 : slot + 2;
    }
    return slot;
  }

  /** The entry of each term, for {@link #isKept} and {@link #copy}; 0 if the segment lacks it. */
  public long[] entries(long[] hashes) {
    long[] entries = new long[hashes.length];
    // Nearly every slot is a cache miss. In a loop without branches the processor overlaps them.
    for (int i = 0; i < hashes.length; i++) {
      entries[i] = slots[firstSlotOf(hashes[i])];
    }
    for (int i = 0; i < hashes.length; i++) {
      entries[i] = entries[i] == 0 ? 0 : slots[slotOf(hashes[i]) + 1];
    }
    return entries;
  }

  /** Whether the table has the postings of a term with this entry. */
  public static boolean isKept(long entry) {
    return entry < 0;
  }

  /** How many postings it has of these terms. Reading that loads their lists, all at once. */
  public int countKept(long[] entries) {
    int count = 0;
    for (long entry : entries) {
      count += Byte.toUnsignedInt(postings[(int) (entry & KEPT_MASK & (entry >> 63))]);
    }
    return count;
  }

  /** Writes a kept list's documents and weighted frequencies from a place on; returns its end. */
  public int copy(long entry, float weight, int[] docs, float[] freqs, int from) {
    ByteArrayDataInput in = new ByteArrayDataInput(postings);
    in.setPosition((int) (entry & KEPT_MASK));
    int end = from + Byte.toUnsignedInt(in.readByte());
    for (int doc = 0, at = from; at < end; at++) {
      int code = in.readVInt();
      doc += code >>> 1;
      docs[at] = doc;
      freqs[at] = (code & 1) == 0 ? weight : weight * in.readVInt();
    }
    return end;
  }

  /** The documents of a term, or null if it has too many for them to be kept. */
  public int @Nullable [] docs(long hash) {
    long entry = slots[slotOf(hash) + 1];
    if (entry != 0 && !isKept(entry)) {
      return null;
    }
    int[] docs = new int[(int) documentsIn(entry)];
    copy(entry, 1, docs, new float[docs.length], 0);
    return docs;
  }

  public long documents(long hash) {
    return documentsIn(slots[slotOf(hash) + 1]);
  }

  private static long documentsIn(long entry) {
    return isKept(entry) ? (entry ^ KEPT) >>> (2 * KEPT_BITS) : entry >>> 32;
  }

  public long occurrences(long hash) {
    long entry = slots[slotOf(hash) + 1];
    return isKept(entry) ? (entry >>> KEPT_BITS) & KEPT_MASK : entry & LOWER_HALF;
  }

  @Override
  public long ramBytesUsed() {
    return (long) Long.BYTES * slots.length + postings.length;
  }
}
