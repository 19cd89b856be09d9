package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.IOUtils;

/**
 * Stock Solr with a dictionary as query-time synonyms, given every advantage: the query comes cut
 * into content words, each inflected form has its own rule, and a rule lists the likeliest
 * translations as ready index terms, along with the word itself.
 */
public final class SynonymBaseline {
  private SynonymBaseline() {}

  /** The query as the synonym filter gets it. */
  public static String query(String topic, Language from) {
    return WordSplitter.of(from).contentWords(topic).stream()
        .map(word -> word.text().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  /** A synonyms file for the words of the topics. */
  public static String rules(
      Collection<String> topics, Translator translator, Analyzer fieldAnalyzer, int translations) {
    Map<String, String> rules = new TreeMap<>();
    try (Analyzer analyzer = fieldAnalyzer) {
      for (TranslatedSpan span :
          topics.stream().flatMap(topic -> translator.translate(topic).stream()).toList()) {
        if (span.kind() == TranslatedSpan.Kind.WORD) {
          Set<String> terms = new LinkedHashSet<>(StockAnalyzers.terms(analyzer, span.text()));
          // Synonyms of several words would make edismax add up the alternatives, which is worse.
          span.translations().stream()
              .map(translation -> StockAnalyzers.terms(analyzer, translation.text()))
              .filter(analyzed -> analyzed.size() == 1)
              .limit(translations)
              .forEach(terms::addAll);
          if (!terms.isEmpty()) {
            rules.put(
                escape(span.text().toLowerCase(Locale.ROOT)),
                terms.stream().map(SynonymBaseline::escape).collect(Collectors.joining(", ")));
          }
        }
      }
    }
    return rules.entrySet().stream()
        .map(rule -> rule.getKey() + " => " + rule.getValue() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * A second core has links to the files of the same index, with synonyms as the field's query
   * analyzer.
   */
  public static void addCore(Path home, String language, String rules) throws IOException {
    Path core = home.resolve("synonyms_" + language);
    IOUtils.rm(core);
    Path index = Files.createDirectories(core.resolve("data/index"));
    try (Stream<Path> files = Files.list(home.resolve("docs/data/index"))) {
      for (Path file : files.filter(each -> !each.endsWith("write.lock")).toList()) {
        Files.createLink(index.resolve(file.getFileName()), file);
      }
    }
    Path conf = Files.createDirectories(core.resolve("conf"));
    Files.writeString(conf.resolve("synonyms.txt"), rules);
    Files.writeString(conf.resolveSibling("core.properties"), "");
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        """
        <config><luceneMatchVersion>9.11</luceneMatchVersion><schemaFactory class="ClassicIndexSchemaFactory"/>
        <query><documentCache size="512"/></query>
        <requestHandler name="/select" class="solr.SearchHandler"/></config>\
        """);
    Files.writeString(
        conf.resolve("schema.xml"),
        """
        <schema name="synonyms" version="1.7"><uniqueKey>id</uniqueKey>
        <field name="id" type="string"/><dynamicField name="text_*" type="text"/><fieldType name="string" class="solr.StrField"/>
        <fieldType name="text" class="solr.TextField"><analyzer><tokenizer name="whitespace"/>
        <filter name="synonymGraph" synonyms="synonyms.txt"/></analyzer></fieldType></schema>\
        """);
  }

  private static String escape(String term) {
    return term.replaceAll("[,=#\\\\]", "\\\\$0");
  }
}
