package dev.dragoman.analysis;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.dragoman.internal.text.WordLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Cuts raw text into sentences: by Unicode's rules, except after abbreviations, initials and German
 * ordinals, and inside short brackets. Thread-safe.
 */
public final class SentenceSplitter {
  /** Lines between these lengths that stop in mid-sentence were wrapped by an editor. */
  private static final int SHORTEST_WRAPPED = 40;

  private static final int LONGEST_WRAPPED = 120;
  private static final int LONGEST_BRACKET = 80;
  private static final int LONGEST_ABBREVIATION = 12;
  private static final String TERMINALS = ".!?。！？؟…\"”»」』";
  private static final Pattern INITIALS = Pattern.compile("(\\p{L}\\.-?)*\\p{L}");

  private final Language language;
  private final Set<String> abbreviations;

  public SentenceSplitter(Language language) {
    this.language = language;
    this.abbreviations = Set.copyOf(WordLists.words("abbreviations-" + language + ".txt"));
  }

  /** The sentences of the text, in order. Only white space is lost. */
  public List<Sentence> split(String text) {
    List<Sentence> sentences = new ArrayList<>();
    BreakIterator breaks = BreakIterator.getSentenceInstance(ULocale.ROOT);
    for (String paragraph : paragraphs(text)) {
      breaks.setText(paragraph);
      int start = 0;
      for (int end; (end = breaks.next()) != BreakIterator.DONE; ) {
        // An opening quotation mark right after a full stop belongs to the next sentence.
        int cut =
            end < paragraph.length()
                    && "「『“（《".indexOf(paragraph.charAt(end - 1)) >= 0
                    && language.code().matches("ja|zh")
                ? end - 1
                : end;
        if ((cut == paragraph.length() || isBoundary(paragraph, start, cut))
            && !paragraph.substring(start, cut).isBlank()) {
          sentences.add(new Sentence(paragraph.substring(start, cut).strip(), start == 0));
          start = cut;
        }
      }
    }
    return sentences;
  }

  private static List<String> paragraphs(String text) {
    List<String> paragraphs = new ArrayList<>();
    StringBuilder paragraph = new StringBuilder();
    List<String> lines = text.lines().map(String::strip).toList();
    // Where empty lines part the paragraphs and no line is long, no other line end does.
    boolean wrapped =
        lines.stream().allMatch(line -> line.length() <= LONGEST_WRAPPED)
            && text.strip().lines().anyMatch(String::isBlank);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
      paragraph.append(line);
      if (!line.isEmpty() && !next.isEmpty() && runsOn(line, next, wrapped)) {
        paragraph.append(line.charAt(line.length() - 1) >= '、' && next.charAt(0) >= '、' ? "" : " ");
      } else if (!line.isEmpty()) {
        paragraphs.add(paragraph.toString());
        paragraph.setLength(0);
      }
    }
    return paragraphs;
  }

  private static boolean runsOn(String line, String next, boolean wrapped) {
    boolean open = TERMINALS.indexOf(line.charAt(line.length() - 1)) < 0;
    int width = line.chars().map(c -> c >= '、' ? 2 : 1).sum();
    boolean full = width >= SHORTEST_WRAPPED && width <= LONGEST_WRAPPED;
    return (open && Character.isLowerCase(next.charAt(0))) || (full && (open || wrapped));
  }

  private boolean isBoundary(String text, int start, int end) {
    String before = text.substring(Math.max(start, end - LONGEST_BRACKET), end).stripTrailing();
    String after = text.substring(end, Math.min(text.length(), end + LONGEST_BRACKET));
    for (String pair : List.of("()", "（）", "「」", "『』", "《》")) {
      if (before.lastIndexOf(pair.charAt(0)) > before.lastIndexOf(pair.charAt(1))
          && after.indexOf(pair.charAt(1)) >= 0) {
        return false;
      }
    }
    // A quotation that ends in ? or ! is often followed by who said it.
    if (Character.isLowerCase(after.codePointAt(0))
        || (after.startsWith("と") && before.endsWith("」"))) {
      return false;
    }
    if (!before.endsWith(".")) {
      return true;
    }
    int wordStart = before.length() - 1;
    while (wordStart > 0
        && (Character.isLetterOrDigit(before.charAt(wordStart - 1))
            || ".-'’".indexOf(before.charAt(wordStart - 1)) >= 0)) {
      wordStart--;
    }
    String word = before.substring(wordStart, before.length() - 1);
    boolean number = word.matches("\\d{1,2}") && (wordStart == 0 || language.code().equals("de"));
    boolean initials =
        word.length() <= LONGEST_ABBREVIATION
            && INITIALS.matcher(word).matches()
            && !word.equals("I");
    boolean numbered = word.equalsIgnoreCase("no") && Character.isDigit(after.charAt(0));
    return !(number
        || initials
        || numbered
        || abbreviations.contains(word.toLowerCase(Locale.ROOT)));
  }
}
