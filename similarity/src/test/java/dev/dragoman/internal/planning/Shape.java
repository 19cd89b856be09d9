package dev.dragoman.internal.planning;

import dev.dragoman.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;

/**
 * What a plan asks of a hit, without all that only scores. A test writes the shape that it expects
 * with {@link #all} and {@link #any}; neither their order nor their nesting matters.
 */
record Shape(String name, Set<Shape> parts) {
  static final Shape NOTHING = new Shape("any", Set.of());

  static Shape term(String term) {
    return new Shape(term, Set.of());
  }

  static Shape any(Shape... parts) {
    return join("any", List.of(parts));
  }

  static Shape all(Shape... parts) {
    return List.of(parts).contains(NOTHING) ? NOTHING : join("all", List.of(parts));
  }

  private static Shape join(String name, Collection<Shape> parts) {
    Set<Shape> flat =
        parts.stream()
            .flatMap(part -> part.name.equals(name) ? part.parts.stream() : Stream.of(part))
            .collect(Collectors.toSet());
    return flat.size() == 1 ? flat.iterator().next() : new Shape(name, flat);
  }

  static Shape of(Plan plan) {
    if (plan instanceof Plan.Terms word) {
      return join(
          "any",
          word.terms().lists().stream()
              .flatMap(list -> list.alternatives().stream())
              .map(form -> form.terms().stream().map(Term::toString).toList())
              .map(terms -> term(String.join(" ", terms)))
              .toList());
    } else if (plan instanceof Plan.Best best) {
      return join("any", best.plans().stream().map(Shape::of).toList());
    } else if (plan instanceof Plan.Boosted boosted) {
      return of(boosted.plan());
    } else if (plan instanceof Plan.Bool bool) {
      return of(bool);
    }
    return plan.equals(Plan.Fixed.NONE) ? NOTHING : term(plan.toString());
  }

  private static Shape of(Plan.Bool bool) {
    List<Shape> required = new ArrayList<>();
    List<Shape> optional = new ArrayList<>();
    List<Shape> barred = new ArrayList<>();
    for (Plan.Part part : bool.parts()) {
      Shape shape = of(part.plan());
      if (part.occur() == Occur.MUST_NOT) {
        barred.add(new Shape("not", Set.of(shape)));
      } else {
        (part.occur() == Occur.SHOULD ? optional : required).add(shape);
      }
    }
    if (bool.minShouldMatch() > 1 && bool.minShouldMatch() >= optional.size()) {
      required.addAll(optional);
    } else if (bool.minShouldMatch() > 0 || required.isEmpty()) {
      required.add(join("any", optional));
    }
    required.addAll(barred);
    return all(required.toArray(Shape[]::new));
  }

  @Override
  public String toString() {
    return parts.isEmpty() && !equals(NOTHING)
        ? name
        : name + new TreeSet<>(parts.stream().map(Shape::toString).toList());
  }
}
