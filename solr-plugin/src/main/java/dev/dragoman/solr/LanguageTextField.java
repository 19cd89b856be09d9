package dev.dragoman.solr;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.internal.solr.handling.SolrVersions;
import dev.dragoman.internal.solr.schema.AnalysisScreen;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.TextField;
import org.jspecify.annotations.Nullable;

/**
 * A text field with Dragoman's analysis for one language. Without {@code lang}, each field is
 * analyzed in the language that its name ends in. Without {@code analysis}, the {@link
 * AnalysisVersion} is the first.
 *
 * <p>Thread-safe once the schema is loaded.
 *
 * <pre>{@code
 * <fieldType name="text_de" class="dev.dragoman.solr.LanguageTextField" lang="de" analysis="2"/>
 * }</pre>
 */
public final class LanguageTextField extends TextField {
  private @Nullable Language language;
  private AnalysisVersion version = AnalysisVersion.V1;

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    SolrVersions.check();
    String tag = args.remove("lang");
    language = tag == null ? null : Language.of(tag);
    // Solr would apply this setting itself, but only to analyzers made of its own factories.
    int gap =
        Integer.parseInt(Objects.requireNonNullElse(args.remove("positionIncrementGap"), "100"));
    version = AnalysisVersion.parse(Objects.requireNonNullElse(args.remove("analysis"), "1"));
    super.init(schema, args);
    Analyzer queries =
        new ByLanguage(each -> LanguageAnalyzer.forQueries(each, version), language, gap);
    setIndexAnalyzer(
        new ByLanguage(each -> LanguageAnalyzer.forIndexing(each, version), language, gap));
    setQueryAnalyzer(queries);
    setMultiTermAnalyzer(new Normalizing(queries));
  }

  @Override
  public Analyzer getIndexAnalyzer() {
    return shown(LanguageAnalyzer::forIndexing).orElseGet(super::getIndexAnalyzer);
  }

  @Override
  public Analyzer getQueryAnalyzer() {
    return shown(LanguageAnalyzer::forQueries).orElseGet(super::getQueryAnalyzer);
  }

  private Optional<Analyzer> shown(
      BiFunction<Language, AnalysisVersion, LanguageAnalyzer> analyzer) {
    return Optional.ofNullable(AnalysisScreen.askedField())
        .map(
            field -> language().or(() -> Language.ofFieldName(field)).orElse(Language.UNDETERMINED))
        .map(own -> AnalysisScreen.chainOf(analyzer.apply(own, version).steps()));
  }

  /** The language of all fields of this type, if it has one. */
  public Optional<Language> language() {
    return Optional.ofNullable(language);
  }

  private static final class ByLanguage extends DelegatingAnalyzerWrapper {
    private final Map<Language, Analyzer> analyzers = new ConcurrentHashMap<>();

    /** A query analyzes hundreds of forms, and reading the field's name costs as much as one. */
    private final Cache<String, Analyzer> byField =
        Caffeine.newBuilder().maximumSize(1_000).executor(Runnable::run).build();

    private final Function<Language, Analyzer> factory;
    private final @Nullable Language language;
    private final int gap;

    ByLanguage(Function<Language, Analyzer> factory, @Nullable Language language, int gap) {
      super(PER_FIELD_REUSE_STRATEGY);
      this.factory = factory;
      this.language = language;
      this.gap = gap;
    }

    @Override
    public int getPositionIncrementGap(String field) {
      return gap;
    }

    @Override
    protected Analyzer getWrappedAnalyzer(@Nullable String field) {
      return byField.get(
          String.valueOf(field),
          name ->
              analyzers.computeIfAbsent(
                  language != null
                      ? language
                      : Language.ofFieldName(name).orElse(Language.UNDETERMINED),
                  factory));
    }
  }

  /** Folds the text of a wildcard or range query as one token, without stemming it. */
  private static final class Normalizing extends Analyzer {
    private final Analyzer analyzer;

    Normalizing(Analyzer analyzer) {
      super(PER_FIELD_REUSE_STRATEGY);
      this.analyzer = analyzer;
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
      Tokenizer whole = new KeywordTokenizer();
      return new TokenStreamComponents(
          whole,
          new TokenFilter(whole) {
            private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

            @Override
            public boolean incrementToken() throws IOException {
              if (!input.incrementToken()) {
                return false;
              }
              String folded = analyzer.normalize(field, term.toString()).utf8ToString();
              term.setEmpty().append(folded);
              return true;
            }
          });
    }
  }
}
