package dev.dragoman.internal.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Answers from an index on this machine. */
public final class LocalFacts implements IndexFacts {
  /** The least {@link Spelling#similarity} of a term that is worth proposing. */
  public static final double LEAST_SIMILARITY = 0.75;

  /** For questions that involve no names. */
  public static final Sounds NO_SOUNDS = pair -> new Transliteration(List.of());

  private static final int MOST_SCANNED = 2000;
  private static final int MOST_LISTED = 200;
  private static final int MOST_SIMILAR = 20;

  private final IndexReader reader;
  private final Sounds sounds;
  private final View view;
  private final Map<String, @Nullable SegmentTerms[]> tables = new ConcurrentHashMap<>();

  /** Gives the rules between the scripts of a pair. */
  public interface Sounds {
    Transliteration of(LanguagePair pair) throws IOException;
  }

  public LocalFacts(IndexReader reader, Sounds sounds) {
    this(reader, sounds, View.ALL);
  }

  /**
   * Gives away no text of a document outside the view. Frequencies are those of the whole index.
   */
  public LocalFacts(IndexReader reader, Sounds sounds, View view) {
    this.reader = reader;
    this.sounds = sounds;
    this.view = view;
  }

  @Override
  public @Nullable Memo memo() throws IOException {
    IndexReader.CacheHelper helper = reader.getReaderCacheHelper();
    return helper == null || !view.isWhole() ? null : new ReaderMemo(helper, List.of());
  }

  @Override
  public <A> A answer(Question<A> question) throws IOException {
    return question.answerFrom(this);
  }

  IndexReader reader() {
    return reader;
  }

  Map<String, Long> fields() {
    return FieldInfos.getIndexedFields(reader).stream()
        .collect(Collectors.toMap(name -> name, name -> 1L));
  }

