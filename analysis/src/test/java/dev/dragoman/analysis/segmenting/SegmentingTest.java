package dev.dragoman.analysis.segmenting;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.segmenting.LearnedTokenizerFactory;
import dev.dragoman.internal.segmenting.SegmenterTrainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class SegmentingTest extends BaseTokenStreamTestCase {
  private static final List<String> WORDS =
      List.of("图书馆 学生 喜欢 北京 火车 今天 研究 朋友 电脑 漂亮 问题 世界 音乐 老师 医院 经济".split(" "));

  public void testLearnsWordsFromRawTextWithOrWithoutAGuide() throws IOException {
    for (boolean guided : new boolean[] {false, true}) {
      SegmenterTrainer trainer = new SegmenterTrainer(4);
      Random random = new Random(random().nextLong());
      for (int i = 0; i < 500; i++) {
        int[] words = random.ints(6, 0, WORDS.size()).toArray();
        trainer.add(
            IntStream.of(words).mapToObj(WORDS::get).collect(Collectors.joining()),
            guided ? IntStream.of(words).mapToObj(Integer::toString).toList() : List.of());
      }
      Path folder = createTempDir();
      trainer.train(Reporter.SILENT).write(folder.resolve("zh.model"));
      try (Analyzer analyzer =
          CustomAnalyzer.builder(folder)
              .withTokenizer(LearnedTokenizerFactory.NAME, "model", "zh.model")
              .build()) {
        assertAnalyzesTo(
            analyzer,
            "学生喜欢图书馆，Java 3.5",
            new String[] {"学生", "喜欢", "图书馆", "Java", "3.5"},
            new int[] {0, 2, 4, 8, 13},
            new int[] {2, 4, 7, 12, 16});
        checkRandomData(random(), analyzer, 100);
      }
    }
  }

  public void testFindsEveryTopicOfALongTextAndKeepsItsSentences() {
    Random random = new Random(random().nextLong());
    List<List<String>> topics =
        IntStream.range(0, 100)
            .mapToObj(
                topic ->
                    Stream.generate(
                            () ->
                                random
                                    .ints(12, 0, 15)
                                    .mapToObj(word -> "t" + topic + "w" + word)
                                    .collect(Collectors.joining(" ")))
                        .limit(5 + topic % 7)
                        .toList())
            .toList();
    TopicSegmenter segmenter = new TopicSegmenter(Language.ENGLISH);
    assertEquals(topics, segmenter.segment(topics.stream().flatMap(List::stream).toList()));
    assertEquals(List.of(), segmenter.segment(List.of()));
    assertEquals(
        300,
        segmenter.segment(Collections.nCopies(300, "the")).stream().mapToInt(List::size).sum());
  }
}
