package dev.dragoman.internal.evidence;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.wordalign.LinkCounts;
import dev.dragoman.internal.wordalign.Sentences;
import dev.dragoman.internal.wordalign.WordAligner;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** How often the words of aligned sentences are linked, by their numbers in two vocabularies. */
record LinkedWords(Sentences first, Sentences second, LinkCounts counts, boolean reversed) {
  private static final double MIN_LINK = 0.05;

  /** Takes a word, a token of the other side, their links, and how often each occurs. */
  interface Visitor {
    void visit(int word, int token, double links, int wordCount, int tokenCount);
  }

  static LinkedWords of(List<int[]> words, List<int[]> otherTokens) throws IOException {
    Sentences first = sentences(words);
    Sentences second = sentences(otherTokens);
    LinkCounts counts = new LinkCounts();
    WordAligner.onEntries(first, second, Reporter.SILENT)
        .forEach(
            (sentence, links) -> {
              for (int i = 0; i < links.firstLength(); i++) {
                for (int j = 0; j < links.secondLength(); j++) {
                  if (links.mean(i, j) > MIN_LINK) {
                    counts.add(first.get(sentence)[i], second.get(sentence)[j], links.mean(i, j));
                  }
                }
              }
            });
    return new LinkedWords(first, second, counts, false);
  }

  private static Sentences sentences(List<int[]> texts) {
    Sentences sentences = new Sentences();
    texts.forEach(ids -> sentences.add(IntStream.of(ids).mapToObj(Integer::toString).toList()));
    return sentences;
  }

  LinkedWords theOtherWay() {
    return new LinkedWords(first, second, counts, !reversed);
  }

  void forEach(Visitor visitor) throws IOException {
    counts.forEach(
        (one, other, links) -> {
          int left = Integer.parseInt(first.type(one));
          int right = Integer.parseInt(second.type(other));
          if (reversed) {
            visitor.visit(right, left, links, second.frequency(other), first.frequency(one));
          } else {
            visitor.visit(left, right, links, first.frequency(one), second.frequency(other));
          }
        });
  }
}