  Question.Field.Statistics ofField(String field) throws IOException {
    boolean positions = true;
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      positions &= terms == null || terms.hasPositions();
    }
    return new Question.Field.Statistics(
        new Frequency(reader.getDocCount(field), (double) reader.getSumTotalTermFreq(field)),
        positions);
  }

  Question.Term.Presence ofTerm(String field, BytesRef term) throws IOException {
    Frequency sum = frequency(field, term);
    return new Question.Term.Presence(
        sum, sum.documents() > 0 && (view.isWhole() || view.count(reader, field, term, 1) > 0));
  }

  private Frequency frequency(String field, BytesRef term) throws IOException {
    @Nullable SegmentTerms[] known = tablesOf(field, false);
    long hash = SegmentTerms.hash(term);
    long documents = 0;
    long occurrences = 0;
    for (int i = 0; i < known.length; i++) {
      SegmentTerms table = known[i];
      if (table != null) {
        documents += table.documents(hash);
        occurrences += table.occurrences(hash);
      } else {
        TermsEnum terms = Terms.getTerms(reader.leaves().get(i).reader(), field).iterator();
        boolean found = terms.seekExact(term);
        documents += found ? terms.docFreq() : 0;
        occurrences += found ? terms.totalTermFreq() : 0;
      }
    }
    return new Frequency((double) documents, (double) occurrences);
  }

  private @Nullable SegmentTerms[] tablesOf(String field, boolean warming) throws IOException {
    @Nullable SegmentTerms[] known = tables.get(field);
    if (known == null) {
      known = new SegmentTerms[reader.leaves().size()];
      for (LeafReaderContext leaf : reader.leaves()) {
        known[leaf.ord] = SegmentTerms.of(leaf.reader(), field, warming);
      }
      tables.put(field, known);
    }
    return known;
  }

  /** Builds what queries will need of a field's new segments, so that none has to wait for it. */
  public void warm(String field, Language language) throws IOException {
    tablesOf(field, true);
    similar(field, language, List.of("warm"));
    withPart(field, Scripts.writes(language, "日") ? "日" : "warm", true);
  }

  Map<String, Question.Name.Spelled> names(String field, LanguagePair pair, String name)
      throws IOException {
    Map<String, Question.Name.Spelled> found = new TreeMap<>();
    for (Map.Entry<String, Double> way :
        NameSearch.find(reader, field, sounds.of(pair), name, view).entrySet()) {
      found.put(
          way.getKey(),
          new Question.Name.Spelled(way.getValue(), frequency(field, new BytesRef(way.getKey()))));
    }
    return found;
  }

  Map<String, Long> startingWith(String field, String prefix) throws IOException {
    Map<String, Long> found = new TreeMap<>();
    BytesRef bytes = new BytesRef(prefix);
    for (LeafReaderContext leaf : reader.leaves()) {
      TermsEnum terms = Terms.getTerms(leaf.reader(), field).iterator();
      BytesRef term = terms.seekCeil(bytes) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (int i = 0;
          term != null && i < MOST_SCANNED && StringHelper.startsWith(term, bytes);
          i++) {
        found.merge(
            new String(term.bytes, term.offset, term.length, UTF_8),
            (long) terms.docFreq(),
            Long::sum);
        term = terms.next();
      }
    }
    return visible(field, commonest(found, MOST_LISTED));
  }

  /** The commonest words that begin or end with a part. */
  Map<String, Long> withPart(String field, String part, boolean ending) throws IOException {
    Set<String> words = new HashSet<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentWords.addCommonest(leaf.reader(), field, part, ending, words);
    }
    Map<String, Long> found = new HashMap<>();
    for (String word : words) {
      found.put(word, (long) frequency(field, new BytesRef(word)).documents());
    }
    return visible(field, commonest(found, SegmentWords.MOST_LISTED));
  }

  /** The terms that may be seen, counted in the documents that may, so that shards add up. */
  private Map<String, Long> visible(String field, Map<String, Long> terms) throws IOException {
    if (view.isWhole()) {
      return terms;
    }
    Map<String, Long> seen = new TreeMap<>();
    for (String term : terms.keySet()) {
      long documents = view.count(reader, field, new BytesRef(term), Long.MAX_VALUE);
      if (documents > 0) {
        seen.put(term, documents);
      }
    }
    return seen;
  }

  /** The terms with the most documents; ties go by the terms, so that every shard agrees. */
  public static Map<String, Long> commonest(Map<String, Long> terms, int most) {
    Map<String, Long> kept = new TreeMap<>();
    terms.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(most)
        .forEach(term -> kept.put(term.getKey(), term.getValue()));
    return kept;
  }

  Map<String, Long> similar(String field, Language language, List<String> spellings)
      throws IOException {
    Map<String, Long> candidates = new TreeMap<>();
    // Japanese names in kanji have a reading; other Han terms are too many to be worth sorting.
    for (boolean han : language.code().equals("ja") ? List.of(false, true) : List.of(false)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        Map<String, Long> inSegment = new HashMap<>();
        for (String spelling : spellings) {
          SegmentWords.spelledLike(
              leaf.reader(),
              field,
              han,
              spelling,
              language,
              (term, docFreq) -> inSegment.put(term, (long) docFreq));
        }
        inSegment.forEach((term, docFreq) -> candidates.merge(term, docFreq, Long::sum));
      }
    }
    Map<String, Long> seen = visible(field, candidates);
    Map<String, Long> close = new TreeMap<>();
    closest(seen.keySet(), language, spellings).stream()
        .limit(MOST_SIMILAR)
        .forEach(term -> close.put(term.getKey(), seen.getOrDefault(term.getKey(), 0L)));
    return close;
  }

  /** The terms that are spelled closely enough, with their similarity, the closest first. */
  public static List<Map.Entry<String, Double>> closest(
      Set<String> terms, Language language, List<String> spellings) {
    return terms.stream()
        .sorted()
        .map(
            term -> {
              String letters = Spelling.letters(Romanizer.romanize(term, language));
              return Map.entry(
                  term,
                  spellings.stream()
                      .mapToDouble(spelling -> Spelling.similarity(spelling, letters))
                      .max()
                      .orElse(0));
            })
        // Han characters have so few sounds that only the very same one means anything.
        .filter(
            term ->
                term.getValue()
                    >= (term.getKey().chars().anyMatch(Character::isIdeographic)
                        ? 1
                        : LEAST_SIMILARITY))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .toList();
  }

  Map<String, List<String>> stored(String field, String id) throws IOException {
    Map<String, List<String>> values = new TreeMap<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator seen = view.holding(leaf, field, new BytesRef(id));
      while (values.isEmpty() && seen.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(seen.docID())) {
          for (IndexableField value : leaf.reader().storedFields().document(seen.docID())) {
            if (value.stringValue() != null) {
              values
                  .computeIfAbsent(value.name(), unused -> new ArrayList<>())
                  .add(value.stringValue());
            }
          }
          values.putIfAbsent(field, List.of(id));
        }
      }
    }
    return values;
  }
}
