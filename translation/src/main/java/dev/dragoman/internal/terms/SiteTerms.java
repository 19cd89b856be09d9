package dev.dragoman.internal.terms;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.text.WordLists;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The words and phrases of a text in one language that stand as terms of their own. */
public final class SiteTerms {
  private static final int MIN_PHRASE_COUNT = 2;

  /** What has this share of its occurrences inside one longer run is a piece of that. */
  private static final double MAX_NESTED = 0.8;

  private static final double MIN_STANDING_ALONE = 0.2;
  private static final int MAX_ABBREVIATION_LENGTH = 5;
  private static final int MIN_LETTERS_CUT = 3;
  private static final int MAX_LENGTH = 60;

  /** Words that have lost the space between them, and letters that are no word. */
  private static final Pattern NO_WORD =
      Pattern.compile(
          ".*\\p{Ll}\\p{Lu}.*|[\\p{IsLatin}\\p{IsHiragana}\\p{IsCyrillic}ー]{1,2}|[^\\p{IsHan}\\p{IsHangul}]");

  private final Language language;
  private final Chunker chunker;
  private final Set<String> lightWords;
  private final Object2IntOpenHashMap<String> counts = new Object2IntOpenHashMap<>();
  private final SortedMap<String, Usage> usages = new TreeMap<>();

  /**
   * A sentence or title, with the first page that has it and its number of copies. Those of one
   * page follow each other.
   */
  public record Text(String text, String page, boolean title, int copies) {}

  /**
   * A term.
   *
   * @param keys those of its content words
   * @param pages about how many have it
   * @param spread the same, but the copies of a sentence count less
   * @param repetition how often a page that has it does; a page repeats the words of its subject
   * @param titles how many titles have it
   * @param unity from 0 to 1, how surely it is a noun or a noun phrase
   */
  public record Term(
      String form,
      List<String> keys,
      String example,
      int pages,
      double spread,
      double repetition,
      double titles,
      double unity) {}

  /** How the text uses one sequence of keys. */
  private static final class Usage {
    final List<String> keys;
    final WrittenForms forms = new WrittenForms();
    String lastPage = "";
    int pages;
    int firstPages;
    double spread;
    int titles;
    int whole;
    int wholeTitles;
    int asNoun;
    int hyphenated;
    int dotted;
    int inOneLongerRun;

    Usage(List<String> keys) {
      this.keys = keys;
    }
  }

  private SiteTerms(Language language) {
    this.language = language;
    this.chunker = new Chunker(language, true);
    this.lightWords = Set.copyOf(WordLists.words("light-words-" + language + ".txt"));
  }

  /** The terms, in the order of their keys. */
  public static List<Term> of(Language language, List<Text> texts) {
    SiteTerms site = new SiteTerms(language);
    // Most runs occur once, so they are counted before anything else is kept of them.
    for (Text text : texts) {
      site.chunks(text).forEach(chunk -> site.counts.addTo(chunk.key(), 1));
    }
    for (Text text : texts) {
      site.chunks(text).forEach(chunk -> site.note(text, chunk));
    }
    return site.terms();
  }

  private List<Chunker.Chunk> chunks(Text text) {
    return chunker.chunks(text.text, WordSplitter.of(language).split(text.text));
  }

  private void note(Text text, Chunker.Chunk chunk) {
    String key = chunk.key();
    boolean wholeTitle = text.title && chunk.whole();
    if (chunk.keys().size() > 1 && counts.getInt(key) < MIN_PHRASE_COUNT && !wholeTitle) {
      return;
    }
    Usage usage = usages.computeIfAbsent(key, unused -> new Usage(chunk.keys()));
    if (usage.pages == 0 || !usage.lastPage.equals(text.page)) {
      usage.pages += text.copies;
      usage.firstPages++;
      usage.spread += Math.sqrt(text.copies);
    }
    usage.lastPage = text.page;
    usage.titles += text.title ? 1 : 0;
    usage.whole += chunk.whole() ? 1 : 0;
    usage.wholeTitles += wholeTitle ? 1 : 0;
    usage.asNoun += chunk.noun() || wholeTitle ? 1 : 0;
    usage.dotted += text.text.startsWith(".", chunk.end()) ? 1 : 0;
    if (text.text.startsWith("-", chunk.end()) || text.text.startsWith("-", chunk.start() - 1)) {
      usage.hyphenated++;
    } else {
      usage.forms.add(text.text, chunk.start(), chunk.end());
    }
  }

