package dev.dragoman.internal.learning.questions;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.machine.Assignment;
import dev.dragoman.internal.machine.KeptTranslations;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A service or command that answers questions.
 *
 * @param about what the site is, or ""
 * @param folder where its answers are kept
 */
public record Teacher(KeptTranslations machine, String about, Path folder, Reporter reporter) {
  /** Asks about the keys of the notes, and returns those that got translations, in that order. */
  Map<String, List<String>> ask(LanguagePair pair, Assignment.Kind kind, Map<String, String> notes)
      throws IOException {
    Map<String, List<String>> answers = new LinkedHashMap<>();
    if (notes.isEmpty()) {
      return answers;
    }
    Assignment assignment =
        new Assignment(kind, about, kind == Assignment.Kind.QUERIES ? Map.of() : notes);
    Map<String, String> lines =
        machine.translate(List.copyOf(notes.keySet()), pair, assignment, folder, reporter);
    for (String asked : notes.keySet()) {
      answers.put(asked, QuestionSheet.translationsIn(lines.getOrDefault(asked, "")));
    }
    answers.values().removeIf(List::isEmpty);
    return answers;
  }
}
