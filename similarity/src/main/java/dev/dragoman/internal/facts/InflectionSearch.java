package dev.dragoman.internal.facts;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.segments.WordOrder;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;

/** Answers {@link IndexQuestion.Inflections} from an index on this machine. */
final class InflectionSearch {
  private static final int MAX_ENDING = 6;

  private InflectionSearch() {}

  /** The terms with their documents, whoever may see them. */
  static Map<String, Long> find(LocalFacts index, String field, Language language, String key)
      throws IOException {
    Map<String, Long> found = new TreeMap<>();
    int hash = hash(key);
    for (LeafReaderContext leaf : index.reader().leaves()) {
      // A word that is its own key needs no table, and in a stemmed field most are.
      WordOrder.of(
              leaf.reader(),
              field,
              List.of("keys", language),
              word -> {
                String own = keyOf(word, language);
                return own.isEmpty() || own.equals(word) ? 0 : hash(own);
              })
          .forEach(
              hash,
              hash + 1L,
              any -> true,
              (word, docFreq) -> found.merge(word, (long) docFreq, Long::sum));
    }
    long own = (long) index.frequency(field, new BytesRef(key)).documents();
    if (own > 0) {
      found.put(key, own);
    }
    found.keySet().removeIf(word -> !keyOf(word, language).equals(key));
    return found;
  }

  /** Empty unless the word is its key with an ending. */
  private static String keyOf(String word, Language language) {
    Phrase phrase = Scripts.isUnspaced(word.charAt(0)) ? null : Phrase.of(word, language);
    return phrase != null
            && word.startsWith(phrase.key())
            && word.length() <= phrase.key().length() + MAX_ENDING
        ? phrase.key()
        : "";
  }

  private static int hash(String key) {
    return key.hashCode() >>> 1 | 1;
  }
}
