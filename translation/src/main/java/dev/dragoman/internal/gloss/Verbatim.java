package dev.dragoman.internal.gloss;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what a gloss leaves as it is: markup, names of programs and people, and text in the
 * reader's language.
 */
final class Verbatim {
  /** Tags, placeholders, code in backticks, addresses, paths, file names and identifiers. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "</?[A-Za-z][^<>\\n"
              + "]{0,200}>|`[^`\\n"
              + "]{1,200}`|[$%]?\\{[!-z]{1,40}\\}|&#?\\w{1,10};|[$%][A-Za-z]\\w*+"
              + "|(?<![\\p{IsLatin}\\w./-])(?:(?:https?://|www\\.|/(?=\\w+/))[!-~&&[^<>]]*[\\w/]|--[a-z][\\w-]*+|(?<=\\s)-[a-z]{1,3}\\b"
              + "|\\w[\\w-]{1,60}(?:[@_][\\w-]++|\\.[a-z][a-z\\d]++)++(?!\\p{IsLatin}))");

  /** A surname is often a common word too, as in Herr Koch. */
  private static final Pattern SURNAME =
      Pattern.compile(
          "(?<=\\b(?:Herrn?|Frau|Mme|Madame|Monsieur|(?:Mrs?|Ms|Dr|Prof|Sra?|Sig)\\.?)"
              + " )\\p{Lu}\\p{Ll}++");

  /** As in OpenPGP or iPhone. */
  private static final Pattern INNER_CAPITAL = Pattern.compile("\\p{Ll}\\p{Lu}");

  /** A run of words is in the reader's language once their votes reach this. */
  private static final int MIN_VOTES = 3;

  private static final int FUNCTION_WORD_VOTES = 2;

  /** A word votes for a language if the pack has seen it so many times as often in that one. */
  private static final double MIN_EVIDENCE_RATIO = 2;

  /** A word as the reader's language sees it. Negative votes are for the text's own language. */
  private record Vote(int votes, String key) {}

  private static final Cache<List<Object>, Vote> VOTES =
      Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

  private final WordSource translator;
  private final Object pack;

  Verbatim(WordSource translator) {
    this.translator = translator;
    this.pack = translator.identity();
  }

  static boolean hasInnerCapital(String word) {
    return INNER_CAPITAL.matcher(word).find();
  }

  /** The pieces that stay as they are, by their start. They do not overlap. */
  NavigableMap<Integer, Gloss.Piece> find(String text, List<Word> words) {
    NavigableMap<Integer, Gloss.Piece> kept = new TreeMap<>();
    MARKUP
        .matcher(text)
        .results()
        .forEach(
            found ->
                kept.put(
                    found.start(),
                    new Gloss.Piece(found.start(), found.end(), found.group(), List.of())));
    Matcher surname = SURNAME.matcher(text).useTransparentBounds(true);
    List<Word> run = new ArrayList<>();
    int done = 0;
    for (Word word : words) {
      Map.Entry<Integer, Gloss.Piece> before = kept.floorEntry(word.end() - 1);
      if (word.start() < done
          || word.text().isEmpty()
          || (before != null && before.getValue().end() > word.start())) {
        continue;
      }
      boolean foreign = voteOf(word).votes < 0;
      if (foreign || text.substring(done, word.start()).matches("(?s).*[.!?:;\\n()\"„“«»].*")) {
        endRun(text, run, kept);
      }
      if (hasInnerCapital(word.text()) || surname.region(word.start(), word.end()).matches()) {
        keep(text, word, kept);
      } else if (!foreign) {
        run.add(word);
      }
      done = word.end();
    }
    endRun(text, run, kept);
    return kept;
  }

  private void endRun(String text, List<Word> run, Map<Integer, Gloss.Piece> kept) {
    if (run.stream().mapToInt(word -> voteOf(word).votes).sum() >= MIN_VOTES) {
      run.forEach(word -> keep(text, word, kept));
    }
    run.clear();
  }

  private void keep(String text, Word word, Map<Integer, Gloss.Piece> kept) {
    String key = voteOf(word).key;
    kept.put(
        word.start(),
        new Gloss.Piece(
            word.start(),
            word.end(),
            text.substring(word.start(), word.end()),
            key.isEmpty() ? List.of() : List.of(key)));
  }

  private Vote voteOf(Word word) {
    return VOTES.get(List.of(pack, word.text(), word.key()), unused -> vote(word));
  }

  private Vote vote(Word word) {
    if (!Character.isLetter(word.text().codePointAt(0))) {
      return new Vote(0, word.key());
    }
    List<Word> read =
        Scripts.writes(translator.target(), word.text())
                && !Scripts.isUnspaced(word.text().codePointAt(0))
            ? WordSplitter.of(translator.target()).split(word.text())
            : List.of();
    if (read.size() != 1) {
      return new Vote(-1, word.key());
    }
    Word other = read.get(0);
    if (!word.content() || !other.content()) {
      return new Vote(
          word.content() ? FUNCTION_WORD_VOTES : other.content() ? -1 : 0,
          other.content() ? other.key() : "");
    }
    double own = translator.table().evidence(word.key());
    double readers = translator.table().reversed().evidence(other.key());
    return new Vote(
        readers > MIN_EVIDENCE_RATIO * own ? 1 : own > MIN_EVIDENCE_RATIO * readers ? -1 : 0,
        other.key());
  }
}
