package dev.dragoman.analysis;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.dragoman.internal.text.WordLists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts raw text into sentences: by Unicode's rules, except after abbreviations, initials, ordinals
 * and the numbers of headings, and inside short brackets. Thread-safe.
 */
public final class SentenceSplitter {
  /** Lines between these lengths that stop in mid-sentence were wrapped by an editor. */
  private static final int MIN_WRAPPED_LENGTH = 40;

  private static final int MAX_WRAPPED_LENGTH = 120;
  private static final int MAX_BRACKET_LENGTH = 80;
  private static final int MAX_ABBREVIATION_LENGTH = 12;
  private static final String TERMINALS = ".!?。！？؟…\"”»」』";
  private static final Pattern INITIALS = Pattern.compile("(\\p{L}\\.-?)*\\p{L}");

  private static final Pattern INDENT = Pattern.compile("^\\h++|(?<!\\h)\\h++$");
  private static final Pattern NOTE_MARK = Pattern.compile("\\[\\d{1,3}]\\s*");
  private static final Pattern HEADING_NUMBER =
      Pattern.compile("(\\p{Lu}\\p{Ll}{2,12}\\h)?(\\d{1,2}|[A-Z])(\\.\\d{1,2}){0,5}\\.\\h*");
  private static final Pattern ABBREVIATED =
      Pattern.compile("(?<![\\p{L}./-])(\\p{L}{2,5})\\. \\p{Ll}");
  private static final Pattern UNABBREVIATED =
      Pattern.compile("(?<!\\p{L})\\p{L}{2,5}(?![\\p{L}.])");
  private static final int MIN_ABBREVIATED = 2;
  private static final Set<String> ORDINALS_WITH_STOPS =
      Set.of("de", "cs", "sk", "sl", "hr", "hu", "da", "no", "fi", "et", "lv", "tr");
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
    Set<String> learned = abbreviationsIn(text);
    for (String paragraph : paragraphs(text)) {
      breaks.setText(withUsualMarks(paragraph));
      int start = 0;
      for (int end; (end = breaks.next()) != BreakIterator.DONE; ) {
        // An opening quotation mark right after a full stop belongs to the next sentence.
        int cut =
            end < paragraph.length()
                    && "「『“（《".indexOf(paragraph.charAt(end - 1)) >= 0
                    && language.code().matches("ja|zh")
                ? end - 1
                : end;
        Matcher note =
            NOTE_MARK.matcher(paragraph).region(Math.max(0, cut - 1), paragraph.length());
        cut = note.lookingAt() ? note.end() : cut;
        if (cut > start
            && (cut == paragraph.length() || isBoundary(paragraph, start, cut, learned))
            && !paragraph.substring(start, cut).isBlank()) {
          sentences.add(new Sentence(paragraph.substring(start, cut).strip(), start == 0));
          start = cut;
        }
      }
    }
    return sentences;
  }

  /** Greek asks with a semicolon, and people type a colon for the Armenian full stop. */
  private String withUsualMarks(String paragraph) {
    return switch (language.code()) {
      case "el" -> paragraph.replaceAll("(?<=\\p{IsGreek}[»\")]?)[;\u037E](?=\\s|$)", "?");
      case "hy" -> paragraph.replaceAll("(?<=[\\p{IsArmenian}\\d][»\")]?):(?=\\s|$)", "։");
      default -> paragraph;
    };
  }

  /**
   * The short words that the text never has without a full stop, and goes on after in a small
   * letter.
   */
  private static Set<String> abbreviationsIn(String text) {
    Map<String, Integer> counts = new HashMap<>();
    ABBREVIATED
        .matcher(text)
        .results()
        .forEach(found -> counts.merge(found.group(1).toLowerCase(Locale.ROOT), 1, Integer::sum));
    counts.values().removeIf(count -> count < MIN_ABBREVIATED);
    if (!counts.isEmpty()) {
      UNABBREVIATED
          .matcher(text)
          .results()
          .forEach(found -> counts.remove(found.group().toLowerCase(Locale.ROOT)));
      // Some, such as etc., also end sentences.
      counts
          .keySet()
          .removeIf(
              word ->
                  Pattern.compile("(?mi)\\b" + word + "\\.[)\\s]*?(\\n\\n|\\z)")
                      .matcher(text)
                      .find());
    }
    return counts.keySet();
  }

  private static List<String> paragraphs(String text) {
    List<String> paragraphs = new ArrayList<>();
    StringBuilder paragraph = new StringBuilder();
    List<String> lines =
        text.lines().map(line -> INDENT.matcher(line).replaceAll("").strip()).toList();
    // Where empty lines part the paragraphs and no line is long, no other line end does.
    boolean wrapped =
        lines.stream().allMatch(line -> line.length() <= MAX_WRAPPED_LENGTH)
            && String.join("\n", lines).strip().contains("\n\n");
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
    boolean full = width >= MIN_WRAPPED_LENGTH && width <= MAX_WRAPPED_LENGTH;
    return (open && Character.isLowerCase(next.charAt(0))) || (full && (open || wrapped));
  }

  private boolean isBoundary(String text, int start, int end, Set<String> learned) {
    String before = text.substring(Math.max(start, end - MAX_BRACKET_LENGTH), end).stripTrailing();
    String after = text.substring(end, Math.min(text.length(), end + MAX_BRACKET_LENGTH));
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
    boolean number =
        (word.matches("\\d{1,2}") && ORDINALS_WITH_STOPS.contains(language.code()))
            || (start == 0
                && HEADING_NUMBER.matcher(text).region(0, end).matches()
                && (wordStart == 0
                    || TERMINALS.indexOf(text.charAt(text.length() - 1)) < 0
                    || text.endsWith("?")));
    boolean initials =
        word.length() <= MAX_ABBREVIATION_LENGTH
            && INITIALS.matcher(word).matches()
            && !word.equals("I")
            // After a number it is a unit, such as the Polish r. for the year.
            && !before.matches(".*\\d\\h\\p{Ll}\\.");
    boolean numbered = word.equalsIgnoreCase("no") && Character.isDigit(after.charAt(0));
    return !(number
        || initials
        || numbered
        || abbreviations.contains(word.toLowerCase(Locale.ROOT))
        || learned.contains(word.toLowerCase(Locale.ROOT)));
  }
}
