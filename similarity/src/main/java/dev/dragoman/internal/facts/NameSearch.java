package dev.dragoman.internal.facts;

import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.spelling.Transliteration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** Lets a {@link Transliteration} walk the terms of a field. */
final class NameSearch implements Transliteration.Words {
  private final List<TermsEnum> dictionaries = new ArrayList<>();
  private final Map<String, Boolean> prefixes = new HashMap<>();

  private final LocalFacts index;
  private final String field;
  private final View view;

  private NameSearch(LocalFacts index, String field, View view) throws IOException {
    this.index = index;
    this.field = field;
    this.view = view;
    for (LeafReaderContext leaf : index.reader().leaves()) {
      dictionaries.add(FieldSlice.dictionary(leaf.reader(), field));
    }
  }

  static Map<String, Double> find(
      LocalFacts index, View view, String field, Transliteration sounds, String name)
      throws IOException {

    Map<String, Double> found = new TreeMap<>();
    sounds
        .find(name, new NameSearch(index, field, view))
        .forEach((spelling, score) -> found.put(spelling, score.doubleValue()));
    return found;
  }

  @Override
  public boolean mayBegin(String prefix) throws IOException {
    Boolean known = prefixes.get(prefix);
    if (known == null) {
      known = endsInIndexedPair(prefix) || hasTermBeginning(new BytesRef(prefix));
      prefixes.put(prefix, known);
    }
    return known;
  }

  private boolean hasTermBeginning(BytesRef prefix) throws IOException {
    for (TermsEnum terms : dictionaries) {
      if (terms.seekCeil(prefix) != TermsEnum.SeekStatus.END
          && StringHelper.startsWith(terms.term(), prefix)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean has(String word) throws IOException {
    return isHeld(word) || (endsInIndexedPair(word) && standsTogether(word));
  }

  /** In a field of character pairs, a name is a chain of them. The earlier ones were checked. */
  private boolean endsInIndexedPair(String text) throws IOException {
    return text.length() > 2
        && Character.isIdeographic(text.charAt(0))
        && isHeld(text.substring(text.length() - 2));
  }

  /** Each pair of a chain may be from another place, and then the chain is no name but noise. */
  private boolean standsTogether(String chain) throws IOException {
    List<Integer> places = IntStream.range(0, chain.length() - 1).boxed().toList();
    return Phrases.exists(
        index.reader(),
        new IndexQuestion.Phrase(
            field,
            places.stream().map(i -> new BytesRef(chain.substring(i, i + 2))).toList(),
            places,
            0,
            false),
        view);
  }

  private boolean isHeld(String term) throws IOException {
    return index.hasTerm(field, new BytesRef(term));
  }
}
