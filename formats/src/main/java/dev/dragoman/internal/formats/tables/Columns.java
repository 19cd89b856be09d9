package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Which columns of a table hold what; -1 where there is none.
 *
 * @param first the text in the pair's first language, unless the row says otherwise
 * @param firstLanguage the code of that text's language
 */
public record Columns(int first, int second, int weight, int firstLanguage, int secondLanguage) {
  /** The first column with a wanted name, or -1. */
  public static int indexOf(List<String> names, Predicate<String> wanted) {
    return IntStream.range(0, names.size())
        .filter(i -> wanted.test(names.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** The cell of a column, or "" if the row is shorter. */
  public static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  /** The row's texts in the order of the pair; none if it says that it is in other languages. */
  public List<String> sides(Table.Row row, LanguagePair pair) {
    if (isIn(row, pair)) {
      return List.of(row.cell(first), row.cell(second));
    }
    return isIn(row, pair.reversed()) ? List.of(row.cell(second), row.cell(first)) : List.of();
  }

  private boolean isIn(Table.Row row, LanguagePair pair) {
    return names(row.cell(firstLanguage), pair.first())
        && names(row.cell(secondLanguage), pair.second());
  }

  private static boolean names(String cell, Language language) {
    return cell.isEmpty() || Header.languageOf(cell).equals(Optional.of(language));
  }
}
