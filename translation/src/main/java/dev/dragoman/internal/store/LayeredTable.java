package dev.dragoman.internal.store;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.spelling.Transliteration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a pack with lessons. It mixes a word's rows when they are asked for: each layer
 * that has the word takes its share from those below, in both p(t|s) and p(s|t).
 */
final class LayeredTable implements PackTable {
  /** A pair's count is a sum of link probabilities, so one sighting is a little under or over 1. */
  private static final double MIN_CONFIRMED_COUNT = 1.3;

  private final LayeredPack pack;
  private final Language from;
  private final List<Layer> layers;
  private final List<StoredTable> tables;

  LayeredTable(LayeredPack pack, Language from) {
    this.pack = pack;
    this.from = from;
    this.layers = pack.layers().stream().filter(layer -> layer.translatesFrom(from)).toList();
    this.tables = layers.stream().map(layer -> layer.file().table(from)).toList();
  }

  @Override
  public Language source() {
    return from;
  }

  @Override
  public Language target() {
    return pack.layers().get(0).file().table(from).target();
  }

  @Override
  public PackTable reversed() {
    return pack.table(target());
  }

  @Override
  public List<StoredTable> layers() {
    return tables;
  }

  @Override
  public List<TableRow> rows(Phrase phrase, double minOfBest) {
    return mix(phrase.key(), table -> table.rows(phrase, minOfBest));
  }

  @Override
  public List<TableRow> rows(String key) {
    return mix(key, table -> table.rows(key));
  }

  private List<TableRow> mix(String key, Function<StoredTable, List<TableRow>> rowsIn) {
    Map<String, TableRow> mixed = new LinkedHashMap<>();
    float below = 0;
    for (int i = 0; i < layers.size(); i++) {
      int depth = i;
      float evidence = tables.get(i).evidence(key);
      float share = shareOf(depth, below, evidence);
      mixed.replaceAll(
          (target, row) ->
              row.withScores(
                  row.scores()
                      .times(new Scores(1 - share, 1 - shareOfTarget(depth, target), 1, 1))));
      if (evidence > 0) {
        for (TableRow row : rowsIn.apply(tables.get(i))) {
          String target = row.target().key();
          mixed.merge(
              target,
              new TableRow(
                  row.target(),
                  row.scores().times(new Scores(share, shareOfTarget(depth, target), 1, 1)),
                  row.learned(),
                  trustOf(layers.get(i), row, evidence)),
              LayeredTable::sum);
        }
      }
      below += evidence;
    }
    return mixed.values().stream()
        .map(this::withAllEvidence)
        .sorted(Comparator.comparingDouble(row -> -row.scores().strength()))
        .toList();
  }

  private float shareOf(int depth, float below, float evidence) {
    return evidence == 0 ? 0 : (float) layers.get(depth).weights().of(below, evidence);
  }

  private float shareOfTarget(int depth, String target) {
    float evidence = depth == 0 ? 1 : tables.get(depth).reversed().evidence(target);
    float below = 0;
    for (int i = 0; evidence > 0 && i < depth; i++) {
      below += tables.get(i).reversed().evidence(target);
    }
    return shareOf(depth, below, evidence);
  }

  private static TableRow.Trust trustOf(Layer layer, TableRow row, float evidence) {
    return switch (layer.kind()) {
      case BASE -> TableRow.Trust.USUAL;
      case TERMS -> TableRow.Trust.TAUGHT;
      default ->
          Math.max(
                      row.scores().forward() * evidence,
                      row.scores().backward() * row.target().evidence())
                  < MIN_CONFIRMED_COUNT
              ? TableRow.Trust.SEEN_ONCE
              : TableRow.Trust.USUAL;
    };
  }

  /** The probabilities add up. A pair that two layers have is seen twice. */
  private static TableRow sum(TableRow lower, TableRow upper) {
    Scores both = lower.scores().plus(upper.scores());
    Scores likelier =
        (lower.scores().forward() >= upper.scores().forward() ? lower : upper).scores();
    boolean taught = upper.trust() == TableRow.Trust.TAUGHT;
    return new TableRow(
        joined(lower.target(), upper.target()),
        new Scores(
            both.forward(), both.backward(), likelier.lexicalForward(), likelier.lexicalBackward()),
        lower.learned() && upper.learned(),
        taught ? TableRow.Trust.TAUGHT : TableRow.Trust.USUAL);
  }

  /** A dictionary's forms come before the inflected ones of running text. */
  private static Headword joined(Headword lower, Headword upper) {
    return new Headword(
        lower.key(),
        Stream.concat(lower.forms().stream(), upper.forms().stream()).distinct().toList(),
        lower.evidence() + upper.evidence());
  }

  private TableRow withAllEvidence(TableRow row) {
    Headword target = row.target();
    float evidence = 0;
    for (StoredTable table : tables) {
      evidence += table.reversed().evidence(target.key());
    }
    return new TableRow(
        new Headword(target.key(), target.forms(), evidence),
        row.scores(),
        row.learned(),
        row.trust());
  }

  @Override
  public @Nullable Headword headword(String key) {
    return tables.stream()
        .map(table -> table.headword(key))
        .filter(Objects::nonNull)
        .reduce(LayeredTable::joined)
        .orElse(null);
  }

  @Override
  public float evidence(String key) {
    float sum = 0;
    for (StoredTable table : tables) {
      sum += table.evidence(key);
    }
    return sum;
  }

  @Override
  public boolean isLearned(String key) {
    return tables.stream().allMatch(table -> table.isLearned(key) || table.evidence(key) == 0);
  }

  @Override
  public List<String> taughtQuery(String query) {
    return pack.queries().get(from, query);
  }

  @Override
  public boolean hasKeyStartingWith(String prefix) {
    return tables.stream().anyMatch(table -> table.hasKeyStartingWith(prefix));
  }

  @Override
  public @Nullable Headword ceiling(String key) {
    return tables.stream()
        .map(table -> table.ceiling(key))
        .filter(Objects::nonNull)
        .reduce(
            (one, other) -> {
              int order = new BytesRef(one.key()).compareTo(new BytesRef(other.key()));
              return order == 0 ? joined(one, other) : order < 0 ? one : other;
            })
        .orElse(null);
  }

  @Override
  public List<String> otherWords(String key, List<String> forms) {
    return tables.stream()
        .filter(table -> table.evidence(key) > 0)
        .findFirst()
        .map(table -> table.otherWords(key, forms))
        .orElse(List.of());
  }

  @Override
  public Transliteration sounds() {
    return Collections.max(
            pack.layers(), Comparator.comparingInt(layer -> layer.file().notes().rules().size()))
        .file()
        .sounds();
  }

  @Override
  public String identity() {
    return from + pack.info().checksum();
  }
}
