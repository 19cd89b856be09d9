package dev.dragoman.analysis.tagging;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.tagging.MarkovTagger;
import dev.dragoman.internal.tagging.TaggingFilterFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class TaggingTest extends BaseTokenStreamTestCase {
  private static final String CHUNKED =
      """
      The DT B-NP
      dogs NNS I-NP
      run VBP B-VP
      . . O

      They PRP B-NP
      like VBP B-VP
      the DT B-NP
      long JJ I-NP
      run NN I-NP
      . . O

      """;

  private static Path trained(String text) throws IOException {
    Path folder = createTempDir();
    MarkovTagger.train(
            List.of(Files.writeString(folder.resolve("train.txt"), text)), Reporter.SILENT)
        .write(folder.resolve("en.model"));
    return folder.resolve("en.model");
  }

  private static Analyzer analyzer(Path folder, String tokenizer, String model) throws IOException {
    return CustomAnalyzer.builder(folder)
        .withTokenizer(tokenizer)
        .addTokenFilter(TaggingFilterFactory.NAME, "model", model)
        .build();
  }

  public void testTagsAndChunksGoOnTheTokensWithTheirOffsets() throws IOException {
    try (Analyzer analyzer =
        analyzer(trained(CHUNKED.repeat(5)).getParent(), "whitespace", "en.model")) {
      assertAnalyzesTo(
          analyzer,
          "The dogs like the long run .",
          new String[] {"The", "dogs", "like", "the", "long", "run", "."},
          new int[] {0, 4, 9, 14, 18, 23, 27},
          new int[] {3, 8, 13, 17, 22, 26, 28},
          new String[] {"DT/B-NP", "NNS/I-NP", "VBP/B-VP", "DT/B-NP", "JJ/I-NP", "NN/I-NP", "./O"},
          null);
      checkRandomData(random(), analyzer, 100);
    }
  }

  public void testKuromojisTags() throws IOException {
    try (Analyzer analyzer = analyzer(createTempDir(), "japanese", "kuromoji")) {
      assertAnalyzesTo(
          analyzer,
          "赤い花が咲く",
          new String[] {"赤い", "花", "が", "咲く"},
          new String[] {"ADJ/B-NP", "NOUN/I-NP", "ADP/O", "VERB/O"});
      checkRandomData(random(), analyzer, 50);
    }
  }

  public void testATaggerTellsContentWordsThatAStopListCannot() throws IOException {
    String treebank =
        "1\tthe\t_\tDET\t_\t_\t0\t_\t_\t_\n"
            + "2\tcan\t_\tNOUN\t_\t_\t0\t_\t_\t_\n\n"
            + "1\twe\t_\tPRON\t_\t_\t0\t_\t_\t_\n"
            + "2\tcan\t_\tAUX\t_\t_\t0\t_\t_\t_\n\n";
    WordSplitter splitter =
        WordSplitter.of(Language.ENGLISH).withTagger(Tagger.load(trained(treebank.repeat(5))));
    assertEquals(
        List.of("can"), splitter.contentWords("the can").stream().map(Word::text).toList());
    assertEquals(List.of(), splitter.contentWords("we can"));
  }

  public void testBadFilesAreRefusedByName() throws IOException {
    assertTrue(
        expectThrows(BadInputException.class, () -> trained(CHUNKED + "word\n"))
            .getMessage()
            .contains("train.txt, line 13"));
    assertTrue(
        expectThrows(
                BadInputException.class, () -> trained("1\ta\t_\tDET\t_\t_\t0\t_\t_\t_\n2\tdog\n"))
            .getMessage()
            .contains("train.txt, line 2"));
    Path model = trained(CHUNKED);
    byte[] bytes = Files.readAllBytes(model);
    bytes[bytes.length / 2]++;
    Files.write(model, bytes);
    assertTrue(
        expectThrows(BadInputException.class, () -> Tagger.load(model))
            .getMessage()
            .contains("en.model is damaged"));
  }
}
