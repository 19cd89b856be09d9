package dev.dragoman.internal.formats.output;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * A sentence pair with its other columns, by name and in order. A side is empty for a sentence
 * without a counterpart.
 */
public record CorpusPair(String source, String target, List<Map.Entry<String, String>> properties) {
  public static final String PROBABILITY = "probability";

  /** A less likely pair is marked for review. */
  private static final double MIN_SURE = 0.7;

  /** A number as all outputs write it. */
  public static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  /** What a reviewer should look at. */
  enum Doubt {
    NONE(""),
    DOUBTFUL("doubtful"),
    UNPAIRED("unpaired");

    final String label;

    Doubt(String label) {
      this.label = label;
    }
  }

  /** The names of the columns, which all pairs share. */
  static List<String> header(LanguagePair languages, List<CorpusPair> pairs) {
    return Stream.concat(
            languages.languages().stream().map(Language::code),
            pairs.stream()
                .limit(1)
                .flatMap(pair -> pair.properties.stream())
                .map(Map.Entry::getKey))
        .toList();
  }

  List<String> cells() {
    return Stream.concat(Stream.of(source, target), properties.stream().map(Map.Entry::getValue))
        .toList();
  }

  public boolean isPaired() {
    return !source.isEmpty() && !target.isEmpty();
  }

  Doubt doubt() {
    return !isPaired()
        ? Doubt.UNPAIRED
        : properties.stream()
                .anyMatch(
                    each ->
                        each.getKey().equals(PROBABILITY)
                            && Double.parseDouble(each.getValue()) < MIN_SURE)
            ? Doubt.DOUBTFUL
            : Doubt.NONE;
  }

  /** The row of a TSV file. */
  public String tabbed() {
    return Cells.tabbed(cells().toArray(String[]::new));
  }

  /** An empty list that moves to disk when it grows large. */
  public static List<CorpusPair> newList() {
    return new SpillingList<>(new Codec());
  }

  private static final class Codec implements SpillingList.Codec<CorpusPair> {
    @Override
    public void write(CorpusPair pair, DataOutput out) throws IOException {
      out.writeString(pair.source());
      out.writeString(pair.target());
      out.writeVInt(pair.properties().size());
      for (Map.Entry<String, String> property : pair.properties()) {
        out.writeString(property.getKey());
        out.writeString(property.getValue());
      }
    }

    @Override
    public CorpusPair read(DataInput in) throws IOException {
      CorpusPair pair = new CorpusPair(in.readString(), in.readString(), new ArrayList<>());
      for (int left = in.readVInt(); left > 0; left--) {
        pair.properties().add(Map.entry(in.readString(), in.readString()));
      }
      return pair;
    }
  }
}
