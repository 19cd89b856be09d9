package dev.dragoman.internal.table;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.spelling.SoundLearner;
import dev.dragoman.internal.spelling.SoundRule;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.PackWriter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/** Gathers the evidence of a pack's sources, mixes it, prunes it and writes the pack. */
public final class TableBuilder implements Closeable {
  /** The most translations that a pack lists for one headword. */
  private static final int MOST_ROWS = 40;

  /** A pair whose two probabilities multiply to less is never worth a query term. */
  private static final double LEAST_PRODUCT = 1e-6;

  private final Path folder;
  private final Directory scratch;
  private final List<Spill> masses = new ArrayList<>();
  private final List<Forms> forms = new ArrayList<>();
  private final List<Mixture.Trust> trusts = new ArrayList<>();
  private final List<PackInfo.Source> sources = new ArrayList<>();

  /** Works in an empty folder, which the caller removes. */
  public TableBuilder(Path folder) throws IOException {
    this.folder = folder;
    scratch = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
    for (int side = 0; side < 2; side++) {
      masses.add(new Spill(scratch));
      forms.add(new Forms(scratch));
    }
  }

  /** Lists a source in the pack. */
  public void credit(PackInfo.Source source) {
    sources.add(source);
  }

  /** Builds a pack of one source in the working folder, as a step towards this one. */
  public Path buildAside(LanguagePair pair, Source source, Reporter reporter) throws IOException {
    try (TableBuilder aside = new TableBuilder(Files.createTempDirectory(folder, "aside"))) {
      source.read(pair, aside, reporter);
      return aside.write(pair, reporter);
    }
  }

  /**
   * Starts one more distribution of the mixture. It is not thread-safe.
   *
   * @param halfTrust how much it must have seen of a key to count half of its weight there
   */
  public Evidence newEvidence(double weight, double halfTrust) {
    int source = trusts.size();
    trusts.add(new Mixture.Trust(weight, halfTrust));
    return new Evidence() {
      @Override
      public void pair(
          String first, String second, Scores scores, float firstTotal, float secondTotal)
          throws IOException {
        masses
            .get(0)
            .put(first)
            .put(second)
            .putInt(source)
            .putFloat(scores.forward())
            .putFloat(scores.lexicalForward())
            .putFloat(firstTotal)
            .endRecord();
        masses
            .get(1)
            .put(second)
            .put(first)
            .putInt(source)
            .putFloat(scores.backward())
            .putFloat(scores.lexicalBackward())
            .putFloat(secondTotal)
            .endRecord();
      }

      @Override
      public void form(int side, Phrase phrase, double count) throws IOException {
        forms.get(side).add(phrase, count);
      }
    };
  }

  /** Writes the pack into the working folder, and returns its path. */
  public Path write(LanguagePair pair, Reporter reporter) throws IOException {
    try (PackWriter writer = new PackWriter(scratch);
        Spill backward = new Spill(scratch);
        Spill bySecond = new Spill(scratch);
        Spill byFirstId = new Spill(scratch)) {
      String step = "Writing the " + pair + " pack";
      reporter.progress(step, 0, 4);
      Parallel.run(
          List.of(
              () -> mixBackward(backward),
              () -> {
                masses.get(0).sort();
                forms.get(0).sort();
                forms.get(1).sort();
              }));
      reporter.progress(step, 1, 4);
      long translations = writeFirstHeadwords(backward, writer, bySecond);
      if (translations == 0) {
        throw new BadInputException(
            "The sources hold no " + pair + " translations, so no pack was written.");
      }
      reporter.progress(step, 2, 4);
      writeSecondSide(bySecond, writer, byFirstId);
      reporter.progress(step, 3, 4);
      writeFirstRows(byFirstId, writer);
      Path written = folder.resolve(writer.finish(pair, translations, sources, List.of()));
      // The rules of spelling are learned from the finished table, and then join it.
      List<SoundRule> rules;
      try (PackFile pack = PackFile.open(written)) {
        rules = SoundLearner.learn(pack.table(pair.first()));
      }
      return rules.isEmpty()
          ? written
          : folder.resolve(writer.finish(pair, translations, sources, rules));
    }
  }

