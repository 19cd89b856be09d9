package dev.dragoman.benchmark.fitting;

import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.TermList;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.TranslatedQuery;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/**
 * Makes examples by searching one side of a parallel text, in the product's own way, for the
 * other's words.
 */
public final class ExampleMaker {
  private static final String FIELD = "text";

  /** Similar spellings are sought for names and unknown words, for which those this rare stand. */
  private static final int RARE = 3;

  private static final int MAX_WORDS = 2_500;
  private static final int MAX_TEXTS_READ = 300;

  /** An example that so many texts hold counts half. */
  private static final double HALF_WEIGHT = 3;

  private final List<String> sourceKeys;
  private final IndexSearcher searcher;
  private final List<Example> examples = new ArrayList<>();

  private ExampleMaker(List<String> sourceKeys, IndexReader reader) {
    this.sourceKeys = sourceKeys;
    this.searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
  }

  /** Each pair has a text in the translator's source language, and then its translation. */
  public static List<Example> of(List<List<String>> pairs, Translator translator)
      throws IOException {
    Language from = translator.source();
    Language to = translator.target();
    try (Directory directory = new ByteBuffersDirectory();
        Analyzer indexing = LanguageAnalyzer.forIndexing(to, AnalysisVersion.LATEST);
        Analyzer queries = LanguageAnalyzer.forQueries(to, AnalysisVersion.LATEST)) {
      try (IndexWriter writer =
          new IndexWriter(
              directory, new IndexWriterConfig(indexing).setMergePolicy(new LogDocMergePolicy()))) {
        for (List<String> pair : pairs) {
          writer.addDocument(List.of(new TextField(FIELD, pair.get(1), Field.Store.NO)));
        }
      }
      try (IndexReader reader = DirectoryReader.open(directory)) {
        Settings settings =
            new Settings(
                new Options.Builder().build(),
                new ParsedText(
                    List.of(),
                    List.of(),
                    Map.of(),
                    Map.of(FIELD, 1f),
                    Set.of(FIELD),
                    true,
                    0,
                    false,
                    count -> 0),
                new Settings.Schema(
                    queries, Map.of(FIELD, to), List.of(), Set.of(), field -> false, List.of()),
                from,
                Map.of(to, translator),
                Integer.MAX_VALUE,
                false,
                word -> null);
        ExampleMaker found =
            new ExampleMaker(
                pairs.stream().map(pair -> keysOf(pair.get(0), from)).toList(), reader);
        found.addAll(
            pairs,
            FieldTranslator.of(
                    settings.text().fields(),
                    settings,
                    new LocalFacts(reader, (one, other) -> translator.table()))
                .get(0));
        return found.examples;
      }
    }
  }

  private static String keysOf(String text, Language language) {
    return " "
        + WordSplitter.of(language).contentWords(text).stream()
            .map(Word::key)
            .reduce(Phrase::joinKeys)
            .orElse("")
        + " ";
  }

  private void addAll(List<List<String>> pairs, FieldTranslator field) throws IOException {
    Lexicon lexicon = new Lexicon(Objects.requireNonNull(field.translator()));
    Translator translator = lexicon.translator();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < pairs.size() && seen.size() < MAX_WORDS; i++) {
      QueryWords read =
          QueryWords.of(
              pairs.get(i).get(0), translator.source(), false, translator.table()::evidence);
      for (Arc arc : Lattice.of(lexicon, read.text, read.words)) {
        Word word = read.words.get(arc.firstWord());
        String key = arc.wordCount() > 1 ? arc.key() : word.key();
        if (arc.kind() != TranslatedSpan.Kind.PART
            && !read.literal.contains(word)
            && seen.add(arc.kind() + key)) {
          BitSet holders = holdersOf(key, translator.source());
          for (Proposal candidate :
              field.propose(
                  WordLookup.of(arc, word)
                      .typedAs(arc.kind() == TranslatedSpan.Kind.WORD ? word.text() : "")
                      .with(WordLookup.Trait.NAME, read.isName(word))
                      .with(
                          WordLookup.Trait.GUESSED,
                          arc.kind() == TranslatedSpan.Kind.NAME
                              || (arc.kind() == TranslatedSpan.Kind.WORD
                                  && (arc.evidence() < RARE || arc.basis() == Arc.Basis.STEM))))) {
            add(candidate, holders);
          }
        }
      }
    }
  }

  /** A text holds a word inside a compound too. */
  private BitSet holdersOf(String key, Language language) {
    String sought =
        Scripts.isUnspaced(key.charAt(0)) || (language.joinsCompounds() && key.length() > 3)
            ? key
            : " " + key + " ";
    BitSet holders = new BitSet();
    for (int i = 0; i < sourceKeys.size(); i++) {
      holders.set(i, sourceKeys.get(i).contains(sought));
    }
    return holders;
  }

  private void add(Proposal candidate, BitSet holders) throws IOException {
    FeatureVector features = candidate.features;
    if (features == null || !candidate.isHeld()) {
      return;
    }
    List<Alternative> forms = List.copyOf(candidate.forms.keySet());
    ScoreDoc[] hits =
        searcher.search(
                new ConstantScoreQuery(
                    new TranslatedQuery(
                        WeightedTerms.of(
                            FIELD,
                            "",
                            new TermList(forms, Collections.nCopies(forms.size(), 1f))))),
                MAX_TEXTS_READ)
            .scoreDocs;
    if (hits.length > 0) {
      // A word that is in many texts is in some of any candidate's by chance.
      double chance = (double) holders.cardinality() / sourceKeys.size();
      double share =
          (double) Stream.of(hits).filter(hit -> holders.get(hit.doc)).count() / hits.length;
      examples.add(
          new Example(
              features,
              Math.max(0, (share - chance) / (1 - chance)),
              hits.length / (hits.length + HALF_WEIGHT)));
    }
  }
}
