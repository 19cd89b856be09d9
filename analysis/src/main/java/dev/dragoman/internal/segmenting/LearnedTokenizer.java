package dev.dragoman.internal.segmenting;

import dev.dragoman.analysis.segmenting.WordSegmenter;
import java.io.IOException;
import java.text.BreakIterator;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.util.SegmentingTokenizerBase;
import org.apache.lucene.util.AttributeFactory;

/**
 * Emits the words that a {@link WordSegmenter} finds, without punctuation.
 *
 * <p>Not thread-safe, like any token stream.
 */
public final class LearnedTokenizer extends SegmentingTokenizerBase {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final WordSegmenter segmenter;
  private Iterator<WordSegmenter.Span> words = Collections.emptyIterator();
  private int sentenceStart;

  public LearnedTokenizer(AttributeFactory factory, WordSegmenter segmenter) {
    super(factory, BreakIterator.getSentenceInstance(Locale.ROOT));
    this.segmenter = segmenter;
  }

  @Override
  protected void setNextSentence(int start, int end) {
    sentenceStart = start;
    words = segmenter.segment(new String(buffer, start, end - start)).iterator();
  }

  @Override
  protected boolean incrementWord() {
    while (words.hasNext()) {
      WordSegmenter.Span word = words.next();
      if (Character.isLetterOrDigit(
          Character.codePointAt(
              buffer, sentenceStart + word.start(), sentenceStart + word.end()))) {
        clearAttributes();
        term.copyBuffer(buffer, sentenceStart + word.start(), word.end() - word.start());
        offsets.setOffset(
            correctOffset(offset + sentenceStart + word.start()),
            correctOffset(offset + sentenceStart + word.end()));
        return true;
      }
    }
    return false;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    words = Collections.emptyIterator();
  }
}
