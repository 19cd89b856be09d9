package dev.dragoman.internal.pivot;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Two tables joined through a pivot language (Utiyama and Isahara 2007): each of the four scores is
 * the sum, over the pivot phrases, of the product of the two legs' scores. A name that one leg
 * lacks passes through it. Joining a table to its own reverse gives paraphrases.
 */
public record PivotTable(TranslationTable first, TranslationTable second)
    implements TranslationTable {
  private static final Transliteration NO_SOUNDS = new Transliteration(List.of());
  private static final double LIKELY_STEP = 0.3;
  private static final Scores CERTAIN = new Scores(1, 1, 1, 1);

  @Override
  public Language source() {
    return first.source();
  }

  @Override
  public Language target() {
    return second.target();
  }

  @Override
  public List<TableRow> rows(Phrase phrase, double minOfBest) {
    List<TableRow> pivots = first.rows(phrase, minOfBest);
    Map<String, TableRow> joined = new TreeMap<>();
    for (TableRow pivot :
        pivots.isEmpty() ? unchanged(phrase.form(), first.target(), 1, false) : pivots) {
      Headword word = pivot.target();
      // A weak first step leaves room only for the best of the second.
      double share =
          pivots.isEmpty() ? 1 : pivot.scores().strength() / pivots.get(0).scores().strength();
      List<TableRow> onward =
          second.rows(new Phrase(word.key(), word.forms().get(0)), minOfBest / share);
      if (onward.isEmpty() && !pivots.isEmpty() && !source().equals(target())) {
        onward = unchanged(word.forms().get(0), target(), word.evidence(), pivot.learned());
      }
      for (TableRow row : onward) {
        joined.merge(
            row.target().key(),
            new TableRow(
                row.target(),
                pivot.scores().times(row.scores()),
                row.learned(),
                trustOf(pivot, row, share)),
            (a, b) ->
                new TableRow(
                    (a.scores().strength() >= b.scores().strength() ? a : b).target(),
                    a.scores().plus(b.scores()),
                    a.learned() && b.learned(),
                    a.trust().compareTo(b.trust()) >= 0 ? a.trust() : b.trust()));
      }
    }
    return joined.values().stream()
        .sorted(Comparator.comparingDouble(row -> -row.scores().strength()))
        .toList();
  }

  /** What was taught of one step counts for the way, if the other step is a likely one. */
  private static TableRow.Trust trustOf(TableRow pivot, TableRow onward, double shareOfPivot) {
    if (pivot.trust() == TableRow.Trust.SEEN_ONCE || onward.trust() == TableRow.Trust.SEEN_ONCE) {
      return TableRow.Trust.SEEN_ONCE;
    }
    return (onward.trust() == TableRow.Trust.TAUGHT && shareOfPivot >= LIKELY_STEP)
            || (pivot.trust() == TableRow.Trust.TAUGHT && onward.scores().forward() >= LIKELY_STEP)
        ? TableRow.Trust.TAUGHT
        : TableRow.Trust.USUAL;
  }

  /** A name as its own translation; nothing for other words. */
  private static List<TableRow> unchanged(
      String form, Language language, float evidence, boolean learned) {
    Phrase name = isName(form) ? Phrase.of(form, language) : null;
    return name == null
        ? List.of()
        : List.of(
            new TableRow(
                new Headword(name.key(), List.of(form), evidence),
                CERTAIN,
                learned,
                TableRow.Trust.USUAL));
  }

  static boolean isName(String form) {
    return Character.isUpperCase(form.codePointAt(0))
        && Character.isUpperCase(
            form.codePointAt(Math.min(form.length() - 1, form.lastIndexOf(' ') + 1)));
  }

  @Override
  public float evidence(String key) {
    return first.evidence(key);
  }

  @Override
  public boolean isLearned(String key) {
    return first.isLearned(key);
  }

  /** What the second step was taught of the first one's translation. */
  @Override
  public List<String> taughtQuery(String query) {
    return first.taughtQuery(query).stream()
        .flatMap(between -> second.taughtQuery(between).stream())
        .distinct()
        .toList();
  }

  @Override
  public boolean hasKeyStartingWith(String prefix) {
    return first.hasKeyStartingWith(prefix);
  }

  @Override
  public @Nullable Headword ceiling(String key) {
    return first.ceiling(key);
  }

  @Override
  public List<String> otherWords(String key, List<String> forms) {
    return first.otherWords(key, forms);
  }

  /** The rules of the one leg that changes the script. With two, there are none from end to end. */
  @Override
  public Transliteration sounds() {
    return first.sounds().isEmpty()
        ? second.sounds()
        : second.sounds().isEmpty() ? first.sounds() : NO_SOUNDS;
  }

  @Override
  public String identity() {
    return first.identity() + second.identity();
  }

  @Override
  public TranslationTable reversed() {
    return new PivotTable(second.reversed(), first.reversed());
  }
}
