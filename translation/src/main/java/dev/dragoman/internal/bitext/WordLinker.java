package dev.dragoman.internal.bitext;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.wordalign.Links;
import dev.dragoman.internal.wordalign.Sentences;
import dev.dragoman.internal.wordalign.WordAligner;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligns the words of every pair of a file, and keeps its lines in step with the results. */
public final class WordLinker {
  private final LanguagePair pair;
  private final boolean tokenized;
  private final List<Sentences> types = List.of(new Sentences(), new Sentences());
  private final List<Sentences> written = List.of(new Sentences(), new Sentences());
  private final List<Map<String, String>> stems = List.of(new HashMap<>(), new HashMap<>());

  /** Tokenized text is cut at white space alone. */
  public WordLinker(LanguagePair pair, boolean tokenized) {
    this.pair = pair;
    this.tokenized = tokenized;
  }

  /** Gives one line a pair: its links, after its words unless it came tokenized. */
  public void align(BitextFile file, Writer out, Reporter reporter) throws IOException {
    Skipped skipped = new Skipped(file.path());
    file.read(
        pair,
        (first, second, line) -> add(List.of(tokens(first, 0), tokens(second, 1)), line, skipped),
        reporter);
    skipped.report(reporter);
    if (types.get(0).typeCount() == 0) {
      throw new BadInputException(
          file.path() + ": there are no usable sentence pairs in this file.");
    }
    char[][] links = new char[types.get(0).size()][];
    Arrays.fill(links, Links.NONE);
    WordAligner.onSentences(types.get(0), types.get(1), reporter)
        .forEach((sentence, posteriors) -> links[sentence] = Links.of(posteriors));
    for (int sentence = 0; sentence < links.length; sentence++) {
      out.write(
          (tokenized ? "" : words(0, sentence) + " ||| " + words(1, sentence) + " ||| ")
              + Links.format(links[sentence])
              + "\n");
    }
  }

  private List<String> tokens(String text, int side) {
    if (tokenized) {
      return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }
    return WordSplitter.of(pair.languages().get(side)).split(Tokenized.restore(text)).stream()
        .map(Word::text)
        .toList();
  }

  private void add(List<List<String>> sides, long line, Skipped skipped) {
    boolean tooLong = sides.stream().anyMatch(tokens -> tokens.size() > WordAligner.MAX_WORDS);
    boolean empty = sides.stream().anyMatch(List::isEmpty);
    if (tooLong || empty) {
      skipped.add(
          tooLong ? "too long, at over " + WordAligner.MAX_WORDS + " words" : "with an empty side",
          line);
    }
    for (int side = 0; side < 2; side++) {
      Language language = pair.languages().get(side);
      Map<String, String> known = stems.get(side);
      types
          .get(side)
          .add(
              tooLong || empty
                  ? List.of()
                  : sides.get(side).stream()
                      .map(token -> known.computeIfAbsent(token, unused -> typeOf(token, language)))
                      .toList());
      written.get(side).add(tokenized ? List.of() : sides.get(side));
    }
  }

  /** Forms of one word share their evidence. */
  private static String typeOf(String token, Language language) {
    List<Word> words = WordSplitter.of(language).split(token);
    return words.isEmpty() || !words.get(0).content()
        ? token.toLowerCase(Locale.ROOT)
        : words.stream().map(Word::key).collect(Collectors.joining(" "));
  }

  private String words(int side, int sentence) {
    return IntStream.of(written.get(side).get(sentence))
        .mapToObj(written.get(side)::type)
        .collect(Collectors.joining(" "));
  }
}
