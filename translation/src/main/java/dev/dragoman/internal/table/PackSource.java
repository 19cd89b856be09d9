package dev.dragoman.internal.table;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Layer;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.store.Wording;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** A finished pack as a source of another, with new keys wherever its own no longer fit. */
public record PackSource(Path path, double weight, double halfTrust) implements Source {
  private static final System.Logger LOG = System.getLogger(PackSource.class.getName());

  /** A pack that is to stay what it is. */
  public PackSource(Path path) {
    this(path, 1, 0.5);
  }

  /** The pack itself, or a copy in the empty folder if its keys or its format are not today's. */
  public static Path inCurrentForm(Path path, Path folder) throws IOException {
    try (PackFile file = PackFile.open(path)) {
      if (file.hasWordings() && file.fits()) {
        return path;
      }
      try (TableBuilder table = new TableBuilder(folder)) {
        new PackSource(path).read(file.info().pair(), table, Reporter.SILENT);
        file.notes().recipe().forEach(table::record);
        return table.write(file.info().pair(), Reporter.SILENT);
      }
    }
  }

  /** The pack, with a temporary copy that has new keys for each layer whose own do not fit. */
  public static LayeredPack fitted(LayeredPack pack) throws IOException {
    List<Layer> layers = new ArrayList<>();
    try {
      for (Layer layer : pack.layers()) {
        layers.add(new Layer(layer.kind(), fitted(layer.file()), layer.weights()));
      }
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(pack);
      throw e;
    }
    return pack.with(layers);
  }

  private static PackFile fitted(PackFile file) throws IOException {
    PackInfo info = file.info();
    if (file.fits()) {
      return file;
    }
    LOG.log(
        System.Logger.Level.INFO,
        file.path()
            + " was made with another analysis, and is re-keyed each time it is opened. To do that"
            + " once, run 'dragoman pack build "
            + info.pair()
            + " --again'.");
    Path folder = Files.createTempDirectory("dragoman-keys");
    try (TableBuilder table = new TableBuilder(folder)) {
      new PackSource(file.path()).read(file, info.pair(), table, Reporter.SILENT);
      file.notes().recipe().forEach(table::record);
      return PackFile.open(table.write(info.pair(), Reporter.SILENT), info);
    } finally {
      // A mapped file outlives its name, except on Windows, where it stays behind.
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    try (PackFile file = PackFile.open(path)) {
      read(file, pair, table, reporter);
    }
  }

  private void read(PackFile file, LanguagePair pair, TableBuilder table, Reporter reporter)
      throws IOException {
    file.verify();
    file.info().sources().forEach(table::credit);
    StoredTable first = file.table(pair.first());
    Copier copier =
        new Copier(
            table.newEvidence(weight, halfTrust),
            keys(file, pair.first()),
            keys(file, pair.second()));
    LongSet copied = new LongOpenHashSet();
    for (int id = 0; id < first.size(); id++) {
      Headword word = first.headword(id);
      for (StoredRow row : first.storedRows(id)) {
        copied.add((long) id << 32 | row.target());
        copier.copy(word, row, first.reversed().headword(row.target()));
      }
      reporter.progress("Reading " + path.getFileName(), id, first.size());
    }
    // Each direction lists only its best rows, so the other has some more.
    for (int id = 0; id < first.reversed().size(); id++) {
      for (StoredRow row : first.reversed().storedRows(id)) {
        if (!copied.contains((long) row.target() << 32 | id)) {
          copier.copy(
              first.headword(row.target()), row.reversed(id), first.reversed().headword(id));
        }
      }
    }
  }

  private interface Keys {
    @Nullable Phrase of(Headword word, int form);
  }

  private static Keys keys(PackFile file, Language language) {
    return file.fits(language)
        ? (word, form) -> new Phrase(word.key(), word.forms().get(form))
        : (word, form) -> Phrase.of(word.forms().get(form), language);
  }

  private record Copier(Evidence evidence, Keys firstKeys, Keys secondKeys) {
    void copy(Headword first, StoredRow row, Headword second) throws IOException {
      List<Wording> wordings = row.wordings().isEmpty() ? allForms(first, second) : row.wordings();
      float total = wordings.stream().map(Wording::share).reduce(0f, Float::sum);
      for (Wording wording : wordings) {
        Phrase left = firstKeys.of(first, wording.source());
        Phrase right = secondKeys.of(second, wording.target());
        float share = wording.share() / total;
        if (left != null && right != null) {
          evidence.pair(
              left,
              right,
              row.scores()
                  .times(new Scores(share * first.evidence(), share * second.evidence(), 1, 1)),
              first.evidence(),
              second.evidence());
        }
      }
    }

    /** In format 1, a translation is one of every form, and the commonest come first. */
    private static List<Wording> allForms(Headword first, Headword second) {
      return Stream.concat(
              IntStream.range(0, first.forms().size())
                  .mapToObj(form -> new Wording(form, 0, 1f / (1 + form))),
              IntStream.range(1, second.forms().size())
                  .mapToObj(form -> new Wording(0, form, 1f / (1 + form))))
          .toList();
    }
  }
}
