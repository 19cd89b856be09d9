package dev.dragoman.alignment;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.sentences.Alignment;
import dev.dragoman.internal.sentences.BlankLines;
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
  private static final int LATER_PASSES = 2;

  /** Past so many sentences, one later pass has all there is to learn. */
  private static final int LONG_TEXT = 5_000;

  private final LanguagePair pair;
  private final Map<Language, Tagger> taggers;
  private final @Nullable Translator translator;

  /** The translator leads from the pair's first language; without one, spelling has to do. */
  public SentenceAligner(LanguagePair pair, @Nullable Translator translator) {
    this(pair, translator, Map.of());
  }

  /** The same, with taggers that tell the content words of either language. */
  public SentenceAligner(
      LanguagePair pair, @Nullable Translator translator, Map<Language, Tagger> taggers) {
    this.taggers = Map.copyOf(taggers);
    this.pair = pair;
    this.translator = translator;
  }

  /** The beads in order. Every sentence is in exactly one. */
  public List<Bead> align(List<Sentence> source, List<Sentence> target, Reporter reporter)
      throws IOException {
    BlankLines first = new BlankLines(source);
    BlankLines second = new BlankLines(target);
    Bilingual texts =
        Bilingual.of(
            pair, translator, taggers, List.of(first.kept), List.of(second.kept), reporter);
    Alignment alignment = Alignment.ofTexts(texts.pair(0, 0));
    int passes = source.size() > LONG_TEXT ? 1 : LATER_PASSES;
    for (int pass = 0; pass < passes; pass++) {
      reporter.progress("Aligning sentences", pass + 1, passes + 1);
      alignment = alignment.refine(texts.pair(0, 0));
    }
    return BlankLines.restore(
        alignment.beads(texts.sourceWords(), texts.targetWords(), false), first, second);
  }
}
