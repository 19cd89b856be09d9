package dev.dragoman.analysis;

import static dev.dragoman.internal.tuning.analysis.AnalysisTuning.FUNCTION_WORD;
import static dev.dragoman.internal.tuning.analysis.AnalysisTuning.MAIN_LANGUAGE;

import dev.dragoman.internal.model.OpenNlpArchive;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;

/**
 * Tells the language of a text, by its script and OpenNLP's model of 103 languages. Thread-safe.
 */
public final class LanguageDetector {
  private static final int SAMPLE = 1000;

  /** On short text the model is unsure, so its best few are also judged by their function words. */
  private static final int SHORTLIST = 8;

  private static final Set<String> MAIN_LANGUAGES = Set.of("en", "de", "es", "fr", "ru", "ar");

  private LanguageDetector() {}

  /** The likeliest language, among those given unless they are none; empty without letters. */
  public static Optional<Language> detect(String text, Set<Language> among) {
    String sample = text.substring(0, Math.min(SAMPLE, text.length()));
    Map<Language, Double> scores = new HashMap<>(scores(sample));
    scores.keySet().removeIf(language -> !among.isEmpty() && !among.contains(language));
    scores.replaceAll(
        (language, score) ->
            score + (MAIN_LANGUAGES.contains(language.code()) ? MAIN_LANGUAGE : 0));
    Comparator<Map.Entry<Language, Double>> byScore =
        Map.Entry.<Language, Double>comparingByValue()
            .thenComparing(entry -> entry.getKey().code());
    double best = scores.values().stream().max(Double::compare).orElse(0.0);
    return scores.entrySet().stream()
        .filter(entry -> entry.getValue() > best - 1)
        .sorted(byScore.reversed())
        .limit(SHORTLIST)
        .map(
            entry ->
                Map.entry(
                    entry.getKey(),
                    entry.getValue()
                        + FUNCTION_WORD
                            * WordSplitter.of(entry.getKey()).split(sample).stream()
                                .filter(word -> !word.content())
                                .count()))
        .max(byScore)
        .map(Map.Entry::getKey);
  }

  /**
   * The logarithm of each language's probability; none for a text without letters, or in a script
   * that the model lacks.
   */
  public static Map<Language, Double> scores(String text) {
    String sample = text.substring(0, Math.min(SAMPLE, text.length()));
    long letters = sample.codePoints().filter(Character::isLetter).count();
    long kana = sample.codePoints().filter(c -> c >= 'ぁ' && c <= 'ヺ').count();
    long han = sample.codePoints().filter(Character::isIdeographic).count();
    if (letters == 0) {
      return Map.of();
    }
    // One such character says as much as a short word, and Latin names among them mislead the
    // model.
    if (4 * (kana + han) > letters) {
      return 10 * kana > han
          ? Map.of(Language.of("ja"), 0.0)
          : Map.of(Language.of("zh"), 0.0, Language.of("ja"), -2.0 - han / 4.0);
    }
    Map<Language, Double> scores = new HashMap<>();
    for (opennlp.tools.langdetect.Language guess : Model.DETECTOR.predictLanguages(sample)) {
      Language.find(guess.getLang())
          .ifPresent(
              language ->
                  scores.merge(
                      language,
                      Math.log(Math.max(Double.MIN_NORMAL, guess.getConfidence())),
                      Math::max));
    }
    // On a word or two the model has no opinion, and would take any script for any language.
    if (sample.codePoints().filter(Scripts::isForeign).count() == letters) {
      scores.keySet().removeIf(language -> !Scripts.writes(language, sample));
    }
    return scores;
  }

  /** Loaded on first use. The detector keeps no state between calls. */
  private static final class Model {
    static final LanguageDetectorME DETECTOR = load();

    private static LanguageDetectorME load() {
      try (InputStream in =
          Objects.requireNonNull(
              LanguageDetector.class.getResourceAsStream("/langdetect-183.bin"))) {
        return new LanguageDetectorME(
            new LanguageDetectorModel(OpenNlpArchive.open(in.readAllBytes())));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
