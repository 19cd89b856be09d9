package dev.dragoman.internal.facts;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlanQueries;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.windows.WindowedQuery;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * A question about an index, whose answers from several shards make that of the whole.
 *
 * @param <A> the answer
 */
public sealed interface IndexQuestion<A> {
  A answerFrom(LocalFacts index) throws IOException;

  /** The answer of an empty index. */
  A none();

  A merge(A one, A other);

  /** A question whose answer has a number of documents for each of some terms. */
  sealed interface Listing extends IndexQuestion<Map<String, Long>> {
    @Override
    default Map<String, Long> none() {
      return Map.of();
    }

    @Override
    default Map<String, Long> merge(Map<String, Long> one, Map<String, Long> other) {
      return merged(one, other, Long::sum);
    }
  }

  private static <K, V> Map<K, V> merged(Map<K, V> one, Map<K, V> other, BinaryOperator<V> both) {
    Map<K, V> all = new TreeMap<>(one);
    other.forEach((key, value) -> all.merge(key, value, both));
    return all;
  }

  /** The indexed fields, each with the number of shards that have it. */
  record Fields() implements Listing {
    @Override
    public Map<String, Long> answerFrom(LocalFacts index) {
      return index.fields();
    }
  }

  /**
   * The codes of the languages that a field names for visible documents, each with its number of
   * shards.
   */
  record Languages(String field) implements Listing {
    @Override
    public Map<String, Long> answerFrom(LocalFacts index) throws IOException {
      return index.languages(field);
    }
  }

  /** The terms of a field in a language that are a key with an ending, and have that key. */
  record Inflections(String field, String language, String key) implements Listing {
    @Override
    public Map<String, Long> answerFrom(LocalFacts index) throws IOException {
      return index.inflections(field, Language.of(language), key);
    }
  }

  /**
   * The terms that have a word as a part.
   *
   * @param pair the languages of the query and of the field, whose pack cuts the terms
   * @param names those of {@link Part#names} that the word has
   * @param sourceKey the key of the query's word
   */
  record Compounds(String field, String pair, List<String> names, String sourceKey)
      implements IndexQuestion<List<Compounds.Family>> {

    /** A term, and its number of documents. */
    public record Member(String term, long documents) {
      private static final String HIDDEN = "\0hidden ";

      /**
       * Stands for a family's hidden terms, so that a coordinator weighs it as a single core does.
       */
      static Member ofHidden(int family, long documents) {
        return new Member(HIDDEN + family, documents);
      }

      /** Whether the term is only that of such a member. */
      public static boolean isHidden(BytesRef term) {
        return StringHelper.startsWith(term, new BytesRef(HIDDEN));
      }

      static final Comparator<Member> COMMONEST_FIRST =
          (one, other) ->
              one.documents != other.documents
                  ? Long.compare(other.documents, one.documents)
                  : one.term.compareTo(other.term);
    }

    /**
     * The terms that have the part in the same way.
     *
     * @param members those that the asker may see, the commonest first
     */
    public record Family(Part.Kind kind, boolean last, List<Member> members) {
      /** Of all its terms, hidden or not. */
      public long documents() {
        return members.stream().mapToLong(Member::documents).sum();
      }

      private Family plus(Family other) {
        Map<String, Long> documents = new HashMap<>();
        Stream.concat(members.stream(), other.members.stream())
            .forEach(member -> documents.merge(member.term, member.documents, Long::sum));
        return new Family(
            kind,
            last,
            documents.entrySet().stream()
                .map(term -> new Member(term.getKey(), term.getValue()))
                .sorted(Member.COMMONEST_FIRST)
                .toList());
      }
    }

    @Override
    public List<Family> answerFrom(LocalFacts index) throws IOException {
      return index.compounds(this);
    }

    @Override
    public List<Family> none() {
      return List.of();
    }

    @Override
    public List<Family> merge(List<Family> one, List<Family> other) {
      Map<Family, Family> all =
          new TreeMap<>(Comparator.comparing(Family::kind).thenComparing(family -> !family.last));
      Stream.concat(one.stream(), other.stream())
          .forEach(family -> all.merge(family, family, Family::plus));
      return List.copyOf(all.values());
    }
  }

  /** The terms of a field in a language that are spelled like any of some letters. */
  record Similar(String field, String language, List<String> spellings) implements Listing {
    @Override
    public Map<String, Long> answerFrom(LocalFacts index) throws IOException {
      return index.similar(this);
    }
  }

