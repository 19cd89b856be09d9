package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.collections.Boilerplate;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.SpillingList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pages of one language, without the menus and footers that many of them share. */
public final class Site {

  private final Language language;
  private final List<Page> pages;
  private final Boilerplate boilerplate = new Boilerplate();
  private @Nullable Map<String, Count> words;

  /** How a word is commonly written, and in how many places and pages it stands. */
  public record Count(Word word, int occurrences, int pages) {}

  public Site(Language language, List<Page> pages) {
    this.language = language;
    this.pages = SpillingList.sorted(pages, Page::id);
    pages.forEach(page -> boilerplate.addPage(page.paragraphs()));
    boilerplate.trim();
  }

  public Language language() {
    return language;
  }

  public List<Page> pages() {
    return pages;
  }

  List<String> paragraphs(Page page) {
    return boilerplate.without(page.paragraphs());
  }

  /** The page with this id, without what it shares with others. */
  Page ownText(String id) {
    Page page =
        pages.get(
            Collections.binarySearch(SpillingList.view(pages.size(), i -> pages.get(i).id()), id));
    return new Page(id, page.title(), text(page), Map.of());
  }

  String text(Page page) {
    return String.join("\n\n", paragraphs(page));
  }

  /** The different sentences, or paragraphs, of the site. */
  public List<Sampler.Unit> units(boolean whole) {
    SentenceSplitter splitter = new SentenceSplitter(language);
    Map<String, Sampler.Unit> units = new LinkedHashMap<>();
    for (Page page : pages) {
      for (String paragraph : paragraphs(page)) {
        for (String text :
            whole
                ? List.of(paragraph)
                : splitter.split(paragraph).stream().map(Sentence::text).toList()) {
          units.merge(
              Cells.oneLine(text),
              new Sampler.Unit(
                  Cells.oneLine(text), page.id(), paragraph.equals(page.title().strip()), 1),
              (old, next) ->
                  new Sampler.Unit(
                      old.text(),
                      (!old.title() && next.title() ? next : old).page(),
                      old.title() || next.title(),
                      old.copies() + 1));
        }
      }
    }
    return List.copyOf(units.values());
  }

  /** Whether it is a word rather than a number, a code or a letter. */
  public static boolean isWord(Word word) {
    return word.text().length() > 1
        ? word.text()
            .chars()
            .allMatch(
                c ->
                    Character.isLetter(c)
                        || Character.getType(c) == Character.NON_SPACING_MARK
                        || Character.getType(c) == Character.COMBINING_SPACING_MARK)
        : Character.isIdeographic(word.text().charAt(0));
  }

  /** The content words, by key. A paragraph that recurs counts once. */
  public Map<String, Count> words() {
    if (words == null) {
      Map<String, Count> counts = new TreeMap<>();
      LongSet seen = new LongOpenHashSet();
      for (Page page : pages) {
        Set<String> onPage = new HashSet<>();
        for (String paragraph : paragraphs(page)) {
          if (!seen.add(Boilerplate.hash(paragraph))) {
            continue;
          }
          for (Word word : WordSplitter.of(language).contentWords(paragraph)) {
            if (isWord(word)) {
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
