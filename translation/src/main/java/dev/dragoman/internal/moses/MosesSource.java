package dev.dragoman.internal.moses;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.formats.moses.MosesTable;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Moses phrase table or lexical table, which is streamed to disk and never held in memory. */
public record MosesSource(Path path, double weight) implements Source {
  private static final double HALF_TRUST = 5;
  private static final int BATCH = 20_000;

  private static final Pattern FACTORS = Pattern.compile("(?<=\\S)\\|\\S*");

  public MosesSource {
    FileBytes.requireFile(path);
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    Evidence evidence = table.newEvidence(weight, HALF_TRUST);
    Skipped skipped = new Skipped(path);
    List<MosesTable.Row> batch = new ArrayList<>();
    LongAdder count = new LongAdder();
    String kind =
        MosesTable.read(
            path,
            pair,
            row -> {
              batch.add(row);
              if (batch.size() == BATCH) {
                count.add(add(batch, pair, evidence, skipped));
                reporter.progress("Reading " + path.getFileName(), row.line(), 0);
              }
            },
            reporter);
    count.add(add(batch, pair, evidence, skipped));
    skipped.report(reporter);
    if (count.sum() == 0) {
      throw new BadInputException(path + ": no translations were found in this file.");
    }
    table.credit(
        new PackInfo.Source(
            String.valueOf(path.getFileName()), kind, Licences.NOT_STATED, weight, count.sum()));
  }

  private static int add(
      List<MosesTable.Row> batch, LanguagePair pair, Evidence evidence, Skipped skipped)
      throws IOException {
    Phrase[][] phrases = new Phrase[batch.size()][];
    Parallel.forEach(
        batch.size(),
        () ->
            i ->
                phrases[i] =
                    new Phrase[] {
                      phrase(batch.get(i).first(), pair.first()),
                      phrase(batch.get(i).second(), pair.second())
                    });
    int count = 0;
    for (int i = 0; i < phrases.length; i++) {
      MosesTable.Row row = batch.get(i);
      if (row.first().contains("[X]")) {
        skipped.add("hierarchical rules", row.line());
      } else if (phrases[i][0] == null || phrases[i][1] == null) {
        skipped.add(Phrase.UNUSABLE, row.line());
      } else {
        evidence.pair(
            phrases[i][0],
            phrases[i][1],
            new Scores(row.forward(), row.backward(), row.lexicalForward(), row.lexicalBackward()),
            row.firstTotal(),
            row.secondTotal());
        count++;
      }
    }
    batch.clear();
    return count;
  }

  /** Of a word's factors, as in {@code house|NN}, the first is the word. */
  private static @Nullable Phrase phrase(String text, Language language) {
    return Phrase.of(
        Tokenized.restore(text.indexOf('|') < 0 ? text : FACTORS.matcher(text).replaceAll("")),
        language);
  }
}
