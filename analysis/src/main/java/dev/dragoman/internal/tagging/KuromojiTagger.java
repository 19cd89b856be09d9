package dev.dragoman.internal.tagging;

import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Reads the words as one text with Kuromoji, and gives each the tag of its first morpheme. */
public final class KuromojiTagger implements Tagger {
  /** The Universal tag for each beginning of one of Kuromoji's, with longer ones first. */
  private static final String[] UNIVERSAL =
      "名詞-固有=PROPN 名詞-数=NUM 名詞-代名詞=PRON 名詞-非自立=PART 名詞-形容動詞=ADJ 名詞=NOUN 接頭詞=NOUN 動詞-自立=VERB 動詞=AUX 形容詞=ADJ 副詞=ADV 助動詞=AUX 助詞=ADP 連体詞=DET 接続詞=CCONJ 感動詞=INTJ 記号=PUNCT"
          .split(" ");

  private static final Analyzer ANALYZER =
      new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
          return new TokenStreamComponents(
              new JapaneseTokenizer(null, false, JapaneseTokenizer.Mode.SEARCH));
        }
      };

  @Override
  public List<Tag> tag(List<String> words) {
    TreeMap<Integer, String> byOffset = new TreeMap<>(Map.of(0, "X"));
    try (TokenStream stream = ANALYZER.tokenStream("", String.join("", words))) {
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      PartOfSpeechAttribute tag = stream.addAttribute(PartOfSpeechAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        String own = String.valueOf(tag.getPartOfSpeech());
        byOffset.put(
            offsets.startOffset(),
            Stream.of(UNIVERSAL)
                .map(rule -> rule.split("="))
                .filter(rule -> own.startsWith(rule[0]))
                .map(rule -> rule[1])
                .findFirst()
                .orElse("X"));
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> tags = new ArrayList<>();
    int offset = 0;
    for (String word : words) {
      tags.add(Objects.requireNonNull(byOffset.floorEntry(offset)).getValue());
      offset += word.length();
    }
    return Tag.withNounChunks(tags);
  }
}
