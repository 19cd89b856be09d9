package dev.dragoman.internal.segments;

import dev.dragoman.internal.compounds.BloomFilter;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A Bloom filter of the terms of one field of one segment, at two bytes a term. Most forms of most
 * translations are in no document, and seeking each would cost more than the search. Immutable.
 */
public final class TermFilter {
  private static final TermFilter ANY = new TermFilter(null);
  private static final TermFilter NONE = new TermFilter(new BloomFilter(0));

  /** A query builds the filter of a field with up to so many terms. Warming builds any. */
  private static final int MAX_ON_DEMAND = 300_000;

  private final @Nullable BloomFilter known;

  private TermFilter(@Nullable BloomFilter known) {
    this.known = known;
  }

  /** The filter, or one that lets every term pass. */
  public static TermFilter of(LeafReader segment, String name, boolean warming) throws IOException {
    String field = FieldSlice.fieldOf(name);
    Terms terms = segment.terms(field);
    if (terms == null) {
      return NONE;
    }
    return terms.size() < 0
            || segment.getCoreCacheHelper() == null
            || (!warming && terms.size() > MAX_ON_DEMAND)
        ? ifBuilt(segment, field)
        : SegmentTables.get(segment, TermFilter.class, field, () -> build(terms));
  }

  public static TermFilter ifBuilt(LeafReader segment, String name) {
    return Objects.requireNonNullElse(
        SegmentTables.ifBuilt(segment, TermFilter.class, FieldSlice.fieldOf(name)), ANY);
  }

  private static TermFilter build(Terms terms) throws IOException {
    BloomFilter known = new BloomFilter(terms.size());
    TermsEnum iterator = terms.iterator();
    for (BytesRef term; (term = iterator.next()) != null; ) {
      known.add(hash(term));
    }
    return new TermFilter(known);
  }

  /** FNV-1a with a final mix. */
  public static long hash(BytesRef term) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < term.length; i++) {
      hash = (hash ^ (term.bytes[term.offset + i] & 0xFF)) * 0x100000001B3L;
    }
    return HashCommon.murmurHash3(hash);
  }

  public boolean mayHoldAll(List<BytesRef> terms) {
    for (BytesRef term : terms) {
      if (!mayHold(hash(term))) {
        return false;
      }
    }
    return true;
  }

  /** False if the term with this {@link #hash} is surely not there. */
  public boolean mayHold(long hash) {
    return known == null || known.mayHold(hash);
  }
}
