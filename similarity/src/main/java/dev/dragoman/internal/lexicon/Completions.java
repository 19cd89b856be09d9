package dev.dragoman.internal.lexicon;

import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The words of a pack that begin with some letters. */
public final class Completions {
  private static final int MIN_LETTERS = 2;
  public static final int MAX_LISTED = 24;
  private static final int MAX_SCANNED = 5_000;

  /** A stem may be this much shorter than what was typed of its word: run, for "runnin". */
  private static final int MAX_ENDING = 6;

  private Completions() {}

  /** A word, and how often the pack's sources had it. */
  public record Completion(Phrase word, float evidence) {}

  private record Key(String start, String letters) {}

  /**
   * The commonest first. They are worked out once for a pack.
   *
   * @param start the key of the words with which the word must make a phrase; empty for none
   */
  public static List<Completion> of(String start, String typed, TranslationTable table)
      throws IOException {
    String letters = PartVocabulary.fold(typed, table.source());
    return letters.length() < MIN_LETTERS
            && start.isEmpty()
            && !Scripts.isUnspaced(letters.charAt(0))
        ? List.of()
        : LexiconCache.get(
            table.identity(), new Key(start, letters), () -> find(start, letters, table));
  }

  private static List<Completion> find(String start, String letters, TranslationTable table) {
    String prefix = start.isEmpty() ? letters : Phrase.joinKeys(start, letters);
    int offset = prefix.length() - letters.length();
    List<Headword> words = new ArrayList<>();
    for (int end = offset + Math.max(MIN_LETTERS, letters.length() - MAX_ENDING);
        end < prefix.length();
        end++) {
      Headword stem = table.ceiling(prefix.substring(0, end));
      if (stem != null && stem.key().equals(prefix.substring(0, end))) {
        words.add(stem);
      }
    }
    Headword word = table.ceiling(prefix);
    for (int i = 0; i < MAX_SCANNED && word != null && word.key().startsWith(prefix); i++) {
      WorkLimit.check();
      int space = word.key().indexOf(' ', offset);
      if (space < 0) {
        words.add(word);
      }
      // The phrases that a word begins follow it, and '!' comes after their space.
      word = table.ceiling((space < 0 ? word.key() : word.key().substring(0, space)) + '!');
    }
    return words.stream()
        .sorted(Comparator.comparingDouble(each -> -each.evidence()))
        .flatMap(
            each ->
                each.forms().stream()
                    .map(
                        form ->
                            offset == 0
                                ? form
                                : form.substring(
                                    offset == start.length()
                                        ? Math.min(offset, form.length())
                                        : Math.max(form.lastIndexOf(' '), form.lastIndexOf('-'))
                                            + 1))
                    .filter(
                        form ->
                            PartVocabulary.fold(form, table.source()).startsWith(letters)
                                && form.indexOf(' ') < 0)
                    .limit(1)
                    .map(
                        form ->
                            new Completion(
                                new Phrase(each.key().substring(offset), form), each.evidence())))
        .limit(MAX_LISTED)
        .toList();
  }
}
