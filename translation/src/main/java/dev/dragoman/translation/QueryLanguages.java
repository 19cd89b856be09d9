package dev.dragoman.translation;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.compounds.CompoundSplitter;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackTable;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.typos.Typos;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tells the language of a query, which is too short for a detector alone: its script narrows the
 * choice, and then it counts which language's vocabulary has its words.
 */
final class QueryLanguages {
  private static final int SAMPLE = 300;
  private static final int MAX_PLAUSIBLE = 3;

  /** Languages whose score is this near the best one's are searched too. */
  private static final double MARGIN = 0.6;

  private static final double FUNCTION_WORD = 3;
  private static final double KNOWN_FORM = 1.5;
  private static final double KNOWN_STEM = 0.5;
  private static final double KNOWN_PARTS = 1.2;
  private static final double COMMONNESS = 0.3;
  private static final double DETECTOR = 3;
  private static final double FOREIGN_LETTER = -2;

  private QueryLanguages() {}

  /** The plausible ones of the candidates, each given with a table from it, the likeliest first. */
  static List<Language> of(String query, Map<Language, Optional<PackTable>> candidates) {
    String text = query.substring(0, Math.min(SAMPLE, query.length()));
    List<Language> possible =
        candidates.keySet().stream().filter(language -> Scripts.writes(language, text)).toList();
    if (possible.size() <= 1) {
      return possible;
    }
    Map<Language, Double> detected = LanguageDetector.scores(text);
    double floor = detected.values().stream().max(Double::compare).orElse(0.0) - 3;
    Map<Language, Double> scores = new LinkedHashMap<>();
    boolean unknown =
        text.strip().chars().allMatch(Character::isLetter)
            && possible.stream()
                .noneMatch(
                    language ->
                        candidates
                            .getOrDefault(language, Optional.empty())
                            .filter(table -> knows(table, text))
                            .isPresent());
    for (Language language : possible) {
      double score =
          (Scripts.isUnspaced(
                      Scripts.alphabet(language).charAt(Scripts.alphabet(language).size() - 1))
                  ? 1
                  : DETECTOR)
              * Math.max(floor, detected.getOrDefault(language, floor));
      Optional<PackTable> table = candidates.getOrDefault(language, Optional.empty());
      for (Word word : WordSplitter.of(language).split(text)) {
        score +=
            Math.max(
                familiarity(word, language, table),
                unknown && table.isPresent()
                    ? asMistyped(word, table.get())
                    : Double.NEGATIVE_INFINITY);
      }
      scores.put(language, score);
    }
    double best = Collections.max(scores.values());
    return possible.stream()
        .filter(language -> scores.getOrDefault(language, 0.0) >= best - MARGIN)
        .sorted(Comparator.comparingDouble(language -> -scores.getOrDefault(language, 0.0)))
        .limit(MAX_PLAUSIBLE)
        .toList();
  }

  private static boolean knows(PackTable table, String text) {
    return WordSplitter.of(table.source()).split(text).stream()
        .anyMatch(word -> !word.content() || table.evidence(word.key()) > 0);
  }

  /** A lone word that no pack has is of the language in which it is nearly a word. */
  private static double asMistyped(Word word, PackTable table) {
    return Typos.correct(word, table)
        .map(meant -> Phrase.of(meant, table.source()))
        .map(meant -> KNOWN_FORM + COMMONNESS * Math.log1p(table.evidence(meant.key())))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static double familiarity(Word word, Language language, Optional<PackTable> table) {
    double spelling =
        word.text()
                .codePoints()
                .anyMatch(
                    c ->
                        c >= 0x80
                            && Character.isLetter(c)
                            && !Character.isIdeographic(c)
                            && !Scripts.alphabet(language).contains(c))
            ? FOREIGN_LETTER
            : 0;
    Headword known = table.map(words -> words.headword(word.key())).orElse(null);
    if (Character.isIdeographic(word.key().codePointAt(0))) {
      // By the character, or the language that cuts finer would win.
      return known == null || word.text().length() == 1
          ? 0
          : word.text().length() * (known.forms().contains(word.text()) ? 1 : 0.2);
    } else if (!word.content()) {
      return spelling + (word.text().length() > 1 ? FUNCTION_WORD : KNOWN_FORM);
    } else if (known != null) {
      return spelling
          + (known.forms().stream().anyMatch(word.text()::equalsIgnoreCase)
              ? KNOWN_FORM + COMMONNESS * Math.log1p(known.evidence())
              : KNOWN_STEM);
    }
    return spelling
        + (table.isEmpty()
            ? KNOWN_STEM
            : new CompoundSplitter(table.get()).split(word).isEmpty() ? 0 : KNOWN_PARTS);
  }
}
