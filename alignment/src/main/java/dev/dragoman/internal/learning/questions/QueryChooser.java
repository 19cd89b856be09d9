package dev.dragoman.internal.learning.questions;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the queries of a log that may leave the site, the commonest and least sure first.
 *
 * @param intoSite null if there is no pack
 */
record QueryChooser(SiteVocabulary vocabulary, @Nullable Translator intoSite) {
  /** A rarer query may be one person's. */
  private static final int MIN_COUNT = 3;

  /** An e-mail address, or six digits in a row as in a telephone, card or order number. */
  private static final Pattern PERSONAL =
      Pattern.compile("(?iU)@|%40|[(\\[]at[)\\]]|\\d(?:[\\s\\p{Pd}./()_−ー]{0,3}\\d){5}");

  private static final int MAX_LENGTH = 200;

  /** What a query that the pack translates surely counts, beside 1 more for one that it cannot. */
  private static final double SURE = 0.25;

  /** A query as it is most often written, and how often it was asked in any way. */
  record Query(String text, long count) {}

  private record Scored(Query query, double worth) {}

  /** The log has the commonest first. */
  List<Query> choose(List<QueryLog.Entry> log) {
    Map<String, Query> merged = new LinkedHashMap<>();
    for (QueryLog.Entry entry : log) {
      String text = Cells.oneLine(entry.text());
      if (text.length() <= MAX_LENGTH
          && text.codePoints().anyMatch(Character::isLetter)
          && !PERSONAL.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).find()) {
        merged.merge(
            TaughtQueries.normalize(text),
            new Query(text, entry.count()),
            (first, next) -> new Query(first.text, first.count + next.count));
      }
    }
    return merged.values().stream()
        .filter(query -> query.count >= MIN_COUNT && !isInSitesLanguage(query.text))
        .map(query -> new Scored(query, query.count * (SURE + doubt(query.text))))
        .sorted(Comparator.comparingDouble(each -> -each.worth))
        .map(Scored::query)
        .toList();
  }

  /** The site has its words, and the pack knows one of them only in the site's language. */
  private boolean isInSitesLanguage(String query) {
    Translator into = intoSite;
    return into != null
        && vocabulary.has(query)
        && WordSplitter.of(into.target()).contentWords(query).stream()
            .anyMatch(word -> knows(into.reversed(), word.text()) && !knows(into, word.text()));
  }

  private static boolean knows(Translator translator, String word) {
    return !TermChooser.wholeTranslations(translator, word).isEmpty();
  }

  /** From 0 to 1: how unlikely it is that each word's best translation on the site is right. */
  private double doubt(String query) {
    if (intoSite == null) {
      return 1;
    }
    double sure = 1;
    for (Word word : WordSplitter.of(intoSite.source()).contentWords(query)) {
      if (Site.isWord(word)) {
        sure *=
            intoSite.translate(word).get(0).translations().stream()
                .filter(sense -> vocabulary.has(sense.text()))
                .findFirst()
                .map(Translation::weight)
                .orElse(0f);
      }
    }
    return 1 - sure;
  }
}
