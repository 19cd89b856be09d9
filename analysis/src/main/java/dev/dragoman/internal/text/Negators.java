package dev.dragoman.internal.text;

import dev.dragoman.analysis.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words that surely negate a clause, and all that may stand for a negation. */
public record Negators(Pattern sure, Pattern possible) {
  private static final Map<Language, Optional<Negators>> KEPT = new ConcurrentHashMap<>();

  /** Null for a language that has no list. */
  public static @Nullable Negators of(Language language) {
    return KEPT.computeIfAbsent(language, unused -> Optional.ofNullable(read(language)))
        .orElse(null);
  }

  private static @Nullable Negators read(Language language) {
    List<List<String>> lines = WordLists.lines("negators-" + language + ".txt");
    return lines.isEmpty()
        ? null
        : new Negators(anyOf(lines.get(0)), anyOf(lines.stream().flatMap(List::stream).toList()));
  }

  private static Pattern anyOf(List<String> words) {
    return Pattern.compile(
        words.stream()
            .map(
                word ->
                    (word.startsWith("*") ? "" : "(?<![\\p{L}-])")
                        + Pattern.quote(word.replace("*", ""))
                        + (word.endsWith("*") ? "" : "(?![\\p{L}-])"))
            .collect(Collectors.joining("|")),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
