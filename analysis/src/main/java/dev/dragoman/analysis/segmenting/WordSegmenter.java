package dev.dragoman.analysis.segmenting;

import dev.dragoman.internal.model.ModelFile;
import dev.dragoman.internal.segmenting.SegmenterTrainer;
import dev.dragoman.internal.segmenting.Units;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;

/** Cuts text without spaces into the words that {@link SegmenterTrainer} found. Thread-safe. */
public final class WordSegmenter {
  private static final String KIND = "DragomanSegmenter";

  private final Long2DoubleOpenHashMap scores;
  private final int longestWord;
  private final double unknown;

  /** A word and where it stands. A punctuation mark is a word of its own. */
  public record Span(int start, int end) {}

  /** For Dragoman's own trainer only. */
  public WordSegmenter(Long2DoubleOpenHashMap scores, int longestWord, double unknown) {
    this.scores = scores;
    this.longestWord = longestWord;
    this.unknown = unknown;
  }

  /**
   * Reads a model of {@code dragoman segment train}.
   *
   * @throws BadInputException if the file is none, or is damaged
   */
  public static WordSegmenter load(Path model) throws IOException {
    return read(model.toString(), ModelFile.bytesOf(model));
  }

  /** Reads a model's bytes. Messages call it by the name. */
  public static WordSegmenter read(String name, byte[] bytes) throws IOException {
    DataInput in = ModelFile.open(name, bytes, KIND);
    int longestWord = in.readVInt();
    float unknown = Float.intBitsToFloat(in.readInt());
    Long2DoubleOpenHashMap scores = new Long2DoubleOpenHashMap();
    for (int i = in.readVInt(); i > 0; i--) {
      scores.put(in.readLong(), Float.intBitsToFloat(in.readInt()));
    }
    return new WordSegmenter(scores, longestWord, unknown);
  }

  /** Writes the model; a file that is there stays whole until this one is. */
  public void write(Path file) throws IOException {
    ModelFile.write(
        file,
        KIND,
        out -> {
          out.writeVInt(longestWord);
          out.writeInt(Float.floatToIntBits((float) unknown));
          out.writeVInt(scores.size());
          for (long word : scores.keySet().longStream().sorted().toArray()) {
            out.writeLong(word);
            out.writeInt(Float.floatToIntBits((float) scores.get(word)));
          }
        });
  }

  /** The likeliest words of a text, in order. Only white space is left out. */
  public List<Span> segment(CharSequence text) {
    Units units = Units.of(text);
    double[] best = new double[units.size() + 1];
    int[] ends = new int[units.size()];
    for (int start = units.size() - 1; start >= 0; start--) {
      best[start] = Double.NEGATIVE_INFINITY;
      long hash = 0;
      for (int end = start + 1;
          end - start <= longestWord && (end == start + 1 || units.joins(end - 1));
          end++) {
        hash = Units.extend(hash, units.symbols()[end - 1]);
        double score =
            scores.getOrDefault(hash, end == start + 1 ? unknown : Double.NEGATIVE_INFINITY)
                + best[end];
        if (score > best[start]) {
          best[start] = score;
          ends[start] = end;
        }
      }
    }
    List<Span> words = new ArrayList<>();
    for (int start = 0; start < units.size(); start = ends[start]) {
      words.add(new Span(units.starts()[start], units.ends()[ends[start] - 1]));
    }
    return words;
  }
}
