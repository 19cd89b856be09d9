package dev.dragoman.internal.solr.schema;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.WordSplitter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.core.StopFilterFactory;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.schema.FieldType;
import org.jspecify.annotations.Nullable;

/** Tells the language of a field type from its analyzer. Thread-safe. */
final class AnalyzerLanguages {
  /** Lucene names its parts after languages; these are the ones that it names otherwise. */
  private static final String OTHER_NAMES =
      "porter=en kstem=en lovins=en kp=nl brazilian=pt stempel=pl morfologik=pl hmmchinese=zh"
          + " smartchinese=zh sorani=ckb";

  private static final Map<String, Language> BY_NAME = byName();
  private static final Pattern CODE_IN_FILE =
      Pattern.compile("(?:^|[/_-])([a-z]{2})(?:[_-][A-Z]{2})?(?:\\.\\w+)?$");
  private static final int MIN_STOP_LIST_LENGTH = 10;
  private static final double MIN_FUNCTION_WORDS = 0.7;

  private static final LoadingCache<Analyzer, Optional<Language>> KNOWN =
      Caffeine.newBuilder().weakKeys().executor(Runnable::run).build(AnalyzerLanguages::find);

  private AnalyzerLanguages() {}

  static Optional<Language> of(FieldType type) {
    return KNOWN.get(type.getIndexAnalyzer()).or(() -> KNOWN.get(type.getQueryAnalyzer()));
  }

  private static Map<String, Language> byName() {
    Map<String, Language> names = new HashMap<>();
    for (String code : Locale.getISOLanguages()) {
      Language language = Language.of(code);
      names.put(language.displayName().toLowerCase(Locale.ROOT), language);
    }
    for (String name : OTHER_NAMES.split(" ")) {
      names.put(name.split("=")[0], Language.of(name.split("=")[1]));
    }
    return names;
  }

  /** Stemmers come before stop lists, which are often left as they were copied. */
  private static Optional<Language> find(Analyzer analyzer) {
    if (!(analyzer instanceof TokenizerChain chain)) {
      return named(analyzer.getClass().getSimpleName());
    }
    Set<Language> stemmed = new HashSet<>();
    Set<Language> stopped = new HashSet<>();
    named(chain.getTokenizerFactory().getClass().getSimpleName()).ifPresent(stemmed::add);
    for (TokenFilterFactory filter : chain.getTokenFilterFactories()) {
      String kind = filter.getClass().getSimpleName();
      Map<String, String> settings = filter.getOriginalArgs();
      if (kind.startsWith("Snowball")) {
        named(settings.getOrDefault("language", "English")).ifPresent(stemmed::add);
      } else if (kind.startsWith("Hunspell")) {
        ofFile(settings.getOrDefault("dictionary", "")).ifPresent(stemmed::add);
      } else if (kind.contains("Stem") || kind.startsWith("Morfologik")) {
        named(kind).ifPresent(stemmed::add);
      } else if (filter instanceof StopFilterFactory stop) {
        ofFile(settings.getOrDefault("words", ""))
            .or(() -> ofStopWords(stop.getStopWords()))
            .ifPresent(stopped::add);
      } else if (kind.startsWith("ManagedStop")) {
        String name = settings.getOrDefault("managed", "");
        ofFile(name).ifPresent(stopped::add);
      }
    }
    Set<Language> found = stemmed.isEmpty() ? stopped : stemmed;
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  private static Optional<Language> named(String part) {
    String name = part.toLowerCase(Locale.ROOT);
    return BY_NAME.entrySet().stream()
        .filter(language -> name.startsWith(language.getKey()))
        .max(Comparator.comparingInt(language -> language.getKey().length()))
        .map(Map.Entry::getValue);
  }

  /** Such as lang/stopwords_de.txt, de_DE.dic or german_stop.txt. */
  private static Optional<Language> ofFile(String file) {
    Matcher code = CODE_IN_FILE.matcher(file);
    return (code.find() && !file.contains(",")
            ? Language.find(code.group(1))
            : Optional.<Language>empty())
        .or(() -> named(file.substring(file.lastIndexOf('/') + 1)));
  }

  private static Optional<Language> ofStopWords(@Nullable CharArraySet list) {
    if (list == null || list.size() < MIN_STOP_LIST_LENGTH) {
      return Optional.empty();
    }
    String words =
        list.stream()
            .map(word -> new String((char[]) word))
            .sorted()
            .collect(Collectors.joining(" "));
    return LanguageDetector.detect(words, Set.of())
        .filter(
            language ->
                WordSplitter.of(language).contentWords(words).size()
                    <= (1 - MIN_FUNCTION_WORDS) * list.size());
  }
}
