package dev.dragoman.internal.facts;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.segments.TermFilter;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Answers from an index on this machine. */
public final class LocalFacts implements IndexFacts {

  /** For questions that need no pack. */
  public static final Packs NO_PACKS = (from, to) -> null;

  private static final int MAX_SIMILAR = 4;

  private final IndexReader reader;
  private final Packs packs;
  private final View view;
  private final boolean shared;
  private final @Nullable Memo memo;
  private final Map<String, TermFilter[]> filters = new ConcurrentHashMap<>();

  private final Map<String, Optional<TermSplitter>> splitters = new ConcurrentHashMap<>();

  /** Gives the table between two languages, which may be the same; null if this node lacks it. */
  public interface Packs {
    @Nullable TranslationTable table(Language from, Language to) throws IOException;
  }

  public LocalFacts(IndexReader reader, Packs packs) {
    this(reader, packs, View.ALL, ReaderMemo.of(reader));
  }

  /**
   * Gives away no text of a document outside the view. Frequencies are those of the whole index.
   */
  public LocalFacts(IndexReader reader, Packs packs, View view, @Nullable Memo memo) {
    this(reader, packs, view, memo, false);
  }

  private LocalFacts(
      IndexReader reader, Packs packs, View view, @Nullable Memo memo, boolean shared) {
    this.memo = memo;
    this.shared = shared;
    this.reader = reader;
    this.packs = packs;
    this.view = view;
  }

  @Override
  public @Nullable Memo memo() {
    return memo;
  }

  @Override
  public boolean mayListHiddenTerms() throws IOException {
    return !view.isWhole();
  }

  @Override
  public IndexFacts shared() {
    return new LocalFacts(reader, packs, View.ALL, memo, true);
  }

  @Override
  public <A> A answer(IndexQuestion<A> question) throws IOException {
    WorkLimit.check();
    return question.answerFrom(this);
  }

  IndexReader reader() {
    return reader;
  }

  Map<String, Long> fields() {
    return FieldInfos.getIndexedFields(reader).stream()
        .collect(Collectors.toMap(name -> name, name -> 1L));
  }

