package dev.dragoman.internal.bitext;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.wordalign.WordAligner;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Parallel text in memory, cut into words: about 8 bytes a word. */
public final class ParallelCorpus {
  private static final int BATCH = 10_000;

  /** Longer than any sentence of the most words, so it need not be analyzed to be refused. */
  private static final int MAX_TEXT_LENGTH = 50 * WordAligner.MAX_WORDS;

  private final LanguagePair pair;
  private final Reporter reporter;
  private final List<CorpusSide> sides = List.of(new CorpusSide(), new CorpusSide());

  private record Line(String first, String second, long number) {}

  private record Side(String text, List<Word> words) {}

  private final List<WordSplitter> splitters;

  /** With a tagger, a language's phrases are its noun chunks. */
  public ParallelCorpus(LanguagePair pair, Map<Language, Tagger> taggers, Reporter reporter) {
    this.splitters =
        pair.languages().stream()
            .map(language -> WordSplitter.of(language).withTagger(taggers.get(language)))
            .toList();
    this.pair = pair;
    this.reporter = reporter;
  }

  public CorpusSide side(int side) {
    return sides.get(side);
  }

  public int size() {
    return side(0).types().size();
  }

  /** Adds a text's usable pairs, reports the others of a user's file, and says what it was. */
  public Dictionary.Credit add(Bitext file) throws IOException {
    int before = size();
    Path own = file.ownFile();
    Skipped skipped = new Skipped(Objects.requireNonNullElse(own, Path.of("")));
    List<Line> batch = new ArrayList<>();
    Dictionary.Credit credit =
        file.read(
            pair,
            (first, second, line) -> {
              if (!first.isBlank() || !second.isBlank()) {
                batch.add(new Line(first, second, line));
              }
              if (batch.size() == BATCH) {
                addBatch(batch, skipped);
                reporter.progress("Reading " + file.name(), size() - before, 0);
              }
            },
            reporter);
    addBatch(batch, skipped);
    skipped.report(own == null ? Reporter.SILENT : reporter);
    if (own != null && size() == before) {
      throw new BadInputException(
          own + ": there are no usable " + pair + " sentence pairs in this file.");
    }
    return credit;
  }

  private void addBatch(List<Line> batch, Skipped skipped) throws IOException {
    Side[][] analyzed = new Side[batch.size()][];
    Parallel.forEach(
        batch.size(),
        () ->
            i ->
                analyzed[i] =
                    new Side[] {
                      analyze(batch.get(i).first, splitters.get(0)),
                      analyze(batch.get(i).second, splitters.get(1))
                    });
    for (int i = 0; i < analyzed.length; i++) {
      Side first = analyzed[i][0];
      Side second = analyzed[i][1];
      if (Math.max(first.words.size(), second.words.size()) > WordAligner.MAX_WORDS
          || Math.max(first.text.length(), second.text.length()) > MAX_TEXT_LENGTH) {
        skipped.add("too long, at over " + WordAligner.MAX_WORDS + " words", batch.get(i).number);
      } else if (first.words.isEmpty() || second.words.isEmpty()) {
        skipped.add("with an empty side", batch.get(i).number);
      } else if (first.text.equalsIgnoreCase(second.text)) {
        skipped.add("untranslated", batch.get(i).number);
      } else {
        side(0).add(first.text, first.words);
        side(1).add(second.text, second.words);
      }
    }
    batch.clear();
  }

  private static Side analyze(String raw, WordSplitter splitter) {
    String text = Tokenized.restore(raw);
    return new Side(text, text.length() > MAX_TEXT_LENGTH ? List.of() : splitter.split(text));
  }
}