  private List<Term> terms() {
    usages.forEach(
        (key, usage) -> {
          int size = usage.keys.size();
          for (int from = 0; size > 1 && from < 2; from++) {
            Usage part = usages.get(Chunker.keyOf(usage.keys.subList(from, from + size - 1)));
            if (part != null) {
              part.inOneLongerRun = Math.max(part.inOneLongerRun, counts.getInt(key));
            }
          }
        });
    List<Term> terms = new ArrayList<>();
    usages.forEach(
        (key, usage) -> {
          int count = counts.getInt(key);
          for (WrittenForms.Form form : usage.forms.plainest(usage.keys.size() == 1)) {
            if (!isFragment(usage, form.text(), count)) {
              terms.add(
                  new Term(
                      form.text(),
                      usage.keys,
                      form.example(),
                      (int) Math.ceil(form.share() * usage.pages),
                      form.share() * usage.spread,
                      (double) count / usage.firstPages,
                      form.share() * usage.titles,
                      unity(usage, count)));
            }
          }
        });
    return terms;
  }

  private boolean isFragment(Usage usage, String form, int count) {
    boolean unspaced = Scripts.isUnspaced(form.codePointAt(0));
    // A segmenter's pieces need not be words, but what stands between spaces is one.
    boolean piece =
        (usage.keys.size() > 1 || unspaced)
            && usage.wholeTitles == 0
            && (usage.inOneLongerRun > MAX_NESTED * count || (count == 1 && usage.whole == 0));
    return piece
        || form.length() > MAX_LENGTH
        || NO_WORD.matcher(form).matches()
        || usage.keys.stream()
            .limit(Math.max(1, usage.keys.size() - 1))
            .anyMatch(lightWords::contains)
        || (form.length() == 1 && usage.whole < MIN_STANDING_ALONE * count)
        || count - usage.hyphenated < MIN_STANDING_ALONE * count
        || (unspaced ? endsInParticle(usage, form, count) : isAbbreviation(usage, form, count))
        || isTwoNouns(usage, form);
  }

  /** It has a full stop after it, and is short or the beginning of a much longer word. */
  private boolean isAbbreviation(Usage usage, String form, int count) {
    String key = Chunker.keyOf(usage.keys);
    return usage.dotted > MAX_NESTED * count
        && (form.length() <= MAX_ABBREVIATION_LENGTH
            || usages.subMap(key, key + Character.MAX_VALUE).values().stream()
                .anyMatch(other -> other.keys.get(0).length() >= form.length() + MIN_LETTERS_CUT));
  }

  /** A segmenter may join a word with the particle after it. */
  private boolean endsInParticle(Usage usage, String form, int count) {
    int last = form.codePointBefore(form.length());
    return usage.wholeTitles == 0
        && Character.isIdeographic(last)
        && usage.whole < MAX_NESTED * count
        && WordSplitter.of(language).contentWords(Character.toString(last)).isEmpty();
  }

  /** A language that joins its compounds has these only where two cells or lines have met. */
  private boolean isTwoNouns(Usage usage, String form) {
    return language.capitalizesNouns()
        && usage.wholeTitles == 0
        && form.matches("\\p{Lu}\\p{Ll}+ \\p{Lu}.*");
  }

  private double unity(Usage usage, int count) {
    if (usage.keys.size() == 1) {
      return chunker.knowsNouns() ? (double) usage.asNoun / count : 1;
    }
    // Words that seldom stand without each other are one term.
    int rarest = usage.keys.stream().mapToInt(counts::getInt).min().orElse(count);
    double cohesion = Math.sqrt((double) count / Math.max(count, rarest));
    double bounded =
        (double) (chunker.knowsNouns() ? Math.min(usage.asNoun, usage.whole) : usage.whole) / count;
    return Math.sqrt(bounded) * (usage.wholeTitles > 0 ? Math.sqrt(cohesion) : cohesion);
  }
}
