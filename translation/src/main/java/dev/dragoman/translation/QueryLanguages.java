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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the language of a query, which is too short for a detector alone: its script narrows the
 * choice, and then it counts which language's vocabulary has its words.
 */
final class QueryLanguages {
  private static final int SAMPLE = 300;
  private static final int MAX_PLAUSIBLE = 3;
  private static final Pattern HAN = Pattern.compile("\\p{IsHan}+");

  /** Languages whose score is this near the best one's are searched too. */
  private static final double MARGIN = 0.6;

  /** The same for a language that the request hints at. */
  private static final double HINTED_MARGIN = 3;

  private static final double FUNCTION_WORD = 3;
  private static final double KNOWN_FORM = 1.5;
  private static final double KNOWN_STEM = 0.5;
  private static final double KNOWN_PARTS = 1.2;
  private static final double COMMONNESS = 0.3;
  private static final double DETECTOR = 3;
  private static final double FOREIGN_LETTER = -2;

  private QueryLanguages() {}

  /**
   * What the folder knows of a language.
   *
   * @param tables one from the language for each of its packs
   * @param glossaries those that an administrator has put beside the packs
   */
  record Vocabulary(Language language, List<PackTable> tables, List<Overrides> glossaries) {
    List<Headword> entriesOf(Word word) {
      return Stream.concat(
              tables.stream().map(table -> table.headword(word.key())).filter(Objects::nonNull),
              glossaries.stream()
                  .filter(glossary -> glossary.rows().containsKey(word.key()))
                  .map(glossary -> new Headword(word.key(), List.of(word.text()), 1)))
          .toList();
    }

    boolean hasAsWritten(Word word) {
      return entriesOf(word).stream().anyMatch(entry -> isForm(word, entry));
    }
  }

  /**
   * How well a query reads in one language.
   *
   * @param known how many of its letters are in words of the language
   * @param hasAllHan whether it has Han characters, and all are in words of the language
   */
  private record Reading(Language language, double score, int known, boolean hasAllHan) {}

  /** The plausible ones of the candidates, the likeliest first. */
  static List<Language> of(String query, List<Vocabulary> candidates, List<Language> hints) {
    String text = query.substring(0, Math.min(SAMPLE, query.length()));
    List<Vocabulary> possible =
        candidates.stream().filter(each -> Scripts.writes(each.language(), text)).toList();
    if (possible.size() <= 1) {
      return possible.stream().map(Vocabulary::language).toList();
    }
    Map<Language, Double> detected = LanguageDetector.scores(text);
    boolean unknown =
        text.strip().chars().allMatch(Character::isLetter)
            && possible.stream().noneMatch(each -> knows(each, text));
    List<Reading> readings =
        possible.stream().map(each -> read(text, each, detected, unknown)).toList();
    Reading best = Collections.max(readings, Comparator.comparingDouble(Reading::score));
    // A browser's languages are often not the query's. So a hint drops no language, and speaks
    // only for one that reads the query about as well as the best.
    Predicate<Reading> hinted =
        each ->
            hints.contains(each.language)
                && (each.hasAllHan
                    || (each.known >= best.known
                        && each.score >= best.score - marginIfHinted(each.language)));
    return readings.stream()
        // Nothing in 印刷 tells Japanese from Chinese.
        .filter(each -> each.hasAllHan || hinted.test(each) || each.score >= best.score - MARGIN)
        .sorted(
            Comparator.comparing((Reading each) -> !each.hasAllHan)
                .thenComparingInt(
                    each -> hinted.test(each) ? hints.indexOf(each.language) : hints.size())
                .thenComparingDouble(each -> -each.score))
        .limit(MAX_PLAUSIBLE)
        .map(Reading::language)
        .toList();
  }

  /** Nearly every browser lists English, so that hint only breaks a tie. */
  private static double marginIfHinted(Language language) {
    return language.equals(Language.ENGLISH) ? MARGIN : HINTED_MARGIN;
  }

