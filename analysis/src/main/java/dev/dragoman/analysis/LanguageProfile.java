package dev.dragoman.analysis;

import java.io.Reader;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;

/**
 * How one language is analyzed.
 *
 * @param charFilter folds characters before the text is cut
 * @param tokenizer cuts the text into words
 * @param prepare runs on the words as written, before case is folded
 * @param stopWords Lucene's stop list, which a resource file may amend
 * @param stem runs after function words are marked
 * @param compounds whether compounds are written as one word
 * @param tones whether accents are kept, because too many words differ in nothing else
 */
record LanguageProfile(
    UnaryOperator<Reader> charFilter,
    Supplier<Tokenizer> tokenizer,
    UnaryOperator<TokenStream> prepare,
    Supplier<CharArraySet> stopWords,
    UnaryOperator<TokenStream> stem,
    boolean compounds,
    boolean tones) {

  static LanguageProfile stemmed(
      Supplier<CharArraySet> stopWords, UnaryOperator<TokenStream> stem) {
    return new LanguageProfile(
        in -> in, StandardTokenizer::new, in -> in, stopWords, stem, false, false);
  }

  LanguageProfile withCharFilter(UnaryOperator<Reader> filter) {
    return new LanguageProfile(filter, tokenizer, prepare, stopWords, stem, compounds, tones);
  }

  LanguageProfile withTokenizer(Supplier<Tokenizer> other) {
    return new LanguageProfile(charFilter, other, prepare, stopWords, stem, compounds, tones);
  }

  LanguageProfile withPreparation(UnaryOperator<TokenStream> filter) {
    return new LanguageProfile(charFilter, tokenizer, filter, stopWords, stem, compounds, tones);
  }

  LanguageProfile withCompounds() {
    return new LanguageProfile(charFilter, tokenizer, prepare, stopWords, stem, true, tones);
  }

  LanguageProfile withTones() {
    return new LanguageProfile(charFilter, tokenizer, prepare, stopWords, stem, compounds, true);
  }
}
