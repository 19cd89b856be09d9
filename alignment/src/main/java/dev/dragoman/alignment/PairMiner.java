package dev.dragoman.alignment;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.mining.SentenceMiner;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentences that translate each other in two collections that are no translations as a
 * whole. Immutable and thread-safe.
 */
public final class PairMiner {
  private final LanguagePair pair;
  private final @Nullable Translator translator;

  /** The translator leads from the pair's first language; without one, spelling has to do. */
  public PairMiner(LanguagePair pair, @Nullable Translator translator) {
    this.pair = pair;
    this.translator = translator;
  }

  /**
   * The pairs, the likeliest first; their score is their probability. No sentence is in two, and
   * repeats count once.
   */
  public List<SentencePair> mine(List<String> sources, List<String> targets, Reporter reporter)
      throws IOException {
    // A repeated sentence would be its own rival.
    List<String> first = sources.stream().filter(text -> !text.isBlank()).distinct().toList();
    List<String> second = targets.stream().filter(text -> !text.isBlank()).distinct().toList();
    return SentenceMiner.mine(pair, translator, first, second, reporter).stream()
        .map(
            found ->
                new SentencePair(
                    first.get(found.source()),
                    second.get(found.target()),
                    found.probability(),
                    found.probability()))
        .toList();
  }
}
