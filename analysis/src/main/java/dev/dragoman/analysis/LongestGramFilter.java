package dev.dragoman.analysis;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the longest of the grams that {@link CJKBigramFilter} stacks on each character. Unlike that
 * filter's bigram-only output, a query then has one position a character, as the index has.
 */
final class LongestGramFilter extends TokenFilter {
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);

  private @Nullable State pending;
  private boolean exhausted;

  LongestGramFilter(TokenStream grams) {
    super(grams);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (pending != null) {
      restoreState(pending);
      pending = null;
    } else if (exhausted || !input.incrementToken()) {
      return false;
    }
    preferStackedToken();
    length.setPositionLength(1);
    return true;
  }

  private void preferStackedToken() throws IOException {
    State current = captureState();
    int currentIncrement = increment.getPositionIncrement();
    exhausted = !input.incrementToken();
    if (!exhausted && increment.getPositionIncrement() == 0) {
      increment.setPositionIncrement(currentIncrement);
    } else {
      pending = exhausted ? null : captureState();
      restoreState(current);
    }
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    pending = null;
    exhausted = false;
  }
}
