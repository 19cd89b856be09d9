package dev.dragoman.internal.table;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.store.Fingerprint;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.PackNotes;
import dev.dragoman.internal.store.PackWriter;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/** Gathers the evidence of a pack's sources, mixes it, prunes it and writes the pack. */
public final class TableBuilder implements Closeable {

  static final double FORMS_OF_TEXT = 0.1;

  private final Path folder;
  private final Directory scratch;
  private final List<ExternalSorter> masses = new ArrayList<>();
  private final List<Ingredient> recipe = new ArrayList<>();
  private final List<Mixture.Trust> trusts = new ArrayList<>();
  private final List<PackInfo.Source> sources = new ArrayList<>();

  /** Works in an empty folder, which the caller removes. */
  public TableBuilder(Path folder) throws IOException {
    this.folder = folder;
    scratch = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
    for (int side = 0; side < 2; side++) {
      masses.add(new ExternalSorter(scratch));
    }
  }

  /** Lists a source in the pack. */
  public void credit(PackInfo.Source source) {
    sources.add(source);
  }

  /** Records something that the build was asked for. */
  public void record(Ingredient ingredient) {
    recipe.add(ingredient);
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
    return newEvidence(new Mixture.Trust(weight, halfTrust, 1));
  }

  /** The same for running text, whose inflected forms give way to those that a dictionary lists. */
  public Evidence newEvidenceOfText(double weight, double halfTrust) {
    return newEvidence(new Mixture.Trust(weight, halfTrust, FORMS_OF_TEXT));
  }

  private Evidence newEvidence(Mixture.Trust trust) {
    int source = trusts.size();
    trusts.add(trust);
    return (first, second, scores, firstTotal, secondTotal) -> {
      masses
          .get(0)
          .put(first.key())
          .put(second.key())
          .putInt(source)
          .putFloat(scores.forward())
          .putFloat(scores.lexicalForward())
          .putFloat(firstTotal)
          .put(first.form())
          .put(second.form())
          .endRecord();
      // The forms need to come only one way.
      masses
          .get(1)
          .put(second.key())
          .put(first.key())
          .putInt(source)
          .putFloat(scores.backward())
          .putFloat(scores.lexicalBackward())
          .putFloat(secondTotal)
          .put("")
          .put("")
          .endRecord();
    };
  }

  /** Writes the pack into the working folder, and returns its path. */
  public Path write(LanguagePair pair, Reporter reporter) throws IOException {
    try (PackWriter writer = new PackWriter(scratch);
        ExternalSorter backward = new ExternalSorter(scratch);
        ExternalSorter bySecond = new ExternalSorter(scratch);
        ExternalSorter byFirstId = new ExternalSorter(scratch)) {
      String step = "Writing the " + pair + " pack";
      reporter.progress(step, 0, 4);
      Parallel.run(
          List.of(
              () -> {
                try (ExternalSorter second = masses.get(1)) {
                  second.sort();
                  TableWriter.mixBackward(new Mixture(second, trusts), backward);
                }
              },
              masses.get(0)::sort));
      reporter.progress(step, 1, 4);
      long translations =
          TableWriter.writeFirstHeadwords(
              new Mixture(masses.get(0), trusts), backward, writer, bySecond);
      IOUtils.close(backward, masses.get(0));
      if (translations == 0) {
        throw new BadInputException(
            "The sources hold no " + pair + " translations, so no pack was written.");
      }
      reporter.progress(step, 2, 4);
      TableWriter.writeSecondSide(bySecond, writer, byFirstId);
      reporter.progress(step, 3, 4);
      TableWriter.writeFirstRows(byFirstId, writer);
      // The rules of spelling and the fingerprints come from the finished table, and then join it.
      Path draft =
          folder.resolve(
              writer.finish(
                  pair, translations, new PackNotes(sources, List.of(), List.of(), recipe)));
      try (PackFile pack = PackFile.open(draft)) {
        StoredTable table = pack.table(pair.first());
        return folder.resolve(
            writer.finish(
                pair,
                translations,
                new PackNotes(
                    sources,
                    SoundLearner.learn(table),
                    List.of(Fingerprint.of(table), Fingerprint.of(table.reversed())),
                    recipe)));
      }
    }
  }

  @Override
  public void close() {
    // Nothing here is kept, and a full disk would fail again and hide the first failure.
    IOUtils.closeWhileHandlingException(masses);

    IOUtils.closeWhileHandlingException(scratch);
  }
}
