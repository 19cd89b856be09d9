package dev.dragoman.internal.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Index terms that together stand for a source word. The first term is the anchor: each of its
 * occurrences counts once if every other term is within the slop of its place.
 *
 * @param terms one term, or the terms of a phrase
 * @param positions the place of each term, relative to the first
 * @param slop how many positions a term may be off
 * @param blockers the terms beside which an occurrence is another word, and does not count
 */
public record Alternative(
    List<BytesRef> terms, List<Integer> positions, int slop, List<Blocker> blockers)
    implements Comparable<Alternative> {
  private static final List<Integer> ONE_POSITION = List.of(0);

  /** A term at so many positions from the anchor, such as 木耳 one before 耳. */
  public record Blocker(BytesRef term, int offset) {}

  public Alternative(List<BytesRef> terms, List<Integer> positions, int slop) {
    this(terms, positions, slop, List.of());
  }

  public Alternative unless(List<Blocker> others) {
    return new Alternative(terms, positions, slop, others);
  }

  public Alternative {
    if (terms.isEmpty() || terms.size() != positions.size()) {
      throw new IllegalArgumentException("An alternative needs terms, each with a position.");
    }
    terms = List.copyOf(terms);
    positions = List.copyOf(positions);
    slop = terms.size() > 1 ? slop : 0;
  }

  public static Alternative of(BytesRef term) {
    return new Alternative(List.of(term), ONE_POSITION, 0);
  }

  public boolean isPhrase() {
    return terms.size() > 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alternative form
        && terms.equals(form.terms)
        && positions.equals(form.positions)
        && slop == form.slop
        && blockers.equals(form.blockers);
  }

  /** A word has thousands of compounds, so this is kept cheap. */
  @Override
  public int hashCode() {
    BytesRef anchor = terms.get(0);
    int hash = terms.size();
    for (int i = 0; i < anchor.length; i++) {
      hash = 31 * hash + anchor.bytes[anchor.offset + i];
    }
    return hash;
  }

  @Override
  public int compareTo(Alternative other) {
    for (int i = 0; i < Math.min(terms.size(), other.terms.size()); i++) {
      int order = terms.get(i).compareTo(other.terms.get(i));
      order = order != 0 ? order : positions.get(i).compareTo(other.positions.get(i));
      if (order != 0) {
        return order;
      }
    }
    return terms.size() != other.terms.size()
        ? terms.size() - other.terms.size()
        : slop != other.slop
            ? Integer.compare(slop, other.slop)
            : Arrays.compare(
                blockers.toArray(Blocker[]::new),
                other.blockers.toArray(Blocker[]::new),
                Comparator.comparing(Blocker::term).thenComparing(Blocker::offset));
  }

  @Override
  public String toString() {
    String text = terms.stream().map(Term::toString).collect(Collectors.joining(" "));
    return isPhrase() ? '"' + text + '"' + (slop > 0 ? "~" + slop : "") : text;
  }
}
