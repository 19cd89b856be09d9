package dev.dragoman.internal.formats.checks;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.text.Scripts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Some cells of one column, or sentences of one text. A refusal cannot be overridden, so each
 * verdict against them needs strong evidence.
 */
public record SideSample(List<String> cells) {
  private static final int MAX_CELL_LENGTH = 300;
  private static final double DOMINANT_SHARE = 0.8;

  /** A language with at most a script and a region; an id such as en-8981dd52 is a tag as well. */
  private static final Pattern TAG =
      Pattern.compile("(?i)[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\\d{3}|01))?");

  private static final Pattern ID =
      Pattern.compile("[!-~]*(\\d|://|\\w[_./]\\w)[!-~]*|\\d[\\d:./ T-]+(AM|PM|UTC|Z)?");

  /** Running text has at least this share of its own function words, and few of another's. */
  private static final double OWN_FUNCTION_WORDS = 0.35;

  private static final double OTHER_FUNCTION_WORDS = 0.2;

  /**
   * How much likelier, in nats, the model must find another language: for sentences and for terms.
   */
  private static final double SENTENCES_MARGIN = 0.7;

  private static final double TERMS_MARGIN = 4;
  private static final int CHUNKS = 5;

  /** Languages that the model confuses. */
  private static final List<Set<String>> SIBLINGS =
      List.of(
          Set.of("hr", "bs", "sr"),
          Set.of("no", "nn", "da"),
          Set.of("id", "ms"),
          Set.of("hi", "mr", "ne"),
          Set.of("af", "nl"),
          Set.of("gl", "pt"));

  public SideSample {
    cells = cells.stream().filter(cell -> !cell.isBlank()).map(SideSample::shortened).toList();
  }

  static String shortened(String cell) {
    return cell.substring(0, Math.min(MAX_CELL_LENGTH, cell.length())).strip();
  }

  /** The language that a cell is the code of. */
  public static Optional<Language> code(String cell) {
    return TAG.matcher(cell).matches() ? Language.find(cell) : Optional.empty();
  }

  /** Whether there are cells, and nearly all of them pass. */
  public boolean mostly(Predicate<String> test) {
    return !cells.isEmpty() && cells.stream().filter(test).count() > DOMINANT_SHARE * cells.size();
  }

  /** In a short table, one mistyped code must not turn its column into terms. */
  public boolean isLanguageCodes() {
    long codes = cells.stream().filter(cell -> code(cell).isPresent()).count();
    return codes > DOMINANT_SHARE * cells.size() || (codes > 1 && codes == cells.size() - 1);
  }

  public boolean isWithoutLetters() {
    return mostly(cell -> cell.codePoints().noneMatch(Character::isLetter));
  }

  /** Whether the cells are numbers, dates, addresses or the names of messages. */
  public boolean isIds() {
    return isWithoutLetters() || mostly(ID.asMatchPredicate());
  }

  /** Whether the same few values recur, as users' names and domains do. */
  public boolean isLabels() {
    return cells.size() > 1 && cells.stream().distinct().count() <= Math.max(1, cells.size() / 4);
  }

  private boolean isSentences() {
    return cells.stream().mapToInt(cell -> cell.split(" ").length).average().orElse(0) >= 4;
  }

  /** What it holds, if that is no text in any language. */
  Optional<String> insteadOfText(SideSample otherSide) {
    String what =
        isWithoutLetters()
            ? "numbers or dates"
            : isIds() && otherSide.isSentences()
                ? "ids"
                : isLanguageCodes()
                        && (otherSide.isSentences()
                            || (cells.size() > 1
                                && cells.stream().distinct().count() < cells.size()))
                    ? "language codes"
                    : "";
    return what.isEmpty()
        ? Optional.empty()
        : Optional.of(what + ", such as '" + cells.get(0) + "'");
  }

  /** What it holds, if that is clearly not the language. */
  public Optional<String> insteadOf(Language claimed) {
    // Serbian and others have two scripts, of which ICU names one.
    if (cells.size() > 2
        && !Set.of("sr", "uz", "az", "bs", "kk", "ku").contains(claimed.code())
        && cells.stream()
                    .filter(cell -> Scripts.writes(claimed, cell) || hasLetterOf(claimed, cell))
                    .count()
                * 20
            < cells.size()) {
      return Optional.of("another script, as in '" + cells.get(0) + "'");
    }
    List<String> chunks = chunks();
    if (chunks.isEmpty()
        || functionWords(String.join(" ", chunks), claimed) >= OWN_FUNCTION_WORDS) {
      return Optional.empty();
    }
    return chunks.stream()
        .flatMap(chunk -> otherLanguage(chunk, claimed).stream())
        .collect(Collectors.groupingBy(language -> language, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(votes -> votes.getValue() >= DOMINANT_SHARE * chunks.size())
        .map(votes -> votes.getKey().displayName())
        .findFirst();
  }

  private static boolean hasLetterOf(Language language, String cell) {
    return cell.codePoints()
        .anyMatch(c -> Character.isLetter(c) && Scripts.writes(language, Character.toString(c)));
  }

  /** Pieces from all over the sample, each about as long as the model reads. */
  private List<String> chunks() {
    int count = Math.min(CHUNKS, 1 + cells.stream().mapToInt(String::length).sum() / 1000);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                String.join(
                    " ", cells.subList(i * cells.size() / count, (i + 1) * cells.size() / count)))
        .map(chunk -> chunk.substring(0, Math.min(1000, chunk.length())))
        .filter(chunk -> chunk.length() >= 40)
        .toList();
  }

  private Optional<Language> otherLanguage(String chunk, Language claimed) {
    Map<Language, Double> scores = LanguageDetector.scores(chunk);
    return LanguageDetector.detect(chunk, Set.of())
        .filter(
            other ->
                !other.equals(claimed)
                    && SIBLINGS.stream()
                        .noneMatch(
                            group -> group.containsAll(List.of(other.code(), claimed.code()))))
        .filter(
            other -> {
              if (other.code().equals("ja") || other.code().equals("zh")) {
                // A list of Japanese terms may have no kana, but sentences do.
                return other.code().equals("ja")
                    || (claimed.code().equals("ja") && mostly(cell -> cell.length() > 10));
              }
              double margin = scores.getOrDefault(other, 0.0) - scores.getOrDefault(claimed, 0.0);
              double share = functionWords(chunk, other);
              return (margin > SENTENCES_MARGIN
                      && share > OTHER_FUNCTION_WORDS
                      && share > 1.5 * functionWords(chunk, claimed))
                  || (margin > TERMS_MARGIN && !isIds() && other.code().matches("en|de|fr|es|ru"));
            });
  }

  private static double functionWords(String text, Language language) {
    return WordSplitter.of(language).split(text).stream()
        .mapToInt(word -> word.content() ? 0 : 1)
        .average()
        .orElse(0);
  }
}
