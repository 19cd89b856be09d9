package dev.dragoman.internal.lexicon;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_STRENGTH_OF_BEST;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.typos.Typos;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A translator's rows, decoded once for each word. It is good while the translator is. Thread-safe.
 */
public final class Lexicon {
  private static final int MAX_ROWS = 32;

  /**
   * A word that was seen less often is not believed to translate as a function word of its own
   * language.
   */
  private static final int MIN_EVIDENCE_FOR_FUNCTION_WORD = 8;

  private final Translator translator;
  private final Object identity;

  public Lexicon(Translator translator) {
    this.translator = translator;
    this.identity = translator.identity();
  }

  public Translator translator() {
    return translator;
  }

  /** Equal for lexicons that give the same. */
  public Object identity() {
    return identity;
  }

  /** The translations of a phrase, the strongest first; none if the pack lacks it. */
  public List<TableRow> rows(Phrase phrase) throws IOException {
    return LexiconCache.get(
        identity,
        phrase,
        () -> best(phrase, translator.table().rows(phrase, MIN_STRENGTH_OF_BEST)));
  }

  /** The same by way of its paraphrases from another pack. */
  public List<TableRow> paraphrased(Phrase phrase) throws IOException {
    return LexiconCache.get(
        identity, List.of(phrase), () -> best(phrase, translator.paraphrasedRows(phrase)));
  }

  /** A round trip leads back to the word itself first of all, which is no paraphrase. */
  private List<TableRow> best(Phrase phrase, List<TableRow> rows) {
    return rows.stream()
        .filter(
            row ->
                !translator.source().equals(translator.target())
                    || !row.target().key().equals(phrase.key()))
        // Alignment can pair a rare name with the article before it, copied into the other
        // language.
        .filter(row -> !isStrayFunctionWord(phrase, row))
        .limit(MAX_ROWS)
        .toList();
  }

  private boolean isStrayFunctionWord(Phrase phrase, TableRow row) {
    return translator.table().evidence(phrase.key()) < MIN_EVIDENCE_FOR_FUNCTION_WORD
        && row.target().evidence() > MIN_EVIDENCE_FOR_FUNCTION_WORD
        && Character.isUpperCase(phrase.form().charAt(0))
        && Phrase.of(row.target().forms().get(0), translator.source()) == null;
  }

  /** An index term of the target language as a word. */
  public String written(String term) throws IOException {
    return LexiconCache.get(
            identity, term, () -> List.of(TermSplitter.into(translator.table()).written(term)))
        .get(0);
  }

  /** The word that was probably meant, if this one is a typing error. */
  public Optional<String> correction(Word word) throws IOException {
    return LexiconCache.get(
            identity,
            List.of("correction", word.text()),
            () -> Typos.correct(word, translator.table()).stream().toList())
        .stream()
        .findFirst();
  }
}
