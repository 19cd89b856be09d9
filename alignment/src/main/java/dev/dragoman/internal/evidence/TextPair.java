package dev.dragoman.internal.evidence;

import dev.dragoman.internal.wordalign.WordAligner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two encoded texts, with the tables between their vocabularies. */
public record TextPair(
    EncodedText source, EncodedText target, WordTable forward, WordTable backward) {
  /** Learning gains little from more beads than this, and they cost time. */
  private static final int MAX_LESSONS = 10_000;

  /** The same texts with tables that have learned from aligned sentences. */
  public TextPair learn(List<Step> aligned) throws IOException {
    List<List<int[]>> sides = Stream.<List<int[]>>generate(ArrayList::new).limit(4).toList();
    for (int i = 0; i < aligned.size(); i += 1 + aligned.size() / MAX_LESSONS) {
      Step step = aligned.get(i);
      List<int[]> parts =
          List.of(
              join(source.words(), step.sourceStart(), step.sourceEnd()),
              join(target.tokens(), step.targetStart(), step.targetEnd()),
              join(target.words(), step.targetStart(), step.targetEnd()),
              join(source.tokens(), step.sourceStart(), step.sourceEnd()));
      if (parts.stream().allMatch(part -> part.length <= WordAligner.MAX_WORDS)) {
        IntStream.range(0, parts.size()).forEach(part -> sides.get(part).add(parts.get(part)));
      }
    }
    LinkedWords there = LinkedWords.of(sides.get(0), sides.get(1));
    // Without Han characters words are tokens, and the links serve both ways.
    boolean same =
        Arrays.deepEquals(sides.get(0).toArray(), sides.get(3).toArray())
            && Arrays.deepEquals(sides.get(1).toArray(), sides.get(2).toArray());
    return new TextPair(
        source,
        target,
        forward.learn(there),
        backward.learn(same ? there.theOtherWay() : LinkedWords.of(sides.get(2), sides.get(3))));
  }

  /** The same with the target's sentences in another order. */
  public TextPair reordered(int[] order) {
    return new TextPair(source, target.select(order), forward, backward);
  }

  /**
   * The target's characters for one of the source's, in these beads or else in the mean sentence.
   */
  public double ratio(List<Step> aligned) {
    double sources = IntStream.of(source.lengths()).average().orElse(0) * 5 + 1;
    double targets = IntStream.of(target.lengths()).average().orElse(0) * 5 + 1;
    for (Step step : aligned) {
      sources += Arrays.stream(source.lengths(), step.sourceStart(), step.sourceEnd()).sum();
      targets += Arrays.stream(target.lengths(), step.targetStart(), step.targetEnd()).sum();
    }
    return targets / sources;
  }

  public TextPair reversed() {
    return new TextPair(target, source, backward, forward);
  }

  public static int[] join(int[][] sentences, int from, int to) {
    return Arrays.stream(sentences, from, to).flatMapToInt(IntStream::of).toArray();
  }
}
