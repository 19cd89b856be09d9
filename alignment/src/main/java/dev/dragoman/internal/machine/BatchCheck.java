package dev.dragoman.internal.machine;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks the translations of sentences. A few odd lines are usual, such as code that stays as it
 * is; many, or a run of them, are not.
 */
final class BatchCheck implements AnswerCheck {
  private static final int MIN_JUDGED_LETTERS = 20;
  private static final int MIN_REPEATS = 3;
  private static final int MIN_REPEATS_FOR_SHORT_LINES = 8;
  private static final int MIN_ODD_LINES = 3;
  private static final double MAX_ODD_SHARE = 0.25;
  private static final double MAX_UNTRANSLATED_SHARE = 0.5;
  private static final int MAX_ODD_RUN_AT_END = 9;
  private static final double MAX_LENGTH_RATIO = 4;

  /** About how many Latin letters a Chinese or Japanese character stands for. */
  private static final double LETTERS_A_CHARACTER = 2.5;

  private static final double MIN_FUNCTION_WORD_SHARE = 0.2;
  static final String UNTRANSLATED = "is the same as the original";

  private final LanguagePair languages;

  BatchCheck(LanguagePair languages) {
    this.languages = languages;
  }

  @Override
  public Optional<Fault> faultOf(List<Lesson.Pair> batch, Set<String> repeated) {
    List<Fault> odd = new ArrayList<>();
    int judged = 0;
    int run = 0;
    for (Lesson.Pair line : batch) {
      if (line.second().isBlank() && !wording(line.first()).isEmpty()) {
        return Optional.of(new Fault(line, "is blank"));
      } else if (repeated.contains(wording(line.second()))) {
        return Optional.of(new Fault(line, "is repeated for different lines"));
      }
      String reason = oddity(line);
      if (reason != null) {
        odd.add(new Fault(line, reason));
      }
      judged += reason != null || isLong(line.first()) ? 1 : 0;
      run = reason != null ? run + 1 : isLong(line.first()) ? 0 : run;
    }
    List<Fault> wrong = odd.stream().filter(fault -> !fault.reason().equals(UNTRANSLATED)).toList();
    if (wrong.size() >= Math.min(MIN_ODD_LINES, batch.size())
        && wrong.size() > MAX_ODD_SHARE * judged) {
      return Optional.of(wrong.get(0));
    }
    return run > MAX_ODD_RUN_AT_END
        ? Optional.of(odd.get(odd.size() - run))
        : odd.size() >= MIN_ODD_LINES && odd.size() > MAX_UNTRANSLATED_SHARE * judged
            ? Optional.of(odd.get(0))
            : Optional.empty();
  }

  @Override
  public boolean isSound(Lesson.Pair line) {
    return oddity(line) == null;
  }

  @Override
  public Set<String> repeatedAnswers(List<Lesson.Pair> lines) {
    Map<String, Set<String>> sources = new HashMap<>();
    lines.forEach(
        line ->
            sources
                .computeIfAbsent(wording(line.second()), unused -> new HashSet<>())
                .add(wording(line.first())));
    Set<String> sentences =
        lines.stream()
            .map(Lesson.Pair::second)
            .filter(answer -> answer.split(" ").length >= MIN_REPEATS)
            .map(BatchCheck::wording)
            .collect(Collectors.toSet());
    // Synonyms may share a short answer, and lines that begin alike any answer.
    sources
        .entrySet()
        .removeIf(
            answer ->
                answer.getKey().isEmpty()
                    ? answer.getValue().stream().filter(BatchCheck::isLong).count() < MIN_REPEATS
                    : answer.getValue().stream()
                            .filter(
                                source ->
                                    sentences.contains(answer.getKey())
                                        || isLong(source)
                                        || answer.getValue().size() >= MIN_REPEATS_FOR_SHORT_LINES)
                            .map(
                                source ->
                                    source.substring(
                                        0, Math.min(source.length(), MIN_REPEATS_FOR_SHORT_LINES)))
                            .distinct()
                            .count()
                        < MIN_REPEATS);
    return sources.keySet();
  }

  /** The letters alone, since a message may carry a time or the number of a request. */
  static String wording(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[a-z0-9-]*\\d[a-z0-9-]*|\\P{L}", "");
  }

  static boolean isJson(Lesson.Pair line) {
    return line.second().matches("[\\[{]\\s*\\{?\".*\":.*") && !line.first().contains("\":");
  }

  private @Nullable String oddity(Lesson.Pair line) {
    double source = length(line.first());
    double answer = length(line.second());
    if (isJson(line)) {
      return "is JSON, not text";
    } else if (Math.max(source, answer) < MIN_JUDGED_LETTERS) {
      return null;
    } else if (wording(line.first()).equals(wording(line.second()))) {
      return UNTRANSLATED;
    } else if (Math.max(source, answer)
        > MAX_LENGTH_RATIO * Math.min(source, answer) + MIN_JUDGED_LETTERS / 2.0) {
      return "is far too " + (answer > source ? "long" : "short");
    }
    return isInOtherLanguage(line.second())
        ? "is not in " + languages.second().displayName()
        : null;
  }

  /** A detector often errs on one line, so the other language's function words must bear it out. */
  private boolean isInOtherLanguage(String answer) {
    Language wanted = languages.second();
    // Serbian is written in either script.
    boolean foreign = answer.codePoints().anyMatch(Scripts::isForeign);
    if (foreign
        ? answer
                .codePoints()
                .filter(Scripts::isForeign)
                .noneMatch(c -> Scripts.writes(wanted, Character.toString(c)))
            && 2 * answer.codePoints().filter(Scripts::isForeign).count() > length(answer)
        : !Scripts.writes(wanted, "a") && !wanted.code().equals("sr")) {
      return true;
    }
    Language found = LanguageDetector.detect(answer, Set.of()).orElse(wanted);
    double share = functionWordShare(answer, found);
    return !found.equals(wanted)
        && share >= MIN_FUNCTION_WORD_SHARE
        && 2 * functionWordShare(answer, wanted) < share;
  }

  private static double functionWordShare(String text, Language language) {
    return WordSplitter.of(language).split(text).stream()
        .mapToInt(word -> word.content() ? 0 : 1)
        .average()
        .orElse(0);
  }

  private static boolean isLong(String text) {
    return length(text) >= MIN_JUDGED_LETTERS;
  }

  static double length(String text) {
    return text.codePoints()
        .filter(Character::isLetter)
        .mapToDouble(c -> Character.isIdeographic(c) ? LETTERS_A_CHARACTER : 1)
        .sum();
  }
}
