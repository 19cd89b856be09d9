package dev.dragoman.internal.syntax;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.plan.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.search.BooleanClause.Occur;
import org.jspecify.annotations.Nullable;

/**
 * Reads edismax's syntax: {@code +} and {@code -}, AND, OR and NOT, quotes, parentheses, boosts and
 * {@code field:value}. Whatever does not parse is text, so there are no errors.
 */
public final class QuerySyntax {
  /** Parentheses nested deeper than this are punctuation. */
  private static final int MAX_DEPTH = 20;

  private static final Pattern FIELD = Pattern.compile("([\\p{L}_*][\\w.-]{0,255}):(?=\\S)");
  private static final Pattern SUFFIX =
      Pattern.compile("(?:~(\\d{0,4}))?(?:\\^(\\d{1,6}(?:\\.\\d{1,6})?))?");
  private static final Pattern WORD_BOOST = Pattern.compile("\\^(\\d{1,6}(?:\\.\\d{1,6})?)$");
  private static final Pattern PREFIX = Pattern.compile("\\p{L}+\\*");
  private static final String QUOTES = "\"“”„";

  /** Stands for a space that was typed after a backslash, and so does not end a token. */
  public static final char ESCAPED_SPACE = '\u2007';

  /** A part of a query. */
  public sealed interface Node {}

  /** Words in a row, which may make phrases. */
  public record Text(String text) implements Node {
    public Text {
      // Tokenizers keep "note:this" whole, but a colon that names no field is punctuation.
      text = text.indexOf(':') < 0 ? text : text.replaceAll("(?<=\\p{L}):(?!in(nen)?\\b)", " ");
    }
  }

  /** The beginning of a word, which was typed with a star. */
  public record Prefix(String text) implements Node {}

  /** Words in quotation marks, and how far they may stand apart. */
  public record Quoted(String text, int slop) implements Node {}

  /** What is searched as it stands, such as a {@code field:value}. */
  public record Untranslated(Plan plan) implements Node {}

  /** Clauses in parentheses, and whether all their hits get one score. */
  public record Nested(List<Clause> clauses, boolean constant) implements Node {}

  /**
   * A node in its place.
   *
   * @param occur its operator, or null where none was typed
   * @param fields where its words are searched, with boosts, or null for the usual fields
   */
  public record Clause(
      Node node, @Nullable Occur occur, float boost, @Nullable Map<String, Float> fields) {
    public Clause(Node node, @Nullable Occur occur, float boost) {
      this(node, occur, boost, null);
    }

    Clause or(Occur fallback) {
      return occur == null ? new Clause(node, fallback, boost, fields) : this;
    }

    public boolean isPlainText() {
      return node instanceof Text && occur == null && boost == 1;
    }
  }

  private final String text;
  private final Predicate<String> isField;
  private final int[] closers;
  private int at;

  private QuerySyntax(String text, Predicate<String> isField) {
    this.text = text;
    this.isField = isField;
    this.closers = findClosers(text);
  }

  public static List<Clause> parse(String text, Predicate<String> isField) {
    return new QuerySyntax(text, isField).clauses(text.length());
  }

  /** Refuses a query with more characters than the limit. */
  public static void checkLength(String text, int limit) {
    if (text.length() > limit) {
      throw new BadInputException(
          "The query has " + text.length() + " characters; the limit is " + limit + ".");
    }
  }

  /** A text as words alone, with no operators. */
  public static List<Clause> plain(String text) {
    return List.of(new Clause(new Text(text), null, 1));
  }

  /**
   * What was typed, without operators and {@code field:value}, which say nothing of its language.
   */
  public static String wordsOf(List<Clause> clauses) {
    StringJoiner words = new StringJoiner(" ");
    for (Clause clause : clauses) {
      if (clause.node instanceof Text plain) {
        words.add(plain.text);
      } else if (clause.node instanceof Prefix prefix) {
        words.add(prefix.text);
      } else if (clause.node instanceof Quoted quoted) {
        words.add(quoted.text);
      } else if (clause.node instanceof Nested nested) {
        words.add(wordsOf(nested.clauses));
      }
    }
    return words.toString();
  }

