package dev.dragoman.cli.demo;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.fetch.Download;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What the demo searches: LibreOffice's help with public dictionaries or, where those cannot be
 * fetched, a small sample. The two have separate folders, so the sample's packs never stand in for
 * real ones.
 */
public final class DemoContent {
  private static final List<String> HELP_QUERIES =
      List.of(
          "insert page numbers in the footer",
          "protect cells with a password",
          "how do I rotate text?");
  private static final List<String> SAMPLE_QUERIES =
      List.of("who built the cathedral", "tea ceremony", "how long is the Great Wall?");
  private static final Map<String, String> HELP_LOCALES =
      new TreeMap<>(Map.of("de", "de", "ja", "ja", "zh", "zh-cn"));

  private final Path solrHome;
  private final Path packs;
  private final List<Path> sources;
  private final List<String> queries;
  private final Reporter reporter;

  private DemoContent(
      Path solrHome, Path packs, List<Path> sources, List<String> queries, Reporter reporter) {
    this.solrHome = solrHome;
    this.packs = packs;
    this.sources = sources;
    this.queries = queries;
    this.reporter = reporter;
  }

  /** Fetches the documents, and builds those packs that the folder lacks. */
  public static DemoContent prepare(Path home, PackFolder packs, Reporter reporter)
      throws IOException {
    try {
      Fetcher fetcher = new Fetcher(System.getenv(), reporter);
      List<Path> folders = new ArrayList<>();
      for (String locale : HELP_LOCALES.values()) {
        folders.add(
            fetcher.fetch(
                new Download(
                    "libreoffice-help-" + locale,
                    Download.Manager.APT,
                    Pattern.compile("/help/[^/]+/text/(.+\\.html)$"),
                    null,
                    "")));
      }
      for (String language : HELP_LOCALES.keySet()) {
        LanguagePair pair = LanguagePair.parse("en-" + language);
        if (!packs.has(pair)) {
          reporter.status("Building the " + pair + " pack");
          new PackBuilder(pair, reporter).addPublicDictionaries(1).build(packs.fileOf(pair));
        }
      }
      return new DemoContent(home.resolve("help"), packs.path(), folders, HELP_QUERIES, reporter);
    } catch (Fetcher.UnavailableException e) {
      reporter.warn(
          "The demo's documents or dictionaries could not be downloaded: "
              + e.getMessage()
              + "\nRunning on a small built-in sample instead.");
      return sample(home.resolve("sample"), reporter);
    }
  }

  private static DemoContent sample(Path home, Reporter reporter) throws IOException {
    PackFolder packs = new PackFolder(home.resolve("packs"));
    Path glossary = copyResource("glossary.tsv", home);
    for (String language : HELP_LOCALES.keySet()) {
      LanguagePair pair = LanguagePair.parse("en-" + language);
      new PackBuilder(pair, reporter).addDictionary(glossary, 1).build(packs.fileOf(pair));
    }
    return new DemoContent(
        home,
        packs.path(),
        List.of(copyResource("documents.jsonl", home)),
        SAMPLE_QUERIES,
        reporter);
  }

  private static Path copyResource(String name, Path folder) throws IOException {
    try (InputStream in = Objects.requireNonNull(DemoContent.class.getResourceAsStream(name))) {
      AtomicFile.write(folder.resolve(name), in::transferTo);
    }
    return folder.resolve(name);
  }

  /**
   * Builds again, from all public sources, the packs that a demo made from dictionaries alone. Solr
   * takes up each when it is whole.
   */
  public void improvePacks() throws IOException {
    PackFolder folder = new PackFolder(packs);
    for (String language : HELP_LOCALES.keySet()) {
      LanguagePair pair = LanguagePair.parse("en-" + language);
      if (isQuick(folder.fileOf(pair))) {
        Reporter warningsOnly = message -> reporter.warn(message);
        new PackBuilder(pair, warningsOnly).addPublicSources(1).build(folder.fileOf(pair));
        reporter.status("The " + pair + " pack now has all its public sources.");
      }
    }
  }

  private static boolean isQuick(Path pack) throws IOException {
    try (PackFile file = PackFile.open(pack)) {
      return file.notes().recipe().stream()
          .map(Ingredient::option)
          .toList()
          .equals(List.of(Ingredient.PUBLIC_DICTIONARIES));
    }
  }

  public Path solrHome() {
    return solrHome;
  }

  public Path packs() {
    return packs;
  }

  /** English queries worth showing. */
  public List<String> queries() {
    return queries;
  }

  /** Indexes the documents, unless an earlier start got to the end of that. */
  public void indexUnlessDone(SolrConnection solr) throws IOException {
    Path done = solrHome.resolve("indexed");
    if (Files.exists(done)) {
      return;
    }
    reporter.status("Indexing");
    Indexer indexer = new Indexer(solr, reporter);
    for (int i = 0; i < sources.size(); i++) {
      int share = i;
      // The folders hold the same pages. Each page is taken from one, so a hit has no twin.
      new DocumentFiles(null, reporter)
          .read(
              sources.get(i),
              id -> Math.floorMod(id.hashCode(), sources.size()) == share,
              indexer::add);
    }
    String summary = "Indexed " + indexer.commit() + " pages, each in one language only.";
    reporter.status(summary);
    Files.writeString(done, summary + "\n");
  }
}
