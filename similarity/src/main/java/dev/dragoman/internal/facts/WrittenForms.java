package dev.dragoman.internal.facts;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.segments.FieldSlice;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds how a document writes a term, since a term may be a stem that nobody would recognise. */
final class WrittenForms {
  private static final int MAX_READ = 50_000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");

  /** A stemmer may also change the last letters that it leaves. */
  private static final int MAX_CHANGED = 3;

  private WrittenForms() {}

  /** From the first visible document with the term; null if that has no such stored text. */
  static @Nullable String find(IndexReader reader, View view, String field, String term)
      throws IOException {
    String stored = FieldSlice.fieldOf(field);
    for (LeafReaderContext leaf : reader.leaves()) {
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator docs = view.holding(leaf, field, new BytesRef(term));
      for (int doc; (doc = docs.nextDoc()) != NO_MORE_DOCS; ) {
        if (live == null || live.get(doc)) {
          return closest(
              term,
              String.join(
                  " ",
                  leaf.reader().storedFields().document(doc, Set.of(stored)).getValues(stored)));
        }
      }
    }
    return null;
  }

  private static @Nullable String closest(String term, String text) {
    Language german = Language.of("de");
    String wanted = PartVocabulary.fold(term, german);
    String best = null;
    int bestShared = Math.max(MAX_CHANGED, wanted.length() - MAX_CHANGED) - 1;
    for (Matcher word = WORD.matcher(text).region(0, Math.min(MAX_READ, text.length()));
        word.find(); ) {
      if (word.end() - word.start() >= bestShared - MAX_CHANGED) {
        int shared =
            Arrays.mismatch(
                wanted.toCharArray(), PartVocabulary.fold(word.group(), german).toCharArray());
        shared = shared < 0 ? wanted.length() : shared;
        if (shared > bestShared
            || (shared == bestShared && best != null && word.group().length() < best.length())) {
          best = word.group();
          bestShared = shared;
        }
      }
    }
    return best;
  }
}
