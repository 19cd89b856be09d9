package dev.dragoman.internal.lexicon;

import dev.dragoman.internal.scoring.Alternative;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Turns a form into the terms that a field's own analyzer makes of it. */
public final class FieldAnalysis {
  /** The most terms that one form may need; the rest of a longer one adds nothing. */
  private static final int MAX_TERMS = 16;

  private static final int MAX_PATHS = 8;

  private record Token(
      BytesRef term, int position, int length, int start, int end, boolean synonym) {
    /** Of tokens in one position, the word itself beats its synonyms, and the longest its parts. */
    boolean beats(Token other) {
      if (synonym != other.synonym) {
        return other.synonym;
      }
      // The n-grams of a word all have its offsets.
      return end - start == other.end - other.start
          ? StringHelper.startsWith(term, other.term)
          : end - start > other.end - other.start;
    }
  }

  private final Analyzer analyzer;
  private final String field;
  private final boolean values;

  /** A field of values, such as numbers or dates, may refuse a word by throwing. */
  public FieldAnalysis(Analyzer analyzer, String field, boolean values) {
    this.analyzer = analyzer;
    this.field = field;
    this.values = values;
  }

  /** One path through the form's tokens, or null if the analyzer drops them all. */
  public @Nullable Alternative analyze(String form, int slop) throws IOException {
    List<Token> path = new ArrayList<>();
    for (Token token : tokens(form)) {
      Token last = path.isEmpty() ? null : path.get(path.size() - 1);
      if (last != null && token.position == last.position) {
        path.set(path.size() - 1, token.beats(last) ? token : last);
      } else if (last == null || token.end > last.end) {
        path.add(token);
      } else if (last.synonym && !token.synonym) {
        path.set(path.size() - 1, token);
      }
    }
    if (path.isEmpty()) {
      return null;
    }
    List<Token> kept = path.subList(0, Math.min(MAX_TERMS, path.size()));
    return new Alternative(
        kept.stream().map(Token::term).toList(),
        kept.stream().map(token -> token.position - kept.get(0).position).toList(),
        slop);
  }

  /** The first few paths through the text's tokens; none unless those make a graph. */
  public List<Alternative> paths(String text) throws IOException {
    List<Token> tokens = tokens(text);
    List<Alternative> paths = new ArrayList<>();
    if (tokens.size() <= MAX_TERMS && tokens.stream().anyMatch(token -> token.length > 1)) {
      follow(tokens, tokens.get(0).position, List.of(), paths);
    }
    return paths;
  }

  private static void follow(
      List<Token> tokens, int position, List<BytesRef> path, List<Alternative> paths) {
    List<Token> next = tokens.stream().filter(token -> token.position == position).toList();
    // A path that ends at a stop word's hole is only a part of the text.
    if (tokens.stream().allMatch(token -> token.position + token.length <= position)) {
      paths.add(new Alternative(path, IntStream.range(0, path.size()).boxed().toList(), 0));
    }
    for (Token token : next) {
      if (paths.size() < MAX_PATHS) {
        follow(
            tokens,
            position + token.length,
            Stream.concat(path.stream(), Stream.of(token.term)).toList(),
            paths);
      }
    }
  }

  /** The tokens that reach from the text's first position to its last. */
  public List<BytesRef> wholeTerms(String text) throws IOException {
    List<Token> tokens = tokens(text);
    int end = tokens.stream().mapToInt(token -> token.position + token.length).max().orElse(0);
    return tokens.stream()
        .filter(
            token ->
                token.position == 0
                    && token.length == end
                    && token.start == 0
                    && token.end == text.length())
        .limit(MAX_TERMS)
        .map(Token::term)
        .toList();
  }

  /** Whether the field has a term for each Han character, so that no word hides inside another. */
  public boolean keepsCharacters() throws IOException {
    return tokens("日本").stream().anyMatch(token -> token.end - token.start == 1);
  }

  private List<Token> tokens(String form) throws IOException {
    List<Token> tokens = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream(field, form)) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        tokens.add(
            new Token(
                BytesRef.deepCopyOf(term.getBytesRef()),
                position,
                length.getPositionLength(),
                offsets.startOffset(),
                offsets.endOffset(),
                SynonymGraphFilter.TYPE_SYNONYM.equals(type.type())));
      }
      stream.end();
    } catch (RuntimeException e) {
      if (values) {
        return List.of();
      }
      throw e;
    }
    return tokens;
  }
}
