package dev.dragoman.internal.formats.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.entries.Entries;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the lemmas of one of Apertium's compiled bilingual dictionaries, which is a transducer. */
public final class ApertiumFile {
  private static final int MAX_LEMMAS_LENGTH = 60;

  /** Patterns for numbers and addresses have more paths than can be walked. */
  private static final int MAX_STEPS_PER_LETTER = 1_000_000;

  private final ByteBuffer bytes;
  private final Entries entries;
  private final Set<String> seen = new HashSet<>();
  private int[][] labels = {};
  private int[][] arcs = {};
  private int stepsLeft;

  private ApertiumFile(ByteBuffer bytes, Entries entries) {
    this.bytes = bytes;
    this.entries = entries;
  }

  public static void read(Path file, Entries entries) throws IOException {
    try {
      new ApertiumFile(ByteBuffer.wrap(Files.readAllBytes(file)), entries).readSections();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new BadInputException(
          file + " is damaged, or in a format that is not known. Delete its folder and try again.",
          e);
    }
  }

  private void readSections() throws IOException {
    features("LTTB");
    skipText();
    int tags = number();
    for (int tag = 0; tag < tags; tag++) {
      skipText();
    }
    // Tags come below 0, which is no character.
    labels = new int[number()][];
    Arrays.setAll(labels, label -> new int[] {number() - tags, number() - tags});
    for (int section = number(); section > 0; section--) {
      skipText();
      int initial = readTransducer();
      int[] first = arcs[initial];
      for (int arc = 0; arc < first.length; arc += 2) {
        stepsLeft = MAX_STEPS_PER_LETTER;
        follow(first[arc], first[arc + 1], "", "", 0);
      }
    }
  }

  /** Returns the first state. */
  private int readTransducer() {
    if (features("LTTD") != 0) {
      throw new IllegalArgumentException("it has weights");
    }
    int initial = number();
    for (int finals = number(); finals > 0; finals--) {
      number();
    }
    arcs = new int[number()][];
    for (int state = 0; state < arcs.length; state++) {
      arcs[state] = new int[2 * number()];
      for (int arc = 0, label = 0; arc < arcs[state].length; arc += 2) {
        label += number();
        arcs[state][arc] = label;
        arcs[state][arc + 1] = (state + number()) % arcs.length;
      }
    }
    return initial;
  }

  /** A lemma ends at its first tag, which is marked here by a line end. */
  private void follow(int label, int state, String left, String right, int depth)
      throws IOException {
    String first = extended(left, labels[label][0]);
    String second = extended(right, labels[label][1]);
    int[] next = arcs[state];
    if (first.endsWith("\n") && second.endsWith("\n")) {
      if (first.length() > 2 && !first.equals(second) && seen.add(first + second)) {
        entries.add(first.strip(), second.strip(), 1, 0);
      }
    } else if (depth < MAX_LEMMAS_LENGTH
        && stepsLeft-- > 0
        && !Character.isDigit(Math.max(0, labels[label][0]))
        && IntStream.range(0, next.length / 2).noneMatch(arc -> next[2 * arc + 1] == state)) {
      for (int arc = 0; arc < next.length; arc += 2) {
        follow(next[arc], next[arc + 1], first, second, depth + 1);
      }
    }
  }

  private static String extended(String lemma, int symbol) {
    return lemma.endsWith("\n") || symbol == 0 || symbol == '#'
        ? lemma
        : lemma + (symbol < 0 ? "\n" : Character.toString(symbol));
  }

  /** Files of before 2018 have no header. */
  private long features(String header) {
    if (!UTF_8.decode(bytes.slice(bytes.position(), header.length())).toString().equals(header)) {
      return 0;
    }
    return bytes.position(bytes.position() + header.length()).getLong();
  }

  private void skipText() {
    for (int left = number(); left > 0; left--) {
      number();
    }
  }

  /** The first two bits say how many more bytes there are. */
  private int number() {
    int first = Byte.toUnsignedInt(bytes.get());
    int value = first & 0x3F;
    for (int more = first >> 6; more > 0; more--) {
      value = value << 8 | Byte.toUnsignedInt(bytes.get());
    }
    return value;
  }
}
