package dev.dragoman.internal.tagging;

import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/**
 * Sets each token's type to its tag and chunk, as in {@code NOUN/B-NP}, and changes nothing else.
 *
 * <p>Not thread-safe, like any token stream.
 */
public final class TaggingFilter extends TokenFilter {
  /** Tokens are tagged a sentence at a time, or this many if the stream shows no full stops. */
  private static final int MAX_TOKENS = 256;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final Tagger tagger;
  private final List<State> tokens = new ArrayList<>();
  private List<Tag> tags = List.of();
  private int next;
  private boolean exhausted;

  public TaggingFilter(TokenStream input, Tagger tagger) {
    super(input);
    this.tagger = tagger;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (next == tokens.size()) {
      readSentence();
    }
    if (next == tokens.size()) {
      return false;
    }
    restoreState(tokens.get(next));
    Tag tag = tags.get(next++);
    type.setType(tag.partOfSpeech() + "/" + tag.chunk());
    return true;
  }

  private void readSentence() throws IOException {
    tokens.clear();
    next = 0;
    List<String> words = new ArrayList<>();
    while (!exhausted
        && words.size() < MAX_TOKENS
        && (words.isEmpty() || !words.get(words.size() - 1).matches("[.!?。！？]"))) {
      exhausted = !input.incrementToken();
      if (!exhausted) {
        tokens.add(captureState());
        words.add(term.toString());
      }
    }
    tags = tagger.tag(words);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    tokens.clear();
    next = 0;
    exhausted = false;
  }
}
