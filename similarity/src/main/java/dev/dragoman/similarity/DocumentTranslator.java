package dev.dragoman.similarity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.spelling.Romanizer;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.Similarity;
import org.jspecify.annotations.Nullable;

/**
 * Translates documents as they are indexed, into weighted terms of the language that people will
 * ask in. A plain query on those terms then costs about what a monolingual one does. Thread-safe.
 *
 * <p>Index each term with its count as its frequency, search with the query language's {@link
 * LanguageAnalyzer}, and score with {@link #SIMILARITY}.
 */
public final class DocumentTranslator {
  /** The count of one certain occurrence: Lucene's frequencies are whole numbers. */
  private static final int UNITS = 10;

  /** BM25 for those counts. It saturates early, since most matches are a fraction of a word. */
  public static final Similarity SIMILARITY = new BM25Similarity(0.4f * UNITS, 0.75f);

  /** A term in a document counts for its IDF however light it is, so the lightest are left out. */
  private static final double MIN_WEIGHT = 0.06;

  private static final double LIFT = 0.7;
  private static final double AS_WRITTEN = 0.6;
  private static final double PART = 0.5;
  private static final int WORDS_KEPT = 200_000;

  /** The terms are stored in indexes, so their analysis stays the first. */
  private final WordSplitter splitter;

  /** By the translator and the word as written. */
  private final Cache<List<Object>, Map<String, Double>> words =
      Caffeine.newBuilder().maximumSize(WORDS_KEPT).executor(Runnable::run).build();

  /** Translates into this language. */
  public DocumentTranslator(Language language) {
    this.splitter = WordSplitter.of(language, AnalysisVersion.V1);
  }

  /** The terms of a text with their counts. Without a translator, it is in the language already. */
  public Map<String, Integer> translate(String text, @Nullable Translator translator) {
    Object identity = translator == null ? "" : translator.identity();
    Map<String, Double> sums = new HashMap<>();
    for (Word word :
        (translator == null ? splitter : WordSplitter.of(translator.source())).contentWords(text)) {
      Map<String, Double> terms =
          translator == null
              ? Map.of(word.key(), 1.0)
              : words.get(List.of(identity, word.text()), unused -> termsOf(word, translator));
      terms.forEach((term, weight) -> sums.merge(term, weight, Double::sum));
    }
    Map<String, Integer> counts = new HashMap<>();
    sums.forEach((term, sum) -> counts.put(term, (int) Math.max(1, Math.round(sum * UNITS))));
    return counts;
  }

  private Map<String, Double> termsOf(Word word, Translator translator) {
    Map<String, Double> terms = new HashMap<>();
    List<TranslatedSpan> spans = translator.translate(word);
    boolean known = !spans.get(0).translations().isEmpty();
    for (TranslatedSpan span : spans) {
      for (Translation translation : span.translations()) {
        double weight =
            translation.weight()
                / Math.pow(span.translations().get(0).weight(), LIFT)
                * (span.kind() == TranslatedSpan.Kind.WORD ? 1 : known ? PART / 2 : PART);
        add(translation.text(), weight, terms);
      }
    }
    if (!known || Character.isUpperCase(word.text().charAt(0))) {
      add(
          Character.isIdeographic(word.key().codePointAt(0))
              ? ""
              : Romanizer.romanize(word.text(), translator.source()),
          known ? AS_WRITTEN : 1,
          terms);
    }
    terms.values().removeIf(weight -> weight < MIN_WEIGHT);
    terms.replaceAll((term, weight) -> Math.min(1, weight));
    return Map.copyOf(terms);
  }

  private void add(String form, double weight, Map<String, Double> terms) {
    List<Word> parts = splitter.contentWords(form);
    parts.forEach(part -> terms.merge(part.key(), weight / parts.size(), Double::sum));
  }
}
