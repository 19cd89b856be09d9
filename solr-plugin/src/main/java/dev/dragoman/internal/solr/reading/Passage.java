package dev.dragoman.internal.solr.reading;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.internal.text.CharacterReferences;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;

/**
 * A text of a hit that is to be glossed.
 *
 * @param marked the characters that the highlighter marked
 */
record Passage(String field, Language language, String text, BitSet marked) {
  /** Takes a snippet apart into its text and its marks. */
  static Passage ofSnippet(String field, Language language, String snippet, SolrParams params) {
    String open =
        params.getFieldParam(
            field,
            HighlightParams.TAG_PRE,
            params.getFieldParam(field, HighlightParams.SIMPLE_PRE, "<em>"));
    String close =
        params.getFieldParam(
            field,
            HighlightParams.TAG_POST,
            params.getFieldParam(field, HighlightParams.SIMPLE_POST, "</em>"));
    UnaryOperator<String> plain =
        "html".equals(params.getFieldParam(field, HighlightParams.ENCODER))
            ? CharacterReferences::unescape
            : part -> part;
    StringBuilder text = new StringBuilder();
    BitSet marked = new BitSet();
    int done = 0;
    for (int start, end;
        !open.isEmpty()
            && !close.isEmpty()
            && (start = snippet.indexOf(open, done)) >= 0
            && (end = snippet.indexOf(close, start + open.length())) >= 0;
        done = end + close.length()) {
      int from = text.append(plain.apply(snippet.substring(done, start))).length();
      marked.set(
          from, text.append(plain.apply(snippet.substring(start + open.length(), end))).length());
    }
    return new Passage(
        field, language, text.append(plain.apply(snippet.substring(done))).toString(), marked);
  }

  Passage head(int characters) {
    return text.length() <= characters
        ? this
        : new Passage(
            field,
            language,
            text.substring(
                0, characters - (Character.isLowSurrogate(text.charAt(characters)) ? 1 : 0)),
            marked);
  }

  List<String> sentences() {
    return new SentenceSplitter(language).split(text).stream().map(Sentence::text).toList();
  }
}
