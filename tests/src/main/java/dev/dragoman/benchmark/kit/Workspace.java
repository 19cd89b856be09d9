package dev.dragoman.benchmark.kit;

import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that all benchmarks share. */
public final class Workspace {
  @Option(
      names = "--work",
      paramLabel = "DIR",
      description =
          "Keeps packs and other results here, and reuses packs that are there. Default: a new"
              + " temporary folder.")
  private @Nullable Path folder;

  public Path path(String name) throws IOException {
    if (folder == null) {
      Path temporary = Files.createTempDirectory("dragoman-benchmark");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(temporary.toFile())));
      folder = temporary;
    }
    return Files.createDirectories(folder).resolve(name);
  }

  /** A path at which nothing is left of an earlier run. */
  public Path fresh(String name) throws IOException {
    IOUtils.rm(path(name));
    return path(name);
  }

  /** Builds a pack with these flags unless the folder has it. */
  public void pack(Path packs, LanguagePair pair, Object... flags)
      throws IOException, InterruptedException {
    if (!new PackFolder(packs).has(pair)) {
      Launcher.time(
          "4g",
          path("build.log"),
          Stream.concat(Stream.of("pack", "build", pair, "--packs", packs), Stream.of(flags))
              .toArray());
    }
  }

  /** The folder of packs from public dictionaries and the general parallel text. */
  public Path packsWithText(Path data, String... pairs) throws IOException, InterruptedException {
    for (String pair : pairs) {
      pack(
          path("with-text"),
          LanguagePair.parse(pair),
          "--public",
          "--bitext",
          data.resolve("bitext/general." + pair + ".tsv.gz"));
    }
    return path("with-text");
  }

  /** Trains a model with this command unless the folder has it. */
  public Path model(String name, Object... command) throws IOException, InterruptedException {
    if (!Files.exists(path(name))) {
      long time =
          Launcher.time(
              "4g",
              path("build.log"),
              Stream.concat(Stream.of(command), Stream.of("-o", path(name))).toArray());
      Figures.row("training " + name, Figures.seconds(time));
    }
    return path(name);
  }

  public Path englishTagger(Path data) throws IOException, InterruptedException {
    return model("en.tagger", "tag", "train", data.resolve("tagging/en_ewt-ud-train.conllu.gz"));
  }

  /** Trained on the raw MSR text and the Chinese side of the parallel text. */
  public Path segmenter(Path data, boolean guided) throws IOException, InterruptedException {
    Stream<String> raw =
        Lines.of(data.resolve("segmentation/msr_test.utf8")).stream().map(line -> "\t" + line);
    List<String> pairs =
        Stream.concat(Lines.of(data.resolve("bitext/general.en-zh.tsv.gz")).stream(), raw).toList();
    Path text =
        Files.write(
            path("chinese.tsv"),
            guided
                ? pairs
                : pairs.stream().map(pair -> Tokenized.restore(pair.split("\t", -1)[1])).toList());
    return guided
        ? model("guided.segmenter", "segment", "train", "--parallel", "en-zh", text)
        : model("zh.segmenter", "segment", "train", text);
  }

  /** The same for every pair that the data has such text for. */
  public Path allPacksWithText(Path data) throws IOException, InterruptedException {
    return packsWithText(data, "en-de", "en-es", "en-fr", "en-ja", "en-zh", "en-ru", "en-ar");
  }
}
