package dev.dragoman.internal.plan;

import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.internal.text.Frame;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.util.BytesRef;

/** A query as plain data. It says all that a shard needs, and nothing of languages or packs. */
public sealed interface Plan {

  /** Every document, or none. */
  record Fixed(boolean matches) implements Plan {
    public static final Plan ALL = new Fixed(true);
    public static final Plan NONE = new Fixed(false);
  }

  /** Translations that score as one term. */
  record Terms(WeightedTerms terms) implements Plan {}

  /** One term of each list, in any order, within so many positions. */
  record Near(String field, List<List<BytesRef>> places, int width) implements Plan {}

  /** One of the terms stands in one of the frames, as only the stored text can tell. */
  record Framed(String field, List<BytesRef> terms, List<Frame> frames) implements Plan {}

  /**
   * Text for the fields' own analyzers.
   *
   * @param slop that of a quotation, or {@link #UNQUOTED}
   * @param whole whether a document needs all the terms that are made of it
   */
  record Typed(Map<String, Float> fields, String text, int slop, boolean whole) implements Plan {
    public static final int UNQUOTED = -1;
  }

  /** A {@code field:value} as it was typed. */
  record Fielded(String field, String clause) implements Plan {}

  /** The query with this number among those that another parser made of the same text. */
  record Given(int number) implements Plan {}

  /** A Boolean query. */
  record Bool(List<Part> parts, int minShouldMatch) implements Plan {}

  /** A clause of a Boolean query. */
  record Part(Plan plan, Occur occur) {}

  /** The best of some plans, plus a share of the others. */
  record Best(List<Plan> plans, float tie) implements Plan {}

  /** A plan whose scores are multiplied by the boost or, if constant, replaced by it. */
  record Boosted(Plan plan, float boost, boolean constant) implements Plan {}

  default Plan times(float boost) {
    return boost == 1 || equals(Fixed.NONE) ? this : new Boosted(this, boost, false);
  }

  /** The same hits, with the other's score added. */
  default Plan plus(Plan bonus) {
    return bonus.equals(Fixed.NONE) || equals(Fixed.NONE)
        ? this
        : new Bool(List.of(new Part(this, Occur.MUST), new Part(bonus, Occur.SHOULD)), 0);
  }

  /** The same scores, for the hits that the other has too. */
  default Plan where(Plan filter) {
    return filter.equals(Fixed.NONE) || equals(Fixed.NONE)
        ? Fixed.NONE
        : new Bool(List.of(new Part(this, Occur.MUST), new Part(filter, Occur.FILTER)), 0);
  }

  /** The same scores, for the hits that the other lacks. */
  default Plan without(Plan exclusions) {
    return exclusions.equals(Fixed.NONE) || equals(Fixed.NONE)
        ? this
        : new Bool(List.of(new Part(this, Occur.MUST), new Part(exclusions, Occur.MUST_NOT)), 0);
  }

  static Plan sum(List<Plan> plans) {
    return joined(
        plans,
        some -> new Bool(some.stream().map(plan -> new Part(plan, Occur.SHOULD)).toList(), 0));
  }

  /** The documents that all of some plans have; none if there are no plans. */
  static Plan all(List<Plan> plans) {
    return plans.contains(Fixed.NONE)
        ? Fixed.NONE
        : joined(
            plans,
            some -> new Bool(some.stream().map(plan -> new Part(plan, Occur.MUST)).toList(), 0));
  }

  static Plan best(List<Plan> plans, float tie) {
    return joined(plans, some -> new Best(some, tie));
  }

  private static Plan joined(List<Plan> plans, Function<List<Plan>, Plan> join) {
    List<Plan> some = plans.stream().filter(plan -> !plan.equals(Fixed.NONE)).toList();
    return some.isEmpty() ? Fixed.NONE : some.size() == 1 ? some.get(0) : join.apply(some);
  }

  /** The leaves through which a document can be a hit. */
  default Stream<Plan> leaves() {
    if (this instanceof Bool bool) {
      return bool.parts.stream()
          .filter(part -> part.occur == Occur.MUST || part.occur == Occur.SHOULD)
          .flatMap(part -> part.plan.leaves());
    } else if (this instanceof Best best) {
      return best.plans.stream().flatMap(Plan::leaves);
    }
    return this instanceof Boosted boosted ? boosted.plan.leaves() : Stream.of(this);
  }

  /** Without the hits that hold no translation. Those are for the untranslated query to decide. */
  default Plan throughTranslations() {
    List<Plan> leaves = leaves().toList();
    return leaves.stream().allMatch(Terms.class::isInstance)
        ? this
        : where(sum(leaves.stream().filter(Terms.class::isInstance).distinct().toList()));
  }

  /** The same plan with each of its translated words changed. */
  default Plan mapTerms(UnaryOperator<WeightedTerms> change) {
    if (this instanceof Bool bool) {
      return new Bool(
          bool.parts.stream()
              .map(part -> new Part(part.plan.mapTerms(change), part.occur))
              .toList(),
          bool.minShouldMatch);
    } else if (this instanceof Best best) {
      return new Best(best.plans.stream().map(plan -> plan.mapTerms(change)).toList(), best.tie);
    } else if (this instanceof Boosted boosted) {
      return new Boosted(boosted.plan.mapTerms(change), boosted.boost, boosted.constant);
    }
    return this instanceof Terms terms ? new Terms(change.apply(terms.terms)) : this;
  }
}
