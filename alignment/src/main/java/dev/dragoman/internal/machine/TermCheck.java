package dev.dragoman.internal.machine;

import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the translations of terms and queries. One may rightly equal its original or share its
 * answer with synonyms, and is too short for its language to be told.
 *
 * @param mayBeBlank whether the translator was told to leave out what it cannot answer
 */
record TermCheck(LanguagePair languages, boolean mayBeBlank) implements AnswerCheck {
  private static final int MIN_MESSAGE_WORDS = 4;
  private static final int MAX_SYNONYMS = 14;
  private static final int MAX_SYNONYMS_OF_LONG_ANSWER = 3;
  private static final int MAX_SAME_IN_A_ROW = 4;
  private static final int MIN_ODD_LINES = 3;
  private static final int MIN_UNTRANSLATED_LINES = 20;
  private static final double MAX_ODD_SHARE = 0.25;
  private static final double MAX_BLANK_SHARE = 0.5;
  private static final double MAX_UNTRANSLATED_SHARE = 0.9;
  private static final int MAX_LENGTH_RATIO = 4;
  private static final int SPARE_LETTERS = 30;

  @Override
  public Set<String> repeatedAnswers(List<Lesson.Pair> lines) {
    Map<String, Set<String>> asked = new HashMap<>();
    Set<String> repeated = new HashSet<>();
    for (Lesson.Pair line : lines) {
      String wording = BatchCheck.wording(line.second());
      Set<String> own = asked.computeIfAbsent(wording, unused -> new HashSet<>());
      own.add(BatchCheck.wording(line.first()));
      boolean isLong =
          !line.second().contains("|") && line.second().split(" ").length >= MIN_MESSAGE_WORDS;
      if (own.size() > (isLong ? MAX_SYNONYMS_OF_LONG_ANSWER : MAX_SYNONYMS)) {
        repeated.add(wording);
      }
    }
    repeated.remove("");
    return repeated;
  }

  @Override
  public Optional<Fault> faultOf(List<Lesson.Pair> batch, Set<String> repeated) {
    return Stream.of(
            many(batch, line -> repeated.contains(BatchCheck.wording(line.second())), 1, 0)
                .or(() -> sameAtEnd(batch))
                .map(line -> new Fault(line, "is repeated for different lines")),
            many(
                    batch,
                    line -> !mayBeBlank && line.second().isBlank(),
                    MIN_ODD_LINES,
                    MAX_BLANK_SHARE)
                .map(line -> new Fault(line, "is blank")),
            many(batch, line -> !isSound(line), MIN_ODD_LINES, MAX_ODD_SHARE)
                .map(line -> new Fault(line, Objects.requireNonNull(oddity(line)))),
            many(
                    batch,
                    line -> line.first().equalsIgnoreCase(line.second()),
                    MIN_UNTRANSLATED_LINES,
                    MAX_UNTRANSLATED_SHARE)
                .map(line -> new Fault(line, BatchCheck.UNTRANSLATED)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The first of such lines, if there are at least so many and more than that share. */
  private static Optional<Lesson.Pair> many(
      List<Lesson.Pair> batch, Predicate<Lesson.Pair> such, int least, double share) {
    List<Lesson.Pair> lines = batch.stream().filter(such).toList();
    return lines.size() >= least && lines.size() > share * batch.size()
        ? Optional.of(lines.get(0))
        : Optional.empty();
  }

  /** A quota that runs out gives one message for the rest of the batch. */
  private static Optional<Lesson.Pair> sameAtEnd(List<Lesson.Pair> batch) {
    List<Lesson.Pair> end =
        batch.subList(Math.max(0, batch.size() - MAX_SAME_IN_A_ROW - 1), batch.size());
    Set<String> answers = new HashSet<>();
    Set<String> asked = new HashSet<>();
    for (Lesson.Pair line : end) {
      answers.add(BatchCheck.wording(line.second()));
      asked.add(BatchCheck.wording(line.first()));
    }
    return asked.size() > MAX_SAME_IN_A_ROW && answers.size() == 1 && !answers.contains("")
        ? Optional.of(end.get(0))
        : Optional.empty();
  }

  @Override
  public boolean isSound(Lesson.Pair line) {
    return oddity(line) == null;
  }

  private @Nullable String oddity(Lesson.Pair line) {
    if (BatchCheck.isJson(line)) {
      return "is JSON, not text";
    }
    double longest = MAX_LENGTH_RATIO * BatchCheck.length(line.first()) + SPARE_LETTERS;
    List<String> answers = List.of(line.second().split("\\|", -1));
    if (answers.stream().anyMatch(answer -> BatchCheck.length(answer) > longest)) {
      return "is far too long";
    }
    // Latin letters stand in every language, for names and acronyms.
    return answers.get(0).codePoints().filter(Scripts::isForeign).count() > 0
            && answers
                .get(0)
                .codePoints()
                .filter(Scripts::isForeign)
                .noneMatch(c -> Scripts.writes(languages.second(), Character.toString(c)))
        ? "is not in " + languages.second().displayName()
        : null;
  }
}
