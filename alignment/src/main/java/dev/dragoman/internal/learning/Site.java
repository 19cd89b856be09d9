package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.SpillingList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** The pages of one language, without the menus and footers that many of them share. */
public final class Site {
  /** A paragraph on this share of the pages, and on at least so many, tells none from another. */
  private static final double COMMON_SHARE = 0.2;

  private static final int LEAST_COMMON = 5;

  private final Language language;
  private final List<Page> pages;
  private final LongSet common;
  private @Nullable Map<String, Count> words;

  /** How a word is commonly written, and in how many places and pages it stands. */
  record Count(Word word, int occurrences, int pages) {}

  public Site(Language language, List<Page> pages) {
    this.language = language;
    this.pages = SpillingList.sorted(pages, Page::id);
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    pages.forEach(
        page ->
            page.paragraphs().stream()
                .mapToLong(Site::hash)
                .distinct()
                .forEach(hash -> counts.addTo(hash, 1)));
    double least = Math.max(LEAST_COMMON, COMMON_SHARE * pages.size());
    common =
        LongOpenHashSet.toSet(
            counts.keySet().longStream().filter(hash -> counts.get(hash) >= least));
  }

  /** Stands for a paragraph, since a site's text may not fit into the heap. */
  private static long hash(String paragraph) {
    return ((long) StringHelper.murmurhash3_x86_32(new BytesRef(paragraph), 0) << Integer.SIZE)
        | Integer.toUnsignedLong(paragraph.hashCode());
  }

  public Language language() {
    return language;
  }

  public List<Page> pages() {
    return pages;
  }

  List<String> paragraphs(Page page) {
    return page.paragraphs().stream()
        .filter(paragraph -> !common.contains(hash(paragraph)))
        .toList();
  }

  String text(Page page) {
    return String.join("\n\n", paragraphs(page));
  }

  /** The content words, by key. A paragraph that recurs counts once. */
  Map<String, Count> words() {
    if (words == null) {
      Map<String, Count> counts = new TreeMap<>();
      LongSet seen = new LongOpenHashSet();
      for (Page page : pages) {
        Set<String> onPage = new HashSet<>();
        for (String paragraph : paragraphs(page)) {
          for (Word word :
              seen.add(hash(paragraph))
                  ? WordSplitter.of(language).contentWords(paragraph)
                  : List.<Word>of()) {
            if (word.text().length() > 1
                ? word.text()
                    .chars()
                    .allMatch(
                        c ->
                            Character.isLetter(c)
                                || Character.getType(c) == Character.NON_SPACING_MARK
                                || Character.getType(c) == Character.COMBINING_SPACING_MARK)
                : Character.isIdeographic(word.text().charAt(0))) {
              counts.merge(
                  word.key(),
                  new Count(word, 1, onPage.add(word.key()) ? 1 : 0),
                  (old, next) -> new Count(old.word, old.occurrences + 1, old.pages + next.pages));
            }
          }
        }
      }
      words = counts;
    }
    return words;
  }
}
