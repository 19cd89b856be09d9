package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.internal.solr.handling.SolrVersions;
import dev.dragoman.similarity.DocumentTranslator;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.miscellaneous.DelimitedTermFrequencyTokenFilter;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.TextField;

/**
 * Holds what {@link TranslatingProcessorFactory} writes: weighted terms of one language. Search it
 * with any query parser. It has no positions, so no phrases and no highlighting.
 *
 * <p>Thread-safe once the schema is loaded.
 *
 * <pre>{@code
 * <fieldType name="translated_en" class="dev.dragoman.solr.TranslatedTextField" lang="en"/>
 * }</pre>
 */
public final class TranslatedTextField extends TextField {
  private Language language = Language.ENGLISH;

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    SolrVersions.check();
    language = Language.of(Objects.requireNonNullElse(args.remove("lang"), "en"));
    if (language.code().equals("zh")) {
      throw new BadInputException(
          "Documents cannot be translated into Chinese, whose fields hold characters rather than"
              + " words.");
    }
    super.init(schema, args);
    properties = (properties | OMIT_POSITIONS) & ~STORED;
    setQueryAnalyzer(LanguageAnalyzer.forQueries(language));
    setIndexAnalyzer(
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer terms = new WhitespaceTokenizer(1 << 12);
            return new TokenStreamComponents(terms, new DelimitedTermFrequencyTokenFilter(terms));
          }
        });
  }

  Language language() {
    return language;
  }

  @Override
  public Similarity getSimilarity() {
    return DocumentTranslator.SIMILARITY;
  }
}
