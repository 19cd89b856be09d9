package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.engine.LuceneEngine;
import dev.dragoman.internal.engine.Packs;
import dev.dragoman.internal.engine.QueryPlanning;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.Translator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/**
 * Some texts in one language, searched from another with the invented entries of {@code
 * noisy-en-de.csv}. Like a public pack's, those have many wrong and rare translations.
 */
final class NoisySite implements Closeable {
  private static final String FIELD = "text";

  final Options.Builder options = new Options.Builder();
  boolean requireAll = true;

  private final List<String> texts;
  private final Analyzer analyzer;
  private final Pack pack;
  private final Translator translator;
  private DirectoryReader reader;

  NoisySite(Path folder, String from, Field.Store store, List<String> texts) throws IOException {
    Path file = folder.resolve("en-de.pack");
    if (!Files.exists(file)) {
      Path entries = folder.resolve("entries.csv");
      Files.copy(
          Objects.requireNonNull(NoisySite.class.getResourceAsStream("noisy-en-de.csv")), entries);
      new PackBuilder(LanguagePair.parse("en-de"), Reporter.SILENT)
          .addDictionary(entries, 1)
          .build(file);
    }
    this.texts = texts;
    pack = Pack.open(file);
    translator = pack.translator(Language.of(from));
    options.from = translator.source();
    analyzer = LanguageAnalyzer.forQueries(translator.target());
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField(FIELD, text, store)));
      }
    }
    reader = DirectoryReader.open(directory);
  }

  /** Deletes the texts with an index term, and leaves their segment as it is. */
  void delete(String term) throws IOException {
    try (DirectoryReader before = reader;
        IndexWriter writer =
            new IndexWriter(
                before.directory(),
                new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE))) {
      writer.deleteDocuments(new Term(FIELD, term));
      reader = DirectoryReader.open(writer);
    }
  }

  private LuceneEngine engine(String query) {
    return new LuceneEngine(
        reader,
        new LocalFacts(reader, (from, to) -> translator.table()),
        analyzer,
        Map.of(FIELD, new SearchField(FIELD, translator.target(), 1)),
        new ParsedText(
            QuerySyntax.parse(query, FIELD::equals),
            List.of(),
            Map.of(),
            Map.of(FIELD, 1f),
            Set.of(FIELD),
            true,
            0,
            requireAll,
            count -> 0));
  }

  QueryPlanning planning(String query) throws IOException {
    return new QueryPlanning(
        engine(query),
        options.build(),
        new Packs.Given(
            translator.source(),
            Map.of(List.of(translator.source(), translator.target()), translator)));
  }

  Shape shape(String query) throws IOException {
    return Shape.of(planning(query).plan().addition().hits());
  }

  TranslationReport report(String query) throws IOException {
    return planning(query).plan().report();
  }

  /** The index's terms for a word or phrase. */
  Shape word(String text) throws IOException {
    List<String> terms = new ArrayList<>();
    try (TokenStream tokens = analyzer.tokenStream(FIELD, text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      for (tokens.reset(); tokens.incrementToken(); ) {
        terms.add(term.toString());
      }
      tokens.end();
    }
    return Shape.term(String.join(" ", terms));
  }

  /** The hits' texts with their scores, the best first. */
  Map<String, Float> hits(String query) throws IOException {
    Map<String, Float> hits = new LinkedHashMap<>();
    for (ScoreDoc hit :
        new IndexSearcher(reader)
            .search(engine(query).queryOf(planning(query).plan().addition().hits()), texts.size())
            .scoreDocs) {
      hits.put(texts.get(hit.doc), hit.score);
    }
    return hits;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, pack, analyzer);
  }
}
