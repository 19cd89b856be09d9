package dev.dragoman.internal.segments;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.PartVocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

/** The tables of a segment give what a scan of its terms gives. */
public class PartIndexTest extends LuceneTestCase {
  private static final Language GERMAN = Language.of("de");

  private static String word(String letters, int most) {
    return random()
        .ints(1 + random().nextInt(most), 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  public void testLetters() throws IOException {
    check("abuäeß");
  }

  public void testCharacters() throws IOException {
    check("京都木耳アイー");
  }

  private static void check(String letters) throws IOException {
    Map<String, Integer> all = new HashMap<>();
    try (Directory directory = newDirectory();
        RandomIndexWriter writer = new RandomIndexWriter(random(), directory)) {
      for (int i = atLeast(2_000); i > 0; i--) {
        String word = word(letters, 9);
        all.merge(word, 1, Integer::sum);
        writer.addDocument(List.of(new StringField("text", word, Field.Store.NO)));
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = writer.getReader()) {
        LeafReader segment = reader.leaves().get(0).reader();
        TermFilter filter = TermFilter.of(segment, "text", true);
        all.keySet().forEach(word -> assertTrue(filter.mayHoldAll(List.of(new BytesRef(word)))));
        for (int i = 0; i < 100; i++) {
          List<String> patterns =
              PartIndex.patternsOf(List.of(word(letters, 5), word(letters, 5)), GERMAN);
          Map<String, Integer> expected = new HashMap<>(all);
          expected
              .keySet()
              .removeIf(
                  word ->
                      patterns.stream()
                          .noneMatch(("\n" + PartVocabulary.fold(word, GERMAN) + "\n")::contains));
          Map<String, Integer> found = new HashMap<>();
          PartIndex index = PartIndex.of(segment, "text", GERMAN);
          for (int id : index.holding(patterns)) {
            found.merge(index.word(id), index.docFreq(id), Integer::sum);
          }
          assertEquals(patterns.toString(), expected, found);
        }
      }
    }
  }
}
