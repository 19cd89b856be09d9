package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Puts a gloss of Japanese into the order of a language whose heads come first (Goto, Utiyama and
 * Sumita 2012), with particles in place of a parser. A chunk ends at its particle, which goes to
 * its front; a clause's verb moves to follow its subject, and the other chunks follow in reverse.
 */
final class PostOrder {
  private static final Pattern PARTICLE =
      Pattern.compile("[はがをにへでもと]|から|まで|より|として|について|によって|により|において");

  private static final Language JAPANESE = Language.of("ja");

  private PostOrder() {}

  static List<Gloss.Piece> reorder(String text, List<Gloss.Piece> pieces) {
    List<Gloss.Piece> all = new ArrayList<>();
    Deque<List<Gloss.Piece>> rest = new ArrayDeque<>();
    List<Gloss.Piece> chunk = new ArrayList<>();
    for (Gloss.Piece piece : pieces) {
      String source = text.substring(piece.start(), piece.end()).strip();
      if (source.equals("の") && !chunk.isEmpty()) {
        continue;
      }
      if (piece.keys().isEmpty()
          && source.codePoints().anyMatch(c -> "。、，！？.!?「」（）()".indexOf(c) >= 0)) {
        flush(chunk, rest, all);
        all.add(piece);
      } else if (PARTICLE.matcher(source).matches() && !chunk.isEmpty()) {
        chunk.add(source.equals("と") ? chunk.size() : 0, piece);
        if (source.matches("[はが]")) {
          flush(chunk, rest, all);
        } else if (!source.equals("と")) {
          rest.push(List.copyOf(chunk));
          chunk.clear();
        }
      } else {
        chunk.add(
            chunk.isEmpty() || !LostNegations.isSmallNegation(source, JAPANESE) ? chunk.size() : 0,
            piece);
      }
    }
    flush(chunk, rest, all);
    return all;
  }

  private static void flush(
      List<Gloss.Piece> head, Deque<List<Gloss.Piece>> rest, List<Gloss.Piece> all) {
    all.addAll(head);
    rest.forEach(all::addAll);
    head.clear();
    rest.clear();
  }
}
