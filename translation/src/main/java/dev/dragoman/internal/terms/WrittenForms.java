package dev.dragoman.internal.terms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a text writes one term, each with its best example. */
final class WrittenForms {
  /** A shorter form that has this share of the commonest one's count is the uninflected one. */
  private static final double MIN_SHARE = 0.2;

  /**
   * Forms whose endings differ in more letters are different words, which the stemmer has joined.
   */
  private static final int MAX_INFLECTION = 3;

  private static final int EXAMPLE_LENGTH = 120;

  /** An article or preposition that is written onto the next word, as in "l'article". */
  private static final Pattern ELIDED =
      Pattern.compile("(?iu)(\\p{L}|qu|\\p{L}{1,4}ll|un)['’](?=\\p{L}{2})");

  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  private final Map<String, Written> byText = new TreeMap<>();

  /**
   * A form, a piece of a sentence that has it, and the share of all occurrences that are its
   * word's.
   */
  record Form(String text, String example, double share) {}

  private static final class Written {
    int count;
    int dotted;

    /** Only inside a sentence does a capital belong to the word. */
    int inside;

    String sentence = "";
    int start;
  }

  void add(String sentence, int start, int end) {
    Matcher elided = ELIDED.matcher(sentence).region(start, end);
    Written form =
        byText.computeIfAbsent(
            sentence.substring(elided.lookingAt() ? elided.end() : start, end),
            unused -> new Written());
    form.count++;
    form.dotted += sentence.startsWith(".", end) ? 1 : 0;
    form.inside += start > 0 ? 1 : 0;
    if (form.count == 1 || misfit(sentence) < misfit(form.sentence)) {
      form.sentence = sentence;
      form.start = start;
    }
  }

  /** The best example is the longest sentence that need not be cut. */
  private static int misfit(String sentence) {
    return sentence.length() <= EXAMPLE_LENGTH
        ? EXAMPLE_LENGTH - sentence.length()
        : Math.min(EXAMPLE_LENGTH * 3 / 4, sentence.length() - EXAMPLE_LENGTH / 2);
  }

  /**
   * The form that a dictionary would list. With {@code apart}, one for each different word, such as
   * "élection" and "électeur"; the commonest first.
   */
  List<Form> plainest(boolean apart) {
    Map<String, Integer> counts = new TreeMap<>();
    byText.forEach((text, form) -> counts.merge(lower(text), form.count, Integer::sum));
    // An abbreviation may have the key of its word, and would be its shortest form.
    byText.forEach(
        (text, form) -> {
          if (form.dotted == form.count
              && byText.keySet().stream()
                  .anyMatch(
                      other ->
                          other.startsWith(text)
                              && other.length() >= text.length() + MAX_INFLECTION)) {
            counts.remove(lower(text));
          }
        });
    double all = counts.values().stream().mapToInt(Integer::intValue).sum();
    List<Form> forms = new ArrayList<>();
    while (!counts.isEmpty()) {
      Map.Entry<String, Integer> commonest =
          Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
      Map<String, Integer> word = new TreeMap<>(counts);
      word.keySet().removeIf(text -> apart && !isInflection(text, commonest.getKey()));
      Map.Entry<String, Written> plainest =
          byText.entrySet().stream()
              .filter(
                  form ->
                      word.getOrDefault(lower(form.getKey()), 0)
                          >= MIN_SHARE * commonest.getValue())
              .min(
                  Comparator.comparingInt(
                          (Map.Entry<String, Written> form) -> form.getKey().length())
                      .thenComparingInt(form -> -form.getValue().inside)
                      .thenComparingInt(form -> -form.getValue().count))
              .orElseThrow();
      forms.add(
          new Form(
              plainest.getKey(),
              example(plainest.getValue(), plainest.getKey().length()),
              word.values().stream().mapToInt(Integer::intValue).sum() / all));
      counts.keySet().removeAll(word.keySet());
    }
    return forms;
  }

  private static boolean isInflection(String one, String other) {
    String first = withoutMarks(one);
    String second = withoutMarks(other);
    int shared = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    return shared < 0 || first.length() + second.length() - 2 * shared <= MAX_INFLECTION;
  }

  private static String withoutMarks(String text) {
    return MARKS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .replace("ß", "ss");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The sentence, or the part of it around the term, cut at spaces where it has any. */
  private static String example(Written form, int length) {
    String sentence = form.sentence;
    int middle = form.start + length / 2;
    int from =
        Math.max(0, Math.min(middle - EXAMPLE_LENGTH / 2, sentence.length() - EXAMPLE_LENGTH));
    int to = Math.min(sentence.length(), from + EXAMPLE_LENGTH);
    int first = sentence.indexOf(' ', from);
    int last = sentence.lastIndexOf(' ', to);
    from = from > 0 && first >= 0 && first < form.start ? first + 1 : from;
    to = to < sentence.length() && last >= form.start + length ? last : to;
    return (from > 0 ? "… " : "")
        + sentence.substring(from, to)
        + (to < sentence.length() ? " …" : "");
  }
}