  /** Computes p(first|second), and files it in the order in which the other direction comes. */
  private void mixBackward(Spill backward) throws IOException {
    try (Spill second = masses.get(1)) {
      second.sort();
      Mixture mixture = new Mixture(second, trusts);
      for (Mixture.Group group; (group = mixture.next()) != null; ) {
        for (Mixture.Share share : group.shares()) {
          backward
              .put(share.other())
              .put(group.key())
              .putFloat(share.probability())
              .putFloat(share.lexical())
              .putFloat(group.evidence())
              .endRecord();
        }
      }
    }
    backward.sort();
  }

  private long writeFirstHeadwords(Spill backward, PackWriter writer, Spill bySecond)
      throws IOException {
    long translations = 0;
    int id = 0;
    Mixture mixture = new Mixture(masses.get(0), trusts);
    for (Mixture.Group group; (group = mixture.next()) != null; ) {
      long before = translations;
      for (Mixture.Share share : group.shares()) {
        if (!backward.take(group.key()) || !backward.take(share.other())) {
          throw new IllegalStateException("The two directions disagree at " + group.key());
        }
        Scores scores =
            new Scores(
                share.probability(),
                backward.fields().getFloat(),
                share.lexical(),
                backward.fields().getFloat());
        if (scores.forward() * scores.backward() >= LEAST_PRODUCT) {
          bySecond
              .put(share.other())
              .putInt(id)
              .put(scores)
              .putFloat(backward.fields().getFloat())
              .endRecord();
          translations++;
        }
        backward.next();
      }
      if (translations > before) {
        id =
            writer.addHeadword(
                    0, new Headword(group.key(), forms.get(0).of(group.key()), group.evidence()))
                + 1;
      }
    }
    IOUtils.close(backward, masses.get(0), forms.get(0));
    return translations;
  }

  private void writeSecondSide(Spill bySecond, PackWriter writer, Spill byFirstId)
      throws IOException {
    bySecond.sort();
    for (int id = 0; bySecond.hasRecord(); id++) {
      String key = bySecond.peekText();
      List<PackWriter.Row> rows = new ArrayList<>();
      float evidence = 0;
      for (; bySecond.take(key); bySecond.next()) {
        int firstId = bySecond.fields().getInt();
        Scores scores = bySecond.scores();
        evidence = bySecond.fields().getFloat();
        rows.add(new PackWriter.Row(firstId, scores.reversed()));
        byFirstId.putInt(firstId).putInt(id).put(scores).endRecord();
      }
      writer.addHeadword(1, new Headword(key, forms.get(1).of(key), evidence));
      writer.addRows(1, strongest(rows));
    }
    bySecond.close();
  }

  private static void writeFirstRows(Spill byFirstId, PackWriter writer) throws IOException {
    byFirstId.sort();
    List<PackWriter.Row> rows = new ArrayList<>();
    for (int id = 0; byFirstId.hasRecord(); byFirstId.next()) {
      if (byFirstId.fields().getInt() != id) {
        writer.addRows(0, strongest(rows));
        rows.clear();
        id++;
      }
      rows.add(new PackWriter.Row(byFirstId.fields().getInt(), byFirstId.scores()));
    }
    writer.addRows(0, strongest(rows));
  }

  private static List<PackWriter.Row> strongest(List<PackWriter.Row> rows) {
    rows.sort(Comparator.comparingDouble(row -> -row.scores().strength()));
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }

  @Override
  public void close() {
    // Nothing here is kept, and a full disk would fail again and hide the first failure.
    IOUtils.closeWhileHandlingException(masses);
    IOUtils.closeWhileHandlingException(forms);
    IOUtils.closeWhileHandlingException(scratch);
  }
}
