package dev.dragoman.analysis;

import java.io.Reader;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthCharFilter;
import org.apache.lucene.analysis.core.DecimalDigitFilter;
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

  private final Language language;
  private final LanguageProfile profile;
  private final AnalysisVersion version;
  private final Use use;

  private LanguageAnalyzer(Language language, AnalysisVersion version, Use use) {
    this.language = language;
    this.profile = LanguageTable.profile(language, version);
    this.version = version;
    this.use = use;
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

  @Override
  protected Reader initReader(String field, Reader reader) {
    return profile.charFilter().apply(new CJKWidthCharFilter(reader));
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    if (use != Use.WORDS && language.code().equals("zh")) {
      Tokenizer characters = new StandardTokenizer();
      TokenStream grams = new CJKBigramFilter(characters, CJKBigramFilter.HAN, true);
      grams = use == Use.QUERY ? new LongestGramFilter(grams) : grams;
      return new TokenStreamComponents(characters, dropEmpty(normalize(field, grams)));
    }
    Tokenizer tokenizer = profile.tokenizer().get();
    TokenStream stream =
        new FunctionWordFilter(profile.prepare().apply(tokenizer), language, version);
    if (use != Use.WORDS) {
      stream = new TypeTokenFilter(stream, Set.of(FunctionWordFilter.TYPE));
    }
    stream = profile.stem().apply(foldCase(stream));
    // Tones are indexed both ways, so that a word typed without them is still found.
    if (!profile.tones() || use == Use.INDEX) {
      stream = new ASCIIFoldingFilter(stream, profile.tones());
    }
    return new TokenStreamComponents(tokenizer, dropEmpty(stream));
  }

  @Override
  protected Reader initReaderForNormalization(String field, Reader reader) {
    return initReader(field, reader);
  }

  @Override
  protected TokenStream normalize(String field, TokenStream in) {
    return new ASCIIFoldingFilter(foldCase(in));
  }

  private static TokenStream foldCase(TokenStream in) {
    return new DecimalDigitFilter(new ICUNormalizer2Filter(in));
  }

  private static TokenStream dropEmpty(TokenStream in) {
    return new LengthFilter(in, 1, Integer.MAX_VALUE);
  }
}
