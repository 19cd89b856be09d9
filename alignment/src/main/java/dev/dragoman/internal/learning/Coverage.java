package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much of a site's running text in one language a pack can translate.
 *
 * @param newTerms the most used words whose first translation is new
 * @param unknown the most used words that have none, each with its count
 */
public record Coverage(
    Language language, double before, double after, List<Term> newTerms, List<Term> unknown) {
  private static final int LISTED = 30;

  /** A translation that is new to the pack is shown if it has this share of the word's weight. */
  private static final double SURE = 0.4;

  /** A word, its first translation or "", and how often the site has it. */
  public record Term(String word, String translation, int occurrences) {}

  static Coverage of(Site site, @Nullable Pack old, Pack learned) {
    long[] covered = new long[2];
    long all = 0;
    List<Term> newTerms = new ArrayList<>();
    List<Term> unknown = new ArrayList<>();
    for (Site.Count count :
        site.words().values().stream()
            .sorted(Comparator.comparingInt(each -> -each.occurrences()))
            .toList()) {
      List<Translation> before = translations(old, site, count.word());
      List<Translation> after = translations(learned, site, count.word());
      all += count.occurrences();
      covered[0] += before.isEmpty() ? 0 : count.occurrences();
      covered[1] += after.isEmpty() ? 0 : count.occurrences();
      String word = count.word().text();
      if (after.isEmpty() && unknown.size() < LISTED) {
        unknown.add(new Term(word, "", count.occurrences()));
      } else if (!after.isEmpty()
          && newTerms.size() < LISTED
          && after.get(0).weight() >= SURE
          && !after.get(0).text().equalsIgnoreCase(word)
          && before.stream().limit(2).noneMatch(each -> each.key().equals(after.get(0).key()))) {
        newTerms.add(new Term(word, after.get(0).text(), count.occurrences()));
      }
    }
    return new Coverage(
        site.language(),
        (double) covered[0] / Math.max(1, all),
        (double) covered[1] / Math.max(1, all),
        newTerms,
        unknown);
  }

  private static List<Translation> translations(@Nullable Pack pack, Site site, Word word) {
    return pack == null
        ? List.of()
        : pack.translator(site.language()).translate(word).get(0).translations();
  }
}
