package dev.dragoman.cli.demo;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SitePages;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The demo on a user's own documents. */
record OwnSite(Path documents, PackFolder packs, Reporter reporter) {
  /**
   * A language with a smaller share of the documents is more likely a wrong guess than worth a
   * pack.
   */
  private static final double MIN_SHARE = 0.01;

  /** Indexes the documents, and returns how many there are in each language. */
  Map<Language, Long> index(SolrConnection solr) throws IOException {
    Indexer indexer = new Indexer(solr, reporter);
    DocumentFiles files = new DocumentFiles(null, reporter);
    if (Files.isDirectory(documents)) {
      SitePages.read(files, documents, indexer::add, reporter);
    } else {
      files.read(documents, indexer::add);
    }
    if (indexer.commit() == 0) {
      throw new BadInputException(documents + " has no documents.");
    }
    Params request =
        new Params()
            .set("defType", "lucene")
            .set("q", "*:*")
            .set("rows", 0)
            .set("facet", true)
            .set("facet.field", "lang")
            .set("facet.mincount", 1)
            .set("json.nl", "map");
    Map<Language, Long> counts = new LinkedHashMap<>();
    solr.select(request)
        .at("/facet_counts/facet_fields/lang")
        .properties()
        .forEach(
            each ->
                Language.find(each.getKey())
                    .ifPresent(
                        language -> counts.merge(language, each.getValue().asLong(), Long::sum)));
    return counts;
  }

  /** Builds a pack from English for each of the languages that has none. */
  void buildPacks(Map<Language, Long> counts) throws IOException {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    for (Map.Entry<Language, Long> each : counts.entrySet()) {
      if (!each.getKey().equals(Language.ENGLISH) && each.getValue() >= MIN_SHARE * all) {
        build(new LanguagePair(Language.ENGLISH, each.getKey()));
      }
    }
  }

  private void build(LanguagePair pair) throws IOException {
    try {
      if (!packs.has(pair)) {
        reporter.status("Building the " + pair + " pack");
        new PackBuilder(pair, reporter).addPublicSources(1).build(packs.fileOf(pair));
      }
    } catch (Fetcher.UnavailableException e) {
      reporter.warn(
          "The "
              + pair.second().displayName()
              + " documents are searched untranslated. "
              + e.getMessage());
    }
  }
}