  /** The documents that each of the first few terms shares with each later one. */
  record Together(String field, int drivers, List<String> terms)
      implements IndexQuestion<Map<Together.Pair, Long>> {
    public static final int MAX_TERMS = 100;

    public Together {
      Objects.checkIndex(terms.size(), MAX_TERMS + 1);
      Objects.checkIndex(drivers, terms.size() + 1);
    }

    /** The places of two terms in the list. */
    public record Pair(int first, int second) implements Comparable<Pair> {
      @Override
      public int compareTo(Pair other) {
        return first != other.first
            ? Integer.compare(first, other.first)
            : Integer.compare(second, other.second);
      }
    }

    @Override
    public Map<Pair, Long> answerFrom(LocalFacts index) throws IOException {
      return Cooccurrences.count(index.reader(), field, drivers, terms);
    }

    @Override
    public Map<Pair, Long> none() {
      return Map.of();
    }

    @Override
    public Map<Pair, Long> merge(Map<Pair, Long> one, Map<Pair, Long> other) {
      return merged(one, other, Long::sum);
    }
  }

  /** How a field writes a name from the first language of a pair. */
  record Name(String field, String pair, String name)
      implements IndexQuestion<Map<String, Name.Spelled>> {
    /** The score of one way, and its frequency as a term, which spares asking the shards again. */
    public record Spelled(double score, Frequency frequency) {}

    @Override
    public Map<String, Spelled> answerFrom(LocalFacts index) throws IOException {
      return index.names(field, LanguagePair.parse(pair), name);
    }

    @Override
    public Map<String, Spelled> none() {
      return Map.of();
    }

    @Override
    public Map<String, Spelled> merge(Map<String, Spelled> one, Map<String, Spelled> other) {
      return merged(
          one,
          other,
          (a, b) -> new Spelled(Math.max(a.score, b.score), a.frequency.plus(b.frequency)));
    }
  }

  /** The size of a field. */
  record Field(String field) implements IndexQuestion<Field.Statistics> {
    /** Its documents and occurrences, and whether all its segments have positions. */
    public record Statistics(Frequency size, boolean positions) {}

    @Override
    public Statistics answerFrom(LocalFacts index) throws IOException {
      return FieldSizes.of(index.reader(), field);
    }

    @Override
    public Statistics none() {
      return new Statistics(Frequency.NONE, true);
    }

    @Override
    public Statistics merge(Statistics one, Statistics other) {
      return new Statistics(one.size.plus(other.size), one.positions && other.positions);
    }
  }

  /** The frequency of a term. */
  record Term(String field, BytesRef term) implements IndexQuestion<Term.Presence> {
    /** Its frequency in all documents, and whether one that the asker may see has it. */
    public record Presence(Frequency frequency, boolean visible) {}

    @Override
    public Presence answerFrom(LocalFacts index) throws IOException {
      return index.ofTerm(field, term);
    }

    @Override
    public Presence none() {
      return new Presence(Frequency.NONE, false);
    }

    @Override
    public Presence merge(Presence one, Presence other) {
      return new Presence(one.frequency.plus(other.frequency), one.visible || other.visible);
    }
  }

  /**
   * Whether a document, or a visible one, has some terms at these places, or each so many positions
   * off.
   */
  record Phrase(
      String field, List<BytesRef> terms, List<Integer> positions, int slop, boolean visibleOnly)
      implements IndexQuestion<Boolean> {
    public Phrase {
      Objects.checkFromIndexSize(0, terms.size(), positions.size());
    }

    @Override
    public Boolean answerFrom(LocalFacts index) throws IOException {
      return index.hasPhrase(this);
    }

    @Override
    public Boolean none() {
      return false;
    }

    @Override
    public Boolean merge(Boolean one, Boolean other) {
      return one || other;
    }
  }

  /** Whether a document matches a plan. Any client can ask this, so hidden ones do not count. */
  record Finds(Plan plan) implements IndexQuestion<Boolean> {
    @Override
    public Boolean answerFrom(LocalFacts index) throws IOException {
      return index.finds(new WindowedQuery(new PlanQueries(new KeywordAnalyzer()).of(plan)));
    }

    @Override
    public Boolean none() {
      return false;
    }

    @Override
    public Boolean merge(Boolean one, Boolean other) {
      return one || other;
    }
  }

  /** The stored texts, by field, of the document with an id; none if there is no such document. */
  record Stored(String field, String id) implements IndexQuestion<Map<String, List<String>>> {
    @Override
    public Map<String, List<String>> answerFrom(LocalFacts index) throws IOException {
      return index.stored(field, id);
    }

    @Override
    public Map<String, List<String>> none() {
      return Map.of();
    }

    @Override
    public Map<String, List<String>> merge(
        Map<String, List<String>> one, Map<String, List<String>> other) {
      return one.isEmpty() ? other : one;
    }
  }
}
