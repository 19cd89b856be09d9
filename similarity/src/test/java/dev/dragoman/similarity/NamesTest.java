package dev.dragoman.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @TempDir Path folder;

  private List<String> search(String pair, String glossary, String query, String... texts)
      throws IOException {
    LanguagePair languages = LanguagePair.parse(pair);
    new PackBuilder(languages, Reporter.SILENT)
        .addDictionary(Files.writeString(folder.resolve("glossary.tsv"), glossary), 1)
        .build(folder.resolve("pack"));
    try (Pack pack = Pack.open(folder.resolve("pack"));
        Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer =
          new IndexWriter(
              directory, new IndexWriterConfig(LanguageAnalyzer.forIndexing(languages.second())))) {
        for (String text : texts) {
          writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
        }
      }
      try (IndexReader reader = DirectoryReader.open(directory)) {
        Query parsed =
            new CrossLanguageParser.Builder(
                    languages.first(), LanguageAnalyzer.forQueries(languages.second()))
                .addField(new SearchField("text", languages.second(), 1))
                .addTranslator(pack.translator(languages.first()))
                .build()
                .parse(query, reader)
                .query();
        return Stream.of(new IndexSearcher(reader).search(parsed, 10).scoreDocs)
            .map(hit -> texts[hit.doc])
            .toList();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "en-ru,dog,собака,Einstein,Эйнштейн",
    "ru-en,собака,dog,Вашингтон,Washington",
    "en-ja,dog,犬,Obama,オバマ",
    "ja-en,犬,dog,トロント,Toronto",
    "en-ja,dog,犬,Nobunaga,信長",
    "ar-en,كلب,dog,برلين,Berlin",
    "zh-ja,狗,犬,图书馆,図書館",
    "ja-zh,犬,狗,図書館,图书馆",
    "en-ja,tea,茶,tea,抹茶",
    "en-ja,science,科学,science,科学者"
  })
  void findsWhatThePackLacksAcrossScripts(
      String pair, String word, String translation, String query, String text) throws IOException {
    assertThat(search(pair, word + "\t" + translation + "\n", query, text, "1999"))
        .containsExactly(text);
  }

  @Test
  void learnsChineseSoundsFromThePacksOwnNames() throws IOException {
    List<String> latin = List.of("ka", "ro", "mi", "ta", "ne", "bo", "lu");
    String han = "卡罗米塔内博卢";
    List<String[]> names =
        IntStream.range(0, 343)
            .filter(i -> i % 3 == 0)
            .mapToObj(i -> new int[] {i / 49, i / 7 % 7, i % 7})
            .map(
                digits ->
                    new String[] {
                      IntStream.of(digits).mapToObj(latin::get).collect(Collectors.joining()),
                      IntStream.of(digits)
                          .mapToObj(digit -> han.substring(digit, digit + 1))
                          .collect(Collectors.joining())
                    })
            .toList();
    Function<String, String> capital =
        name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    assertThat(
            search(
                "en-zh",
                names.stream()
                    .map(name -> capital.apply(name[0]) + "\t" + name[1] + "\n")
                    .collect(Collectors.joining()),
                "Romitane",
                "他叫罗米塔内。",
                "塔内有米罗。"))
        .containsExactly("他叫罗米塔内。");
    assertThat(
            search(
                "zh-en",
                names.stream()
                    .map(name -> name[1] + "\t" + capital.apply(name[0]) + "\n")
                    .collect(Collectors.joining()),
                "罗米塔内",
                "Romitane",
                "Berlin"))
        .containsExactly("Romitane");
  }
}
