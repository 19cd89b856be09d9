package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.scoring.Queries;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.similarity.SearchField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * One source word and everything that can stand for it: in each field its own translations, those
 * of its parts, and those of the phrases it is in. It is one clause, so it counts once for {@code
 * mm}.
 */
public final class Concept {
  final Word word;

  /** For each field, the groups and the share of each one's score that is this word's. */
  private final Map<SearchField, List<Share>> shares = new LinkedHashMap<>();

  /** How often the query has the word, or its share of the words of examples. */
  public float count = 1;

  /** Whether the term budget left none of it, so that it cannot be asked of a document. */
  boolean dropped;

  /** Whether it was typed with + or -, so that the budget must spare it. */
  boolean binding;

  private record Share(Group group, float share) {}

  Concept(Word word) {
    this.word = word;
  }

  public void add(Group group, double share) {
    shares
        .computeIfAbsent(group.field(), unused -> new ArrayList<>())
        .add(new Share(group, (float) share));
  }

  public Stream<Group> groups() {
    return shares.values().stream().flatMap(List::stream).map(Share::group);
  }

  /** The query on one field, or null if nothing there stands for the word. */
  public @Nullable Query toQuery(SearchField field, @Nullable Relevance model) {
    List<Query> parts = new ArrayList<>();
    for (Share share : shares.getOrDefault(field, List.of())) {
      Query query = share.group.toQuery(model);
      if (query != null) {
        parts.add(Queries.boost(query, share.share));
      }
    }
    return Queries.sum(parts);
  }

  /** The query on all fields, or null if the word was dropped. */
  public @Nullable Query toQuery(float tie, @Nullable Relevance model) {
    Query best =
        Queries.best(
            shares.keySet().stream()
                .map(field -> toQuery(field, model))
                .filter(Objects::nonNull)
                .toList(),
            tie);
    return dropped
        ? null
        : best == null
            ? new MatchNoDocsQuery("no document has " + word.text())
            : Queries.boost(best, count);
  }
}
