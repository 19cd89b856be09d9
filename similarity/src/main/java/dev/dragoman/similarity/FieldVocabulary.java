package dev.dragoman.similarity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.Phrase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** Answers what one field of an index holds that resembles a word. Thread-safe. */
final class FieldVocabulary {
  private static final int SHORTEST_PART = 4;
  private static final int MOST_SCANNED = 2000;
  private static final int MOST_INFLECTIONS = 12;
  private static final int LONGEST_ENDING = 6;
  private static final int MOST_COMPOUNDS = 10;
  private static final int SHORTEST_SPELLING = 4;
  private static final int MOST_SIMILAR = 4;
  private static final double LEAST_SIMILARITY = 0.75;

  /** Answers for open readers. A reader's own are dropped with its key, or when space is needed. */
  private static final Cache<Question, Object> ANSWERS =
      Caffeine.newBuilder().maximumSize(100_000).executor(Runnable::run).build();

  private record Question(
      Object reader, String field, Language language, String kind, String word) {}

  /** An index term and how close its spelling is, up to 1. */
  record Similar(String term, float similarity) {}

  private interface Search<T> {
    T run() throws IOException;
  }

  private final IndexReader reader;
  private final String field;
  private final Language language;

  FieldVocabulary(IndexReader reader, String field, Language language) {
    this.reader = reader;
    this.field = field;
    this.language = language;
  }

  @SuppressWarnings("unchecked") // each kind of question has one type of answer
  private <T> T cached(String kind, String word, Search<T> search) throws IOException {
    IndexReader.CacheHelper helper = reader.getReaderCacheHelper();
    if (helper == null) {
      return search.run();
    }
    Question question = new Question(helper.getKey(), field, language, kind, word);
    Object answer = ANSWERS.getIfPresent(question);
    if (answer == null) {
      answer = search.run();
      ANSWERS.put(question, answer);
    }
    return (T) answer;
  }

  /** The number of documents with the alternative's rarest term. */
  int docFreq(Alternative alternative) throws IOException {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < alternative.terms().size() && least > 0; i++) {
      least = Math.min(least, reader.docFreq(new Term(field, alternative.terms().get(i))));
    }
    return least;
  }

  int docCount() throws IOException {
    return reader.getDocCount(field);
  }

  /**
   * The terms that are forms of the word with this key. A field that stems less than packs do holds
   * inflected forms that no dictionary lists.
   */
  List<String> inflections(String key) throws IOException {
    if (key.length() < SHORTEST_PART
        || !key.chars().allMatch(c -> Character.isLetter(c) && !Phrase.isUnspaced(c))) {
      return List.of();
    }
    return cached(
        "inflections",
        key,
        () ->
            commonest(
                startingWith(key).stream()
                    .filter(
                        term ->
                            term.length() <= key.length() + LONGEST_ENDING
                                && key.equals(keyOf(term)))
                    .toList(),
                MOST_INFLECTIONS));
  }

  private String keyOf(String word) {
    Phrase phrase = Phrase.of(word, language);
    return phrase == null ? "" : phrase.key();
  }

  /** The commonest terms that join this term and another word, whose key the predicate knows. */
  List<String> compounds(String term, Predicate<String> isWord) throws IOException {
    if (term.length() < SHORTEST_PART) {
      return List.of();
    }
    return cached(
        "compounds",
        term,
        () -> {
          Set<String> found = new TreeSet<>();
          Predicate<String> isPart =
              rest -> rest.length() >= SHORTEST_PART && isWord.test(keyOf(rest));
          for (String longer : startingWith(term)) {
            String rest = longer.substring(term.length());
            // The term is a stem, so an ending and a linking s may stand before the next part.
            if (Stream.of("", "s", "e", "n", "en", "es", "er", "ungs")
                .anyMatch(
                    link -> rest.startsWith(link) && isPart.test(rest.substring(link.length())))) {
              found.add(longer);
            }
          }
          endingIn(term, false).stream()
              .filter(
                  longer -> {
                    String rest = longer.substring(0, longer.length() - term.length());
                    return isPart.test(rest)
                        || (rest.endsWith("s")
                            && isPart.test(rest.substring(0, rest.length() - 1)));
                  })
              .forEach(found::add);
          return commonest(found, MOST_COMPOUNDS);
        });
  }

  /** The commonest longer terms that begin or end with these Han characters. */
  List<String> containing(String term) throws IOException {
    return cached(
        "containing",
        term,
        () -> {
          Set<String> found = startingWith(term);
          found.addAll(endingIn(term, true));
          found.remove(term);
          return commonest(found, MOST_COMPOUNDS);
        });
  }

  private Set<String> endingIn(String suffix, boolean han) throws IOException {
    Set<String> found = new TreeSet<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentWords.of(leaf.reader(), field, han)
          .endingIn(
              suffix,
              term -> {
                if (found.size() < MOST_SCANNED) {
                  found.add(term);
                }
              });
    }
    return found;
  }

  private Set<String> startingWith(String prefix) throws IOException {
    Set<String> found = new TreeSet<>();
    BytesRef bytes = new BytesRef(prefix);
    for (LeafReaderContext leaf : reader.leaves()) {
      TermsEnum terms = Terms.getTerms(leaf.reader(), field).iterator();
      BytesRef term = terms.seekCeil(bytes) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (int i = 0;
          term != null && i < MOST_SCANNED && StringHelper.startsWith(term, bytes);
          i++) {
        found.add(new String(term.bytes, term.offset, term.length, UTF_8));
        term = terms.next();
      }
    }
    return found;
  }

  private List<String> commonest(Collection<String> terms, int most) throws IOException {
    if (terms.size() <= most) {
      return List.copyOf(terms);
    }
    Map<String, Integer> docFreqs = new TreeMap<>();
    for (String term : terms) {
      docFreqs.put(term, reader.docFreq(new Term(field, term)));
    }
    return docFreqs.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The terms spelled most like the word or its stem, the closest first. */
  List<Similar> similar(Word word) throws IOException {
    List<String> spellings =
        Stream.of(word.text(), word.key())
            .map(Spelling::letters)
            .filter(letters -> letters.length() >= SHORTEST_SPELLING)
            .distinct()
            .toList();
    if (spellings.isEmpty()) {
      return List.of();
    }
    return cached(
        "similar",
        String.join(" ", spellings),
        () -> {
          Set<String> candidates = new TreeSet<>();
          for (LeafReaderContext leaf : reader.leaves()) {
            for (String spelling : spellings) {
              SegmentWords.of(leaf.reader(), field, false)
                  .withSkeletonLike(Spelling.skeleton(spelling), candidates::add);
            }
          }
          List<Similar> close = new ArrayList<>();
          for (String term : candidates) {
            String letters = Spelling.letters(term);
            float similarity =
                (float)
                    spellings.stream()
                        .mapToDouble(spelling -> Spelling.similarity(spelling, letters))
                        .max()
                        .orElse(0);
            if (similarity >= LEAST_SIMILARITY) {
              close.add(new Similar(term, similarity));
            }
          }
          return close.stream()
              .sorted(Comparator.comparingDouble(Similar::similarity).reversed())
              .limit(MOST_SIMILAR)
              .toList();
        });
  }
}
