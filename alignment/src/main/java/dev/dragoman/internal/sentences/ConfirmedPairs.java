package dev.dragoman.internal.sentences;

import dev.dragoman.alignment.Bead;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.internal.formats.bitext.ReviewedPairs;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fixes the pairs that a reviewer has confirmed, and aligns again what lies beside those that
 * differ from the alignment.
 */
public final class ConfirmedPairs {
  private final Side source;
  private final Side target;
  private final List<Bead> fixed = new ArrayList<>();

  /** Aligns a stretch of both texts in order. */
  public interface Aligner {
    List<Bead> align(List<Sentence> source, List<Sentence> target) throws IOException;
  }

  public ConfirmedPairs(List<Sentence> source, List<Sentence> target) {
    this.source = new Side(source);
    this.target = new Side(target);
  }

  /**
   * Takes the next row, and says whether each side is a run of whole sentences that no earlier row
   * has.
   */
  public boolean add(ReviewedPairs.Row row) {
    List<String> texts = List.of(row.first(), row.second());
    List<Side> sides = List.of(source, target);
    if (IntStream.range(0, 2)
        .anyMatch(
            side ->
                !texts.get(side).isBlank() && sides.get(side).find(texts.get(side)).length == 0)) {
      return false;
    }
    for (List<String> above : row.above()) {
      source.pass(above.get(0));
      target.pass(above.get(1));
    }
    int[] rows = source.pass(row.first());
    int[] columns = target.pass(row.second());
    if (columns.length == 0) {
      source.alone.set(rows[0], rows[1]);
    } else if (rows.length == 0) {
      target.alone.set(columns[0], columns[1]);
    } else {
      fixed.add(take(new Bead(rows[0], rows[1], columns[0], columns[1], 1, 1)));
    }
    return true;
  }

  /**
   * The bead without the sentences that were confirmed to have no counterpart, and each of those.
   */
  private Stream<Bead> withoutLone(Bead bead) {
    int[] rows = source.trim(bead.sourceStart(), bead.sourceEnd());
    int[] columns = target.trim(bead.targetStart(), bead.targetEnd());
    Bead rest =
        new Bead(rows[0], rows[1], columns[0], columns[1], bead.probability(), bead.similarity());
    if (!bead.isPair() || rest.equals(bead)) {
      return Stream.of(bead);
    }
    List<Bead> parts = new ArrayList<>(rest.isPair() ? List.of(rest) : List.of());
    IntStream.range(bead.sourceStart(), bead.sourceEnd())
        .filter(i -> !rest.isPair() || i < rows[0] || i >= rows[1])
        .forEach(i -> parts.add(new Bead(i, i + 1, bead.targetStart(), bead.targetStart(), 1, 0)));
    IntStream.range(bead.targetStart(), bead.targetEnd())
        .filter(j -> !rest.isPair() || j < columns[0] || j >= columns[1])
        .forEach(j -> parts.add(new Bead(bead.sourceStart(), bead.sourceStart(), j, j + 1, 1, 0)));
    return parts.stream();
  }

  private Bead take(Bead bead) {
    source.taken.set(bead.sourceStart(), bead.sourceEnd());
    target.taken.set(bead.targetStart(), bead.targetEnd());
    return bead;
  }

  private boolean isFree(Bead bead) {
    return source.isFree(bead.sourceStart(), bead.sourceEnd())
        && target.isFree(bead.targetStart(), bead.targetEnd());
  }

  private static List<Integer> place(Bead bead) {
    return List.of(bead.sourceStart(), bead.sourceEnd(), bead.targetStart(), bead.targetEnd());
  }

