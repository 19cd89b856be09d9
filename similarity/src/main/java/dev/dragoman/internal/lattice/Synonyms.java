package dev.dragoman.internal.lattice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** Reads a site's synonyms for the words of a text from an analyzer that ends with them. */
public final class Synonyms {
  private static final int MAX_FOR_A_SPAN = 8;

  private Synonyms() {}

  /** Another way to say the text between two offsets. */
  public record Synonym(int start, int end, String text) {}

  private record Token(String term, int position, int length) {}

  public static List<Synonym> of(String text, Analyzer analyzer) throws IOException {
    // All tokens of a synonym have the offsets of what it stands for.
    Map<List<Integer>, List<Token>> bySpan = new LinkedHashMap<>();
    try (TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        if (SynonymGraphFilter.TYPE_SYNONYM.equals(type.type())) {
          bySpan
              .computeIfAbsent(
                  List.of(offsets.startOffset(), offsets.endOffset()), unused -> new ArrayList<>())
              .add(new Token(term.toString(), position, length.getPositionLength()));
        }
      }
      stream.end();
    }
    List<Synonym> synonyms = new ArrayList<>();
    bySpan.forEach(
        (span, tokens) ->
            tokens.stream()
                .filter(token -> token.position == tokens.get(0).position)
                .map(first -> pathFrom(first, tokens))
                .filter(path -> !path.equalsIgnoreCase(text.substring(span.get(0), span.get(1))))
                .limit(MAX_FOR_A_SPAN)
                .forEach(path -> synonyms.add(new Synonym(span.get(0), span.get(1), path))));
    return synonyms;
  }

  private static String pathFrom(Token token, List<Token> tokens) {
    return token.term
        + tokens.stream()
            .filter(next -> next.position == token.position + token.length)
            .findFirst()
            .map(next -> " " + pathFrom(next, tokens))
            .orElse("");
  }
}
