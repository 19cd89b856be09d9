package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.FURTHER_WORD;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.SearchField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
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

  /** Whether it may be a function word after all, so that it only ever adds to a score. */
  boolean doubtful;

  /** The word in the fields that another parser searches. */
  Plan typed = Plan.Fixed.NONE;

  /** The word that was searched for in its place, if it was taken for a typing error. */
  @Nullable String correction;

  /**
   * A group's part in the word.
   *
   * @param whole whether it is an entry for a phrase as that was typed
   * @param frames if there are any, the group counts only where it stands in one
   */
  private record Share(Group group, float share, boolean whole, List<Frame> frames) {}

  Concept(Word word) {
    this.word = word;
  }

  public void add(Group group, double share) {
    add(group, share, List.of());
  }

  public void add(Group group, double share, List<Frame> frames) {
    add(new Share(group, (float) share, false, frames));
  }

  void addPhrase(Group group, boolean whole) {
    add(new Share(group, 1f / group.span().wordCount(), whole, List.of()));
  }

  private void add(Share share) {
    shares.computeIfAbsent(share.group.field(), unused -> new ArrayList<>()).add(share);
  }

  public Stream<Group> groups() {
    return shares.values().stream().flatMap(List::stream).map(Share::group);
  }

  public Plan toPlan(SearchField field, Rendering rendering) {
    List<Plan> parts = new ArrayList<>();
    List<Plan> ways = new ArrayList<>();
    for (Share share : shares.getOrDefault(field, List.of())) {
      WeightedTerms terms =
          share.group.isPlanned()
              ? share.group.terms(rendering.withTyped(), rendering.model())
              : null;
      if (terms != null) {
        Plan plan = new Plan.Terms(terms).times(share.share * field.boost() * rendering.scale());
        if (share.whole) {
          ways.add(plan.times(1 + FURTHER_WORD * (share.group.span().wordCount() - 1)));
        }
        List<BytesRef> words =
            terms.alternatives().stream()
                .filter(form -> !form.isPhrase())
                .map(form -> form.terms().get(0))
                .toList();
        parts.add(
            share.frames.isEmpty()
                ? plan
                : plan.where(new Plan.Framed(field.name(), words, share.frames)));
      }
    }
    ways.add(Plan.sum(parts));
    return Plan.best(ways, 0);
  }

  /** The plan for all fields, or null if the word was dropped. */
  public @Nullable Plan toPlan(Rendering rendering) {
    List<Plan> fields = new ArrayList<>();
    shares.keySet().forEach(field -> fields.add(toPlan(field, rendering)));
    fields.add(rendering.withTyped() ? typed : Plan.Fixed.NONE);
    return dropped ? null : Plan.best(fields, rendering.tie()).times(count);
  }
}
