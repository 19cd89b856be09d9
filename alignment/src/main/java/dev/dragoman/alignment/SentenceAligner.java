package dev.dragoman.alignment;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.sentences.IterativeAligner;
import dev.dragoman.internal.sentences.TimeEvidence;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Aligns the sentences of a text and its translation. The evidence is the pack, lengths, numbers,
 * names and similar spellings; later passes add what the earlier ones teach. Time and memory grow
 * about as the texts do. Immutable and thread-safe.
 */
public final class SentenceAligner {
  private final IterativeAligner passes;

  /** The translator leads from the pair's first language; without one, spelling has to do. */
  public SentenceAligner(LanguagePair pair, @Nullable Translator translator) {
    this(pair, translator, Map.of());
  }

  /** The same, with taggers that tell the content words of either language. */
  public SentenceAligner(
      LanguagePair pair, @Nullable Translator translator, Map<Language, Tagger> taggers) {
    passes = new IterativeAligner(pair, translator, Map.copyOf(taggers));
  }

  /** The beads in order. Every sentence is in exactly one. */
  public List<Bead> align(List<Sentence> source, List<Sentence> target, Reporter reporter)
      throws IOException {
    return passes.align(source, target, TimeEvidence.NONE, false, reporter);
  }

  /**
   * The same, but sentences and sections that changed places are paired too. The beads are in the
   * order of the source, so their target numbers may jump.
   */
  public List<Bead> alignFollowingMoves(
      List<Sentence> source, List<Sentence> target, Reporter reporter) throws IOException {
    return passes.align(source, target, TimeEvidence.NONE, true, reporter);
  }
}