  /** For each quote or parenthesis that opens and is closed, where it is closed; else 0. */
  private static int[] findClosers(String text) {
    int[] closers = new int[text.length() + 1];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (QUOTES.indexOf(c) >= 0) {
        int end = i + 1;
        while (end < text.length()
            && (QUOTES.indexOf(text.charAt(end)) < 0 || text.charAt(end - 1) == '\\')) {
          end++;
        }
        if (end < text.length()) {
          closers[i] = end;
          i = end;
        }
      } else if (c == '(') {
        open.push(i);
      } else if (c == ')' && !open.isEmpty()) {
        int start = open.pop();
        closers[start] = open.size() < MAX_DEPTH ? i : 0;
      }
    }
    return closers;
  }

  private List<Clause> clauses(int end) {
    List<Clause> clauses = new ArrayList<>();
    Occur joined = null;
    boolean negated = false;
    while (at < end) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      String word = text.substring(at, wordEnd(at, Math.min(end, at + 4)));
      word = word.indexOf('(') > 0 ? word.substring(0, word.indexOf('(')) : word;
      if (word.equals("AND") || word.equals("&&") || word.equals("OR") || word.equals("||")) {
        joined = word.equals("OR") || word.equals("||") ? Occur.SHOULD : Occur.MUST;
        if (!clauses.isEmpty()) {
          clauses.add(clauses.remove(clauses.size() - 1).or(joined));
        }
        at += word.length();
      } else if (word.equals("NOT")) {
        negated = true;
        at += word.length();
      } else {
        Clause clause = clause(end);
        clause = negated ? clause.or(Occur.MUST_NOT) : clause;
        clauses.add(joined == null ? clause : clause.or(joined));
        joined = null;
        negated = false;
      }
    }
    return joinPlainText(clauses);
  }

  /** Joins each run of plain words for the same fields, so that its phrases can be found. */
  public static List<Clause> joinPlainText(List<Clause> clauses) {
    List<Clause> joined = new ArrayList<>();
    for (int i = 0; i < clauses.size(); ) {
      StringJoiner run = new StringJoiner(" ");
      int start = i;
      for (;
          i < clauses.size()
              && clauses.get(i).isPlainText()
              && Objects.equals(clauses.get(i).fields, clauses.get(start).fields);
          i++) {
        run.add(((Text) clauses.get(i).node).text);
      }
      joined.add(
          i > start
              ? new Clause(new Text(run.toString()), null, 1, clauses.get(start).fields)
              : clauses.get(i++));
    }
    return joined;
  }

  private Clause clause(int end) {
    Occur occur = null;
    char sign = text.charAt(at);
    if ((sign == '+' || sign == '-' || sign == '!')
        && at + 1 < end
        && !Character.isWhitespace(text.charAt(at + 1))) {
      occur = sign == '+' ? Occur.MUST : Occur.MUST_NOT;
      at++;
    }
    int start = at;
    Matcher field = FIELD.matcher(text).region(at, end);
    if (field.lookingAt() && isField.test(field.group(1))) {
      at = valueEnd(field.end(), end);
      return new Clause(
          new Untranslated(new Plan.Fielded(field.group(1), text.substring(start, at))), occur, 1);
    }
    int closer = closers[at];
    if (closer == 0) {
      at = wordEnd(at, end);
      String word = text.substring(start, at);
      Matcher boost = WORD_BOOST.matcher(word);
      return boost.find()
          ? new Clause(
              nodeOf(word.substring(0, boost.start())), occur, Float.parseFloat(boost.group(1)))
          : new Clause(nodeOf(word), occur, 1);
    }
    at++;
    List<Clause> nested = text.charAt(start) == '(' ? clauses(closer) : null;
    Matcher suffix = SUFFIX.matcher(text).region(closer + 1, end);
    at = suffix.lookingAt() ? suffix.end() : closer + 1;
    int slop =
        suffix.group(1) == null || suffix.group(1).isEmpty()
            ? 0
            : Integer.parseInt(suffix.group(1));
    Node node =
        nested != null
            ? new Nested(nested, false)
            : new Quoted(text.substring(start + 1, closer), slop);
    return new Clause(node, occur, suffix.group(2) == null ? 1 : Float.parseFloat(suffix.group(2)));
  }

  private static Node nodeOf(String word) {
    return PREFIX.matcher(word).matches()
        ? new Prefix(word.substring(0, word.length() - 1))
        : new Text(word);
  }

  private int valueEnd(int start, int end) {
    int last = Math.max(start, closers[start]);
    if (text.charAt(start) == '[' || text.charAt(start) == '{') {
      int bracket = start;
      while (bracket < end && text.charAt(bracket) != ']' && text.charAt(bracket) != '}') {
        bracket++;
      }
      last = bracket < end ? bracket : start;
    }
    return wordEnd(last, end);
  }

  /** A word ends at white space that is not escaped, or where a quotation begins. */
  private int wordEnd(int start, int end) {
    int i = start;
    while (i < end
        && !Character.isWhitespace(text.charAt(i))
        && (i == start || closers[i] == 0 || text.charAt(i) == '(')) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(i, end);
  }
}
