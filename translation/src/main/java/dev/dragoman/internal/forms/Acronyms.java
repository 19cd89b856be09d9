package dev.dragoman.internal.forms;

import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells acronyms from words. */
public final class Acronyms {
  private static final int MAX_LENGTH = 5;
  private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{2," + MAX_LENGTH + "}");
  private static final double MIN_STRENGTH_OF_BEST = 0.02;

  private Acronyms() {}

  /** Whether a key is short enough to be that of an acronym. */
  public static boolean mayHaveKey(String key) {
    return key.length() <= MAX_LENGTH && !Scripts.isUnspaced(key.charAt(0));
  }

  /** Where an acronym and a word share a stem, as LED and Leder do, the rows of the one typed. */
  public static List<TableRow> ownRows(Phrase word, List<TableRow> rows, TranslationTable table) {
    Headword listed = table.ceiling(word.key());
    String typed = word.form();
    // An acronym is told from all other forms, and any other form only from acronyms.
    Predicate<String> isOther =
        form ->
            (isAcronym(form) || isAcronym(typed))
                && !form.equalsIgnoreCase(typed)
                && !bare(form).equals(bare(typed));
    if (listed == null
        || !listed.forms().contains(typed)
        || listed.forms().stream().noneMatch(isOther)) {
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

  private static String bare(String form) {
    return form.replaceFirst("'?s$", "").toLowerCase(Locale.ROOT);
  }
}
