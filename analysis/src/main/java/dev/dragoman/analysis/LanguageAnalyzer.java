package dev.dragoman.analysis;

import dev.dragoman.internal.text.AnalysisSteps;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthCharFilter;
import org.apache.lucene.analysis.core.DecimalDigitFilter;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.core.TypeTokenFilter;
import org.apache.lucene.analysis.icu.ICUNormalizer2Filter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;

/**
 * Analyzes one language: folds width, case, accents and Han variants, drops function words, and
 * stems. Chinese is indexed as characters and character pairs, so a word is found wherever a
 * segmenter would have cut. Thread-safe.
 */
public final class LanguageAnalyzer extends Analyzer {
  private enum Use {
    INDEX,
    QUERY,
    WORDS
  }

  private final AnalysisSteps steps;

  private LanguageAnalyzer(AnalysisSteps steps) {
    this.steps = steps;
  }

  private LanguageAnalyzer(Language language, AnalysisVersion version, Use use) {
    LanguageProfile profile = LanguageTable.profile(language, version);
    boolean grams = use != Use.WORDS && language.code().equals("zh");
    steps =
        new AnalysisSteps(
            List.of(CJKWidthCharFilter::new, profile.charFilter()),
            grams ? StandardTokenizer::new : profile.tokenizer(),
            grams ? filtersOfGrams(use) : filtersOfWords(language, version, use, profile));
  }

  private static List<UnaryOperator<TokenStream>> filtersOfGrams(Use use) {
    return List.of(
        in -> new CJKBigramFilter(in, CJKBigramFilter.HAN, true),
        in -> use == Use.QUERY ? new LongestGramFilter(in) : in,
        ICUNormalizer2Filter::new,
        DecimalDigitFilter::new,
        ASCIIFoldingFilter::new,
        LanguageAnalyzer::dropEmpty);
  }

  private static List<UnaryOperator<TokenStream>> filtersOfWords(
      Language language, AnalysisVersion version, Use use, LanguageProfile profile) {
    return List.of(
        profile.prepare(),
        in -> new FunctionWordFilter(in, language, version),
        in -> use == Use.WORDS ? in : new TypeTokenFilter(in, Set.of(FunctionWordFilter.TYPE)),
        ICUNormalizer2Filter::new,
        DecimalDigitFilter::new,
        profile.stem(),
        // Tones are indexed both ways, so that a word typed without them is still found.
        in ->
            !profile.tones() || use == Use.INDEX ? new ASCIIFoldingFilter(in, profile.tones()) : in,
        LanguageAnalyzer::dropEmpty);
  }

  /** For Dragoman's own modules only. */
  public AnalysisSteps steps() {
    return steps;
  }

  /** The analyzer for documents, in its first version. */
  public static LanguageAnalyzer forIndexing(Language language) {
    return forIndexing(language, AnalysisVersion.V1);
  }

  /** The analyzer for documents. Name the version that is the latest when the index is made. */
  public static LanguageAnalyzer forIndexing(Language language, AnalysisVersion version) {
    return new LanguageAnalyzer(language, version, Use.INDEX);
  }

  /** The analyzer for queries on a field that {@link #forIndexing(Language)} indexed. */
  public static LanguageAnalyzer forQueries(Language language) {
    return forQueries(language, AnalysisVersion.V1);
  }

  /** The analyzer for queries on a field that was indexed with this version. */
  public static LanguageAnalyzer forQueries(Language language, AnalysisVersion version) {
    return new LanguageAnalyzer(language, version, Use.QUERY);
  }

  /** Whole words in every language, with function words marked rather than dropped. */
  static LanguageAnalyzer forWords(Language language, AnalysisVersion version) {
    return new LanguageAnalyzer(language, version, Use.WORDS);
  }

  /** The same without its token filters. */
  LanguageAnalyzer tokensOnly() {
    return new LanguageAnalyzer(
        new AnalysisSteps(steps.charFilters(), steps.tokenizer(), List.of()));
  }

  /** Its token filters alone, for a text that is one token. */
  LanguageAnalyzer filtersOnly() {
    return new LanguageAnalyzer(
        new AnalysisSteps(List.of(), KeywordTokenizer::new, steps.filters()));
  }

  @Override
  protected Reader initReader(String field, Reader reader) {
    Reader filtered = reader;
    for (UnaryOperator<Reader> filter : steps.charFilters()) {
      filtered = filter.apply(filtered);
    }
    return filtered;
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer tokenizer = steps.tokenizer().get();
    TokenStream stream = tokenizer;
    for (UnaryOperator<TokenStream> filter : steps.filters()) {
      stream = filter.apply(stream);
    }
    return new TokenStreamComponents(tokenizer, stream);
  }

  @Override
  protected Reader initReaderForNormalization(String field, Reader reader) {
    return initReader(field, reader);
  }

  @Override
  protected TokenStream normalize(String field, TokenStream in) {
    return new ASCIIFoldingFilter(new DecimalDigitFilter(new ICUNormalizer2Filter(in)));
  }

  private static TokenStream dropEmpty(TokenStream in) {
    return new LengthFilter(in, 1, Integer.MAX_VALUE);
  }
}
