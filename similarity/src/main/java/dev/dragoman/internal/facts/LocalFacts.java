package dev.dragoman.internal.facts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.segments.SegmentBudget;
import dev.dragoman.internal.segments.SegmentTerms;
import dev.dragoman.internal.segments.SegmentWords;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.internal.spelling.Spelling;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.SmallFloat;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Answers from an index on this machine. */
public final class LocalFacts implements IndexFacts {

  /** For questions that need no pack. */
  public static final Packs NO_PACKS = (from, to) -> null;

  private static final int MOST_SCANNED = 2000;
  private static final int MOST_LISTED = 200;
  private static final int MOST_SIMILAR = 4;

  private final IndexReader reader;
  private final Packs packs;
  private final View view;
  private final Map<String, @Nullable SegmentTerms[]> tables = new ConcurrentHashMap<>();

  /** Gives the table between two languages, which may be the same; null if this node lacks it. */
  public interface Packs {
    @Nullable TranslationTable table(Language from, Language to) throws IOException;
  }

  public LocalFacts(IndexReader reader, Packs packs) {
    this(reader, packs, View.ALL);
  }

  /**
   * Gives away no text of a document outside the view. Frequencies are those of the whole index.
   */
  public LocalFacts(IndexReader reader, Packs packs, View view) {
    this.reader = reader;
    this.packs = packs;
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
    long length = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      positions &= terms == null || terms.hasPositions();
      length += terms == null ? 0 : lengthOf(leaf.reader(), field, terms);
    }
    return new Question.Field.Statistics(
        new Frequency(reader.getDocCount(field), (double) length), positions);
  }

  /**
   * The sum of the documents' lengths as the similarity sees them. Lucene's own sum also counts
   * terms that share a position, which makes every Chinese document seem half as long as the mean.
   */
  private static long lengthOf(LeafReader segment, String field, Terms terms) throws IOException {
    Length kept =
        SegmentBudget.SHARED.get(
            segment, List.of(field), Length.class, () -> Length.of(segment, field, terms));
    return (kept == null ? Length.of(segment, field, terms) : kept).tokens;
  }

  private record Length(long tokens) implements Accountable {
    static Length of(LeafReader segment, String field, Terms terms) throws IOException {
      NumericDocValues norms = segment.getNormValues(field);
      long sum = 0;
      while (norms != null && norms.nextDoc() != NO_MORE_DOCS) {
        sum += SmallFloat.byte4ToInt((byte) norms.longValue());
      }
      return new Length(norms == null ? terms.getSumTotalTermFreq() : sum);
    }

    @Override
    public long ramBytesUsed() {
      return 0;
    }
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
  public void warm(String field, Language language, List<Language> askers) throws IOException {
    tablesOf(field, true);
    similar(field, language, List.of("warm"));
    for (Language from : askers) {
      TranslationTable table = packs.table(from, language);
      if (table != null && TermSplitter.splits(from)) {
        TermSplitter.from(table);
      }
      if (TermSplitter.splits(language)) {
        compounds(new Question.Compounds(field, from + "-" + language, List.of(), ""));
      }
    }
  }

  Map<String, Question.Name.Spelled> names(String field, LanguagePair pair, String name)
      throws IOException {
    Map<String, Question.Name.Spelled> found = new TreeMap<>();
    TranslationTable table = packs.table(pair.first(), pair.second());
    if (table == null) {
      return found;
    }
    for (Map.Entry<String, Double> way :
        NameSearch.find(reader, field, table.sounds(), name, view).entrySet()) {
      found.put(
          way.getKey(),
          new Question.Name.Spelled(
              way.getValue(),
              frequency(field, new BytesRef(way.getKey())),
              written(field, way.getKey(), null)));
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

  List<Question.Compounds.Family> compounds(Question.Compounds question) throws IOException {
    String[] codes = question.pair().split("-", 2);
    TranslationTable table =
        packs.table(Language.of(codes[0]), Language.of(codes[codes.length - 1]));
    return table == null
        ? List.of()
        : CompoundSearch.find(this, question, TermSplitter.into(table));
  }

  boolean isVisible(String field, String term) throws IOException {
    return view.isWhole() || view.count(reader, field, new BytesRef(term), 1) > 0;
  }

  /** A term as a word: as the pack writes it, or else as a document does, or else as it is. */
  String written(String field, String term, @Nullable String inPack) throws IOException {
    String word =
        inPack != null || Scripts.isUnspaced(term.codePointAt(0))
            ? inPack
            : WrittenForms.find(reader, view, field, term);
    return word == null ? term : word;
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

  Map<String, Question.Similar.Found> similar(
      String field, Language language, List<String> spellings) throws IOException {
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
    Map<String, Question.Similar.Found> close = new TreeMap<>();
    for (Map.Entry<String, Double> term :
        closest(seen.keySet(), language, spellings).stream().limit(MOST_SIMILAR).toList()) {
      close.put(
          term.getKey(),
          new Question.Similar.Found(
              (long) frequency(field, new BytesRef(term.getKey())).documents(),
              written(field, term.getKey(), null)));
    }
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
                        : SegmentWords.MIN_SIMILARITY))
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