  Map<String, Long> languages(String field) throws IOException {
    Map<String, Long> codes = new TreeMap<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      for (Map.Entry<BytesRef, Language> value :
          FieldSlice.languagesIn(leaf.reader(), field).entrySet()) {
        if (!codes.containsKey(value.getValue().code()) && isSearched(field, value.getKey())) {
          codes.put(value.getValue().code(), 1L);
        }
      }
    }
    return codes;
  }

  IndexQuestion.Term.Presence ofTerm(String field, BytesRef term) throws IOException {
    Frequency sum = frequency(field, term);
    return new IndexQuestion.Term.Presence(sum, sum.documents() > 0 && isVisible(field, term));
  }

  Frequency frequency(String field, BytesRef term) throws IOException {
    TermFilter[] known = filtersOf(field, false);
    long hash = TermFilter.hash(term);
    long documents = 0;
    long occurrences = 0;
    for (int i = 0; i < known.length; i++) {
      TermsEnum terms =
          known[i].mayHold(hash)
              ? FieldSlice.dictionary(reader.leaves().get(i).reader(), field)
              : null;
      if (terms != null && terms.seekExact(term)) {
        documents += terms.docFreq();
        occurrences += terms.totalTermFreq();
      }
    }
    return new Frequency((double) documents, (double) occurrences);
  }

  private TermFilter[] filtersOf(String field, boolean warming) throws IOException {
    TermFilter[] known = filters.get(field);
    if (known == null) {
      known = new TermFilter[reader.leaves().size()];
      for (LeafReaderContext leaf : reader.leaves()) {
        known[leaf.ord] = TermFilter.of(leaf.reader(), field, warming);
      }
      filters.put(field, known);
    }
    return known;
  }

  /** Builds what queries will need of a field's new segments, so that none has to wait for it. */
  public void warm(String field, Language language, List<Language> askers, boolean inflected)
      throws IOException {
    filtersOf(field, true);
    SpellingSearch.find(
        reader, new IndexQuestion.Similar(field, language.code(), List.of("warm")), null);
    if (inflected) {
      inflections(field, language, "warm");
    }
    for (Language from : askers) {
      TranslationTable table = packs.table(from, language);
      if (table != null && TermSplitter.splits(from)) {
        TermSplitter.from(table);
      }
      if (TermSplitter.splits(language)) {
        compounds(new IndexQuestion.Compounds(field, from + "-" + language, List.of(), ""));
      }
    }
  }

  Map<String, IndexQuestion.Name.Spelled> names(String field, LanguagePair pair, String name)
      throws IOException {
    Map<String, IndexQuestion.Name.Spelled> found = new TreeMap<>();
    TranslationTable table = packs.table(pair.first(), pair.second());
    if (table == null) {
      return found;
    }
    for (Map.Entry<String, Double> way :
        NameSearch.find(this, view.searched(), field, table.sounds(), name).entrySet()) {
      found.put(
          way.getKey(),
          new IndexQuestion.Name.Spelled(
              way.getValue(), frequency(field, new BytesRef(way.getKey()))));
    }
    return found;
  }

  Map<String, Long> inflections(String field, Language language, String key) throws IOException {
    return searched(field, InflectionSearch.find(this, field, language, key));
  }

  List<IndexQuestion.Compounds.Family> compounds(IndexQuestion.Compounds question)
      throws IOException {
    TermSplitter splitter = splitterOf(question.pair());
    List<IndexQuestion.Compounds.Family> families = new ArrayList<>();
    if (splitter != null) {
      for (IndexQuestion.Compounds.Family family :
          CompoundSearch.find(reader, question, splitter)) {
        families.add(shared ? family : CompoundSearch.disclose(family, question, this));
      }
    }
    return families;
  }

  private @Nullable TermSplitter splitterOf(String pair) throws IOException {
    Optional<TermSplitter> known = splitters.get(pair);
    if (known == null) {
      String[] codes = pair.split("-", 2);
      known =
          Optional.ofNullable(
                  packs.table(Language.of(codes[0]), Language.of(codes[codes.length - 1])))
              .map(TermSplitter::into);
      splitters.put(pair, known);
    }
    return known.orElse(null);
  }

  @Override
  public boolean isVisible(String field, BytesRef term) throws IOException {
    // A word of a deleted document stays in the index until its segment is merged.
    return (view.isWhole() && !reader.hasDeletions()) || holds(view, field, term);
  }

  /** Whether a term is to be searched for, though it may not be visible. */
  boolean isSearched(String field, BytesRef term) throws IOException {
    return view.searched().isWhole() || holds(view.searched(), field, term);
  }

  boolean hasTerm(String field, BytesRef term) throws IOException {
    return frequency(field, term).documents() > 0 && isSearched(field, term);
  }

  boolean finds(Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    for (LeafReaderContext leaf : reader.leaves()) {
      Scorer hits = weight.scorer(leaf);
      Bits live = leaf.reader().getLiveDocs();
      for (int doc; hits != null && (doc = hits.iterator().nextDoc()) != NO_MORE_DOCS; ) {
        if ((live == null || live.get(doc)) && view.searched().allows(leaf, doc)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean hasPhrase(IndexQuestion.Phrase phrase) throws IOException {
    return Phrases.exists(reader, phrase, phrase.visibleOnly() ? view : View.ALL);
  }

  private boolean holds(View view, String field, BytesRef term) throws IOException {
    long hash = TermFilter.hash(term);
    TermFilter[] known = filtersOf(field, false);
    for (LeafReaderContext leaf : reader.leaves()) {
      DocIdSetIterator docs =
          known[leaf.ord].mayHold(hash)
              ? view.holding(leaf, field, term)
              : DocIdSetIterator.empty();
      Bits live = leaf.reader().getLiveDocs();
      for (int doc; (doc = docs.nextDoc()) != NO_MORE_DOCS; ) {
        if (live == null || live.get(doc)) {
          return true;
        }
      }
    }
    return false;
  }

  private Map<String, Long> searched(String field, Map<String, Long> terms) throws IOException {
    Map<String, Long> seen = new TreeMap<>();
    for (Map.Entry<String, Long> term : terms.entrySet()) {
      if (isSearched(field, new BytesRef(term.getKey()))) {
        seen.put(term.getKey(), term.getValue());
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

  Map<String, Long> similar(IndexQuestion.Similar question) throws IOException {
    String field = question.field();
    Map<String, Long> close = new TreeMap<>();
    for (String term : SpellingSearch.find(reader, question, memo)) {
      BytesRef bytes = new BytesRef(term);
      if (close.size() < MAX_SIMILAR && isSearched(field, bytes)) {
        close.put(term, (long) frequency(field, bytes).documents());
      }
    }
    return close;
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
