package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;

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

  private static String escape(String term) {
    return term.replaceAll("[,=#\\\\]", "\\\\$0");
  }
}
