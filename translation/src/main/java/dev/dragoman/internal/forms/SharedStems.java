package dev.dragoman.internal.forms;

import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Parts words that only analysis gives one stem: LED and Leder, Fähre and Fahrer. */
public final class SharedStems {
  private static final int MAX_LENGTH = 5;
  private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{2," + MAX_LENGTH + "}");
  private static final Pattern UMLAUT = Pattern.compile("[äöüÄÖÜ]");
  private static final double MIN_STRENGTH_OF_BEST = 0.02;

  private SharedStems() {}

  /** A word's rows, without those that lead back to such another word. */
  public static List<TableRow> ownRows(Phrase word, List<TableRow> rows, TranslationTable table) {
    Headword listed = table.ceiling(word.key());
    String typed = word.form();
    if (listed == null || listed.forms().size() == 1 || !listed.forms().contains(typed)) {
      return rows;
    }
    List<String> otherWords = table.otherWords(word.key(), List.of(typed));
    Predicate<String> isOther =
        form ->
            ((isAcronym(form) || isAcronym(typed))
                    && !form.equalsIgnoreCase(typed)
                    && !bare(form).equals(bare(typed)))
                || (otherWords.contains(form) && differInUmlaut(form, typed));
    if (listed.forms().stream().noneMatch(isOther)) {
      return rows;
    }
    List<TableRow> own =
        rows.stream()
            .filter(
                row ->
                    table
                        .reversed()
                        .rows(
                            new Phrase(row.target().key(), row.target().forms().get(0)),
                            MIN_STRENGTH_OF_BEST)
                        .stream()
                        .map(TableRow::target)
                        .noneMatch(
                            back ->
                                back.key().equals(word.key()) && isOther.test(back.forms().get(0))))
            .toList();
    return own.isEmpty() ? rows : own;
  }

  static boolean isAcronym(String text) {
    return ACRONYM.matcher(text).matches();
  }

  private static boolean differInUmlaut(String one, String other) {
    return UMLAUT.matcher(one).find() != UMLAUT.matcher(other).find();
  }

  private static String bare(String form) {
    return form.replaceFirst("'?s$", "").toLowerCase(Locale.ROOT);
  }
}
