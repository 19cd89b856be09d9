package dev.dragoman.internal.segments;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

public class SegmentTermsTest extends LuceneTestCase {
  private static final int WORDS = 400;

  /** The words' frequencies fall, so that there are long lists, short ones and missing terms. */
  private static String text() {
    return IntStream.range(0, 12)
        .mapToObj(unused -> "w" + (int) Math.pow(WORDS / 2.0, random().nextDouble()))
        .collect(Collectors.joining(" "));
  }

  public void testItHasWhatTheSegmentHas() throws IOException {
    try (Directory directory = newDirectory();
        RandomIndexWriter writer = new RandomIndexWriter(random(), directory)) {
      for (int i = atLeast(500); i > 0; i--) {
        writer.addDocument(List.of(new TextField("text", text(), Field.Store.NO)));
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = writer.getReader()) {
        check(reader.leaves().get(0).reader());
      }
    }
  }

  private static void check(LeafReader segment) throws IOException {
    SegmentTerms table = SegmentTerms.of(segment, "text", true);
    long[] hashes =
        IntStream.range(0, WORDS)
            .mapToLong(i -> SegmentTerms.hash(new BytesRef("w" + i)))
            .toArray();
    long[] entries = table.entries(hashes);
    int[] docs = new int[table.countKept(entries)];
    float[] freqs = new float[docs.length];
    int at = 0;
    for (int i = 0; i < WORDS; i++) {
      Term term = new Term("text", "w" + i);
      int docFreq = segment.docFreq(term);
      assertEquals(docFreq, table.documents(hashes[i]));
      assertEquals(segment.totalTermFreq(term), table.occurrences(hashes[i]));
      assertEquals(docFreq == 0, entries[i] == 0);
      assertEquals(docFreq > 0 && docFreq <= 128, SegmentTerms.isKept(entries[i]));
      if (SegmentTerms.isKept(entries[i])) {
        assertEquals(at + docFreq, table.copy(entries[i], 0.5f, docs, freqs, at));
        PostingsEnum postings = segment.postings(term, PostingsEnum.FREQS);
        for (; postings.nextDoc() != NO_MORE_DOCS; at++) {
          assertEquals(postings.docID(), docs[at]);
          assertEquals(0.5f * postings.freq(), freqs[at], 0);
        }
      }
    }
    assertEquals(docs.length, at);
  }
}