  private static Reading read(
      String text, Vocabulary vocabulary, Map<Language, Double> detected, boolean unknown) {
    Language language = vocabulary.language();
    double floor = detected.values().stream().max(Double::compare).orElse(0.0) - 3;
    double score =
        (Scripts.isUnspaced(
                    Scripts.alphabet(language).charAt(Scripts.alphabet(language).size() - 1))
                ? 1
                : DETECTOR)
            * Math.max(floor, detected.getOrDefault(language, floor));
    int known = 0;

    for (Word word : WordSplitter.of(language).split(text)) {
      double familiarity = familiarity(word, vocabulary);
      if (unknown) {
        for (PackTable table : vocabulary.tables()) {
          familiarity = Math.max(familiarity, asMistyped(word, table));
        }
      }
      score += familiarity;
      if (!word.content() || vocabulary.hasAsWritten(word)) {
        known += word.text().length();
      }
    }
    List<String> runs = HAN.matcher(text).results().map(MatchResult::group).toList();
    return new Reading(
        language,
        score,
        known,
        !runs.isEmpty() && runs.stream().allMatch(run -> hasRun(run, vocabulary)));
  }

  /** Single characters do not count as parts, since any run can be cut into such words. */
  private static boolean hasRun(String han, Vocabulary vocabulary) {
    Phrase whole = Phrase.of(han, vocabulary.language());
    return whole != null
        && (vocabulary.hasAsWritten(new Word(han, whole.key(), 0, han.length(), true))
            || WordSplitter.of(vocabulary.language()).split(han).stream()
                .allMatch(word -> word.text().length() > 1 && vocabulary.hasAsWritten(word)));
  }

  private static boolean knows(Vocabulary vocabulary, String text) {
    return !vocabulary.tables().isEmpty()
        && WordSplitter.of(vocabulary.language()).split(text).stream()
            .anyMatch(word -> !word.content() || !vocabulary.entriesOf(word).isEmpty());
  }

  private static boolean isForm(Word word, Headword entry) {
    return entry.forms().stream().anyMatch(word.text()::equalsIgnoreCase);
  }

  /** A lone word that no pack has is of the language in which it is nearly a word. */
  private static double asMistyped(Word word, PackTable table) {
    return Typos.correct(word, table)
        .map(meant -> Phrase.of(meant, table.source()))
        .map(meant -> KNOWN_FORM + COMMONNESS * Math.log1p(table.evidence(meant.key())))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static double familiarity(Word word, Vocabulary vocabulary) {
    double spelling =
        word.text()
                .codePoints()
                .anyMatch(
                    c ->
                        c >= 0x80
                            && Character.isLetter(c)
                            && !Character.isIdeographic(c)
                            && !Scripts.alphabet(vocabulary.language()).contains(c))
            ? FOREIGN_LETTER
            : 0;
    List<Headword> entries = vocabulary.entriesOf(word);
    if (Character.isIdeographic(word.key().codePointAt(0))) {
      // By the character, or the language that cuts finer would win.
      return entries.isEmpty() || word.text().length() == 1
          ? 0
          : word.text().length() * (vocabulary.hasAsWritten(word) ? 1 : 0.2);
    } else if (!word.content()) {
      return spelling + (word.text().length() > 1 ? FUNCTION_WORD : KNOWN_FORM);
    } else if (!entries.isEmpty()) {
      return spelling
          + entries.stream()
              .filter(entry -> isForm(word, entry))
              .mapToDouble(entry -> KNOWN_FORM + COMMONNESS * Math.log1p(entry.evidence()))
              .max()
              .orElse(KNOWN_STEM);
    } else if (vocabulary.tables().isEmpty()) {
      return spelling + KNOWN_STEM;
    }
    return spelling
        + (vocabulary.tables().stream()
                .allMatch(table -> new CompoundSplitter(table).split(word).isEmpty())
            ? 0
            : KNOWN_PARTS);
  }
}
