package dev.dragoman.internal.solr.schema;

import dev.dragoman.internal.text.AnalysisSteps;
import java.io.Reader;
import java.util.HashMap;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.common.params.AnalysisParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.jspecify.annotations.Nullable;

/**
 * Shows Dragoman's analyzers step by step on Solr's Analysis screen. That takes apart only chains
 * of factories, which know no field's name, and which Solr would write into the schema. So a field
 * type is such a chain for the screen's requests alone.
 */
public final class AnalysisScreen {
  private AnalysisScreen() {}

  /**
   * The field that the current request asks the analysis of, or "" for a type; null for other
   * requests.
   */
  public static @Nullable String askedField() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    SolrQueryRequest request = info == null ? null : info.getReq();
    if (request == null
        || request.getCore() == null
        || !"/analysis/field".equals(request.getPath())) {
      return null;
    }
    String names = request.getParams().get(AnalysisParams.FIELD_NAME, "");
    // Several fields of one type may be in different languages.
    return names.contains(",")
            || (!names.isEmpty() && request.getParams().get(AnalysisParams.FIELD_TYPE) != null)
        ? null
        : names;
  }

  /** A chain of those of the steps that do anything. */
  public static Analyzer chainOf(AnalysisSteps steps) {
    Reader text = Reader.nullReader();
    TokenStream tokens = steps.tokenizer().get();
    return new TokenizerChain(
        steps.charFilters().stream()
            .filter(step -> !step.apply(text).equals(text))
            .map(AnalysisScreen::charFilter)
            .toArray(CharFilterFactory[]::new),
        new TokenizerFactory(new HashMap<>()) {
          @Override
          public Tokenizer create(AttributeFactory unused) {
            return steps.tokenizer().get();
          }
        },
        steps.filters().stream()
            .filter(step -> step.apply(tokens) instanceof TokenFilter)
            .map(AnalysisScreen::tokenFilter)
            .toArray(TokenFilterFactory[]::new));
  }

  private static CharFilterFactory charFilter(UnaryOperator<Reader> step) {
    return new CharFilterFactory(new HashMap<>()) {
      @Override
      public Reader create(Reader in) {
        return step.apply(in);
      }
    };
  }

  private static TokenFilterFactory tokenFilter(UnaryOperator<TokenStream> step) {
    return new TokenFilterFactory(new HashMap<>()) {
      @Override
      public TokenStream create(TokenStream in) {
        return step.apply(in);
      }
    };
  }
}
