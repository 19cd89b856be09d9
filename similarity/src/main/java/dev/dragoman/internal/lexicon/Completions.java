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

  private record Key(String letters) {}

  /** The commonest first. They are worked out once for a pack. */
  public static List<Completion> of(String typed, TranslationTable table) throws IOException {
    String letters = PartVocabulary.fold(typed, table.source());
    return letters.length() < MIN_LETTERS && !Scripts.isUnspaced(letters.charAt(0))
        ? List.of()
        : LexiconCache.get(table.identity(), new Key(letters), () -> find(letters, table));
  }

  private static List<Completion> find(String letters, TranslationTable table) {
    List<Headword> words = new ArrayList<>();
    for (int end = Math.max(MIN_LETTERS, letters.length() - MAX_ENDING);
        end < letters.length();
        end++) {
      Headword stem = table.ceiling(letters.substring(0, end));
      if (stem != null && stem.key().equals(letters.substring(0, end))) {
        words.add(stem);
      }
    }
    Headword word = table.ceiling(letters);
    for (int i = 0; i < MAX_SCANNED && word != null && word.key().startsWith(letters); i++) {
      WorkLimit.check();
      int space = word.key().indexOf(' ');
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
                    .filter(
                        form ->
                            PartVocabulary.fold(form, table.source()).startsWith(letters)
                                && form.indexOf(' ') < 0)
                    .limit(1)
                    .map(form -> new Completion(new Phrase(each.key(), form), each.evidence())))
        .limit(MAX_LISTED)
        .toList();
  }
}
