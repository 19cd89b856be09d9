package dev.dragoman.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedStemTest {
  private static final Language FRENCH = Language.of("fr");
  private static final List<String> DOCUMENTS = List.of("porte", "portes", "port");

  @TempDir Path folder;

  private List<String> find(String query) throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        Analyzer unstemmed = new WhitespaceAnalyzer();
        PackFolder packs = new PackFolder(folder);
        PackFolder.Lease lease = packs.lease()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(unstemmed))) {
        for (String text : DOCUMENTS) {
          writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        Query parsed =
            new CrossLanguageParser.Builder(Language.ENGLISH, unstemmed)
                .addField(new SearchField("text", FRENCH, 1))
                .addTranslator(lease.translator(Language.ENGLISH, FRENCH, false))
                .build()
                .parse(query, reader)
                .query();
        return Stream.of(new IndexSearcher(reader).search(parsed, 10).scoreDocs)
            .map(hit -> DOCUMENTS.get(hit.doc))
            .toList();
      }
    }
  }

  @Test
  void anUnstemmedFieldIsSearchedForAWordsFormsButNotForOthersOfItsStem() throws IOException {
    new PackBuilder(LanguagePair.parse("en-fr"), Reporter.SILENT)
        .addDictionary(
            Files.writeString(
                folder.resolve("terms.csv"), "door,porte\ndoors,portes\nharbour,port\n"),
            1)
        .build(folder.resolve("en-fr.pack"));
    Files.writeString(folder.resolve("en-fr.glossary.csv"), "hatch,porte\n");
    assertThat(find("door")).containsExactlyInAnyOrder("porte", "portes");
    assertThat(find("hatch")).containsExactlyInAnyOrder("porte", "portes");
    assertThat(find("harbour")).containsExactly("port");
  }
}
