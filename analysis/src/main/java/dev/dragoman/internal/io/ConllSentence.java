package dev.dragoman.internal.io;

import dev.dragoman.analysis.tagging.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a CoNLL-U or CoNLL-2000 file, with every line it had.
 *
 * @param lines its lines, comments included
 * @param rows for each word, the index of its line
 * @param tags the parts of speech; none if the file has only words
 * @param chunks the chunks; none unless it is CoNLL-2000 with three columns
 */
public record ConllSentence(
    List<String> lines,
    List<Integer> rows,
    List<String> words,
    List<String> tags,
    List<String> chunks) {
  private static final int UNIVERSAL_COLUMNS = 10;
  private static final int MAX_LINES = 10_000;
  private static final Pattern NUMBERED = Pattern.compile("\\d+([-.]\\d+)?\t.*\t.*\t.*");

  /** The next sentence, or null after the last. For training, every word must have its tag. */
  public static @Nullable ConllSentence read(TextFile file, boolean tagged) {
    ConllSentence sentence =
        new ConllSentence(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (String line;
        (line = file.readLine()) != null && (!line.isBlank() || sentence.lines.isEmpty()); ) {
      if (sentence.lines.size() == MAX_LINES) {
        throw file.fault(
            "a sentence may have " + MAX_LINES + " lines. Put an empty line after each.");
      }
      if (!line.isBlank()) {
        sentence.add(line.strip(), tagged, file);
      }
    }
    return sentence.lines.isEmpty() ? null : sentence;
  }

  private void add(String line, boolean tagged, TextFile file) {
    lines.add(line);
    boolean universal = rows.isEmpty() ? NUMBERED.matcher(line).matches() : isUniversal();
    String[] cells = line.split(universal ? "\t" : "\\s+");
    // In CoNLL-2000, a number sign may be a word, whose tag is a number sign too.
    if (line.startsWith("#") && words.isEmpty() && !line.matches("#\\s#(\\s\\S+)?")) {
      return;
    }
    if (universal
        ? cells.length != UNIVERSAL_COLUMNS
        : cells.length > 3 || cells.length < (tagged ? 2 : 1)) {
      throw file.fault(
          "expected CoNLL-U's ten columns, or a word, its tag and its chunk; but found "
              + cells.length
              + " columns.");
    }
    if (universal && !cells[0].matches("\\d+")) {
      return;
    }
    rows.add(lines.size() - 1);
    words.add(cells[universal ? 1 : 0]);
    if (universal ? !cells[3].equals("_") : cells.length > 1) {
      tags.add(cells[universal ? 3 : 1]);
    }
    if (!universal && cells.length == 3) {
      chunks.add(cells[2]);
    }
    if (tagged
        && (tags.size() != words.size()
            || (!chunks.isEmpty()
                && (chunks.size() != words.size() || !cells[2].matches("O|[BI]-\\S+"))))) {
      throw file.fault("this word lacks its tag, or a chunk such as B-NP, I-NP or O.");
    }
  }

  public boolean isUniversal() {
    return !rows.isEmpty() && NUMBERED.matcher(lines.get(rows.get(0))).matches();
  }

  /** The sentence's lines with these tags in place of its own. */
  public List<String> with(List<Tag> predicted) {
    List<String> result = new ArrayList<>(lines);
    boolean universal = isUniversal();
    for (int i = 0; i < rows.size(); i++) {
      String[] cells =
          universal
              ? lines.get(rows.get(i)).split("\t")
              : new String[] {words.get(i), "", predicted.get(i).chunk()};
      cells[universal ? 3 : 1] =
          universal ? predicted.get(i).universal() : predicted.get(i).partOfSpeech();
      result.set(rows.get(i), String.join(universal ? "\t" : " ", cells));
    }
    return result;
  }
}
