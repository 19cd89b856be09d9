package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A Solr home with {@link Passages} in some languages, which is built once and used again.
 *
 * @param size the passages in each language
 * @param stock whether the fields have Lucene's own analyzers, as most sites' do
 */
public record PassageIndex(
    Workspace work, Path data, int size, List<String> languages, boolean stock) {
  private static final List<String> SOLR_OPTIONS =
      List.of("-Xmx512m", "-Ddragoman.resultCache=false", "-Dsolr.disable.allowUrls=true");

  public Path packs() throws IOException {
    return work.path("dictionaries");
  }

  /** The home, with its packs and its documents. */
  public Path home() throws IOException, InterruptedException {
    for (String language : languages) {
      work.pack(packs(), LanguagePair.parse("en-" + language), "--public");
    }
    Path home =
        work.path("passages" + size + "-" + String.join("-", languages) + (stock ? "-stock" : ""));
    if (!Files.exists(home)) {
      if (stock) {
        writeStockSchema(home);
      }
      try (LocalSolr solr = LocalSolr.start(home, 0, packs(), SOLR_OPTIONS)) {
        for (String language : languages) {
          new Passages(data, language).index(new SolrConnection(solr.coreUrl()), size);
        }
      }
    }
    return home;
  }

  private void writeStockSchema(Path home) throws IOException {
    Path checkout = Path.of(System.getProperty("dragoman.checkout"));
    String fields =
        Stream.concat(languages.stream(), Stream.of("en"))
            .map(
                language ->
                    "<field name='text_%s' type='stock_%1$s'/><fieldType name='stock_%1$s' class='solr.TextField'><analyzer class='%s'/></fieldType>"
                        .formatted(
                            language,
                            StockAnalyzers.of(Language.of(language)).getClass().getName()))
            .collect(Collectors.joining());
    Files.writeString(
        Files.createDirectories(home.resolve("configsets/multilingual/conf"))
            .resolve("managed-schema.xml"),
        Files.readString(checkout.resolve("configsets/multilingual/conf/managed-schema.xml"))
            .replace("</schema>", fields + "</schema>"));
    FileUtils.copyDirectory(
        checkout.resolve("tests/target/dependency").toFile(), home.resolve("lib").toFile());
  }

  public LocalSolr start(Path packs) throws IOException, InterruptedException {
    return LocalSolr.start(home(), 0, packs, SOLR_OPTIONS);
  }

  public String fields() {
    return languages.stream().map(language -> "text_" + language).collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d passages in %s%s",
        size,
        String.join(" ", languages),
        stock ? ", stock analysis" : "");
  }
}
