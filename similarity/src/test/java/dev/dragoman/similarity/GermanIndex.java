package dev.dragoman.similarity;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.Translator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/** A few German texts in memory, with a pack to search them in English. */
final class GermanIndex implements Closeable {
  static final Language GERMAN = Language.of("de");

  private final List<String> texts;
  private final Analyzer analyzer;
  private final Pack pack;
  private final DirectoryReader reader;

  GermanIndex(Path folder, Analyzer analyzer, String glossary, String... texts) throws IOException {
    this.texts = List.of(texts);
    this.analyzer = analyzer;
    Path file = folder.resolve("en-de.pack");
    new PackBuilder(LanguagePair.parse("en-de"), Reporter.SILENT)
        .addDictionary(Files.writeString(folder.resolve("glossary.csv"), glossary), 1)
        .build(file);
    pack = Pack.open(file);
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    reader = DirectoryReader.open(directory);
  }

  CrossLanguageParser.Builder parser() {
    return new CrossLanguageParser.Builder(Language.ENGLISH, analyzer)
        .addField(new SearchField("text", GERMAN, 1))
        .addTranslator(pack.translator(Language.ENGLISH));
  }

  Translator translator() {
    return pack.translator(Language.ENGLISH);
  }

  IndexReader reader() {
    return reader;
  }

  List<String> search(String query) throws IOException {
    return search(parser(), query);
  }

  List<String> search(CrossLanguageParser.Builder parser, String query) throws IOException {
    return texts(
        new IndexSearcher(reader)
            .search(parser.build().parse(query, reader).query(), texts.size()));
  }

  List<String> texts(TopDocs hits) {
    return Stream.of(hits.scoreDocs).map(hit -> texts.get(hit.doc)).toList();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, pack);
  }
}