  /** The beads with the confirmed pairs among them. Every sentence is still in exactly one. */
  public List<Bead> applyTo(List<Bead> beads, Aligner aligner) throws IOException {
    int rows = source.sentences.size();
    int columns = target.sentences.size();
    List<Bead> bounds = new ArrayList<>(fixed);
    bounds.sort(Comparator.comparingInt(Bead::sourceStart));
    bounds.add(0, new Bead(0, 0, 0, 0, 0, 0));
    bounds.add(new Bead(rows, rows, columns, columns, 0, 0));
    Set<List<Integer>> found =
        beads.stream().map(ConfirmedPairs::place).collect(Collectors.toSet());
    List<Bead> all = new ArrayList<>(fixed);
    for (int i = 1; i < bounds.size(); i++) {
      int sourceStart = bounds.get(i - 1).sourceEnd();
      int sourceEnd = bounds.get(i).sourceStart();
      int targetStart = bounds.get(i - 1).targetEnd();
      int targetEnd = bounds.get(i).targetStart();
      Bead gap = new Bead(sourceStart, sourceEnd, targetStart, targetEnd, 0, 0);
      if (gap.isPair()
          && isFree(gap)
          && bounds.subList(i - 1, i + 1).stream()
              .anyMatch(bound -> bound.isPair() && !found.contains(place(bound)))) {
        for (Bead bead :
            aligner.align(
                source.sentences.subList(gap.sourceStart(), gap.sourceEnd()),
                target.sentences.subList(gap.targetStart(), gap.targetEnd()))) {
          all.add(
              take(
                  new Bead(
                      gap.sourceStart() + bead.sourceStart(),
                      gap.sourceStart() + bead.sourceEnd(),
                      gap.targetStart() + bead.targetStart(),
                      gap.targetStart() + bead.targetEnd(),
                      bead.probability(),
                      bead.similarity())));
        }
      }
    }
    for (Bead bead : beads) {
      if (isFree(bead)) {
        all.add(take(bead));
      } else {
        IntStream.range(bead.sourceStart(), bead.sourceEnd())
            .filter(i -> !source.taken.get(i))
            .forEach(
                i ->
                    all.add(
                        take(new Bead(i, i + 1, bead.targetStart(), bead.targetStart(), 1, 0))));
        IntStream.range(bead.targetStart(), bead.targetEnd())
            .filter(j -> !target.taken.get(j))
            .forEach(
                j ->
                    all.add(
                        take(new Bead(bead.sourceStart(), bead.sourceStart(), j, j + 1, 1, 0))));
      }
    }
    return all.stream()
        .flatMap(this::withoutLone)
        .sorted(
            Comparator.comparingInt(Bead::sourceStart)
                .thenComparingInt(Bead::sourceEnd)
                .thenComparingInt(Bead::targetStart))
        .toList();
  }

  /** A text as its letters and digits, since cleaning and spreadsheets change the rest. */
  private static final class Side {
    final List<Sentence> sentences;
    final BitSet taken = new BitSet();
    final BitSet alone = new BitSet();
    private final List<String> letters;
    private final Map<String, List<Integer>> byLetters = new HashMap<>();

    /** Where the last row ended. */
    private int near;

    Side(List<Sentence> sentences) {
      this.sentences = sentences;
      this.letters = sentences.stream().map(sentence -> lettersOf(sentence.text())).toList();
      for (int i = 0; i < letters.size(); i++) {
        byLetters.computeIfAbsent(letters.get(i), unused -> new ArrayList<>()).add(i);
      }
    }

    private static String lettersOf(String text) {
      return Normalizer.normalize(text, Normalizer.Form.NFC)
          .replaceAll("\\[\\d{1,3}]|[^\\p{L}\\p{Nd}]", "");
    }

    boolean isFree(int start, int end) {
      return taken.get(start, end).isEmpty();
    }

    /** The first run in a range that has no lone sentence. */
    int[] trim(int start, int end) {
      int from = Math.min(end, alone.nextClearBit(start));
      int lone = alone.nextSetBit(from);
      return new int[] {from, lone < 0 ? end : Math.min(end, lone)};
    }

    /** Finds a row's text, and looks for the next row's after it. */
    int[] pass(String text) {
      int[] run = find(text);
      near = run.length == 0 ? near : run[1];
      return run;
    }

    /**
     * The start and end of the free run that has the text and is nearest to the last row; empty if
     * there is none.
     */
    int[] find(String text) {
      String wanted = lettersOf(text);
      int[] best = {};
      for (int length = 1; length <= wanted.length(); length++) {
        for (int start : byLetters.getOrDefault(wanted.substring(0, length), List.of())) {
          int end = start;
          int at = 0;
          while (at < wanted.length()
              && end < letters.size()
              && !taken.get(end)
              && !alone.get(end)
              && wanted.startsWith(letters.get(end), at)) {
            at += letters.get(end++).length();
          }
          if (at == wanted.length()
              && (best.length == 0 || Math.abs(start - near) < Math.abs(best[0] - near))) {
            best = new int[] {start, end};
          }
        }
      }
      return best;
    }
  }
}
