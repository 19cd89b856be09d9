package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_CANDIDATES;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_GIVES_WAY;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_STRENGTH;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_TAKES_BACK;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_RESERVE;

import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;

/**
 * Chooses the translations that occur with the other words' translations in the searched index:
 * beside "river", "bank" is Ufer. It reads the postings of the rarer terms only.
 */
final class ContextSelection {

  /** The most postings read for one field of one query. */
  private static final int MAX_POSTINGS = 20_000;

  /** Added to observed and expected documents, so that one chance meeting moves little. */
  private static final double SMOOTHING = 0.5;

  private record Probe(Group group, Candidate candidate, String term, double docFreq) {}

  private ContextSelection() {}

  static void choose(List<Concept> concepts, SearchField field, IndexFacts facts)
      throws IOException {
    List<Probe> probes =
        concepts.stream()
            .flatMap(Concept::groups)
            .filter(
                group ->
                    group.field().equals(field)
                        && (group.arc().kind() == TranslatedSpan.Kind.WORD
                            || group.arc().kind() == TranslatedSpan.Kind.PART))
            .distinct()
            .flatMap(ContextSelection::probes)
            .sorted(Comparator.comparingDouble(Probe::docFreq))
            .limit(Question.Together.MAX_TERMS)
            .toList();
    int drivers = 0;
    for (double postings = 0;
        drivers < probes.size() && postings + probes.get(drivers).docFreq <= MAX_POSTINGS;
        drivers++) {
      postings += probes.get(drivers).docFreq;
    }
    if (drivers == 0 || probes.stream().map(Probe::group).distinct().count() < 2) {
      return;
    }
    double[] support = new double[probes.size()];
    facts
        .answer(
            new Question.Together(field.name(), drivers, probes.stream().map(Probe::term).toList()))
        .forEach(
            (pair, together) -> {
              int i = pair.first();
              int j = pair.second();
              Probe first = probes.get(i);
              Probe second = probes.get(j);
              if (!first.group.equals(second.group) && !first.term.equals(second.term)) {
                double expected =
                    first.docFreq * second.docFreq / first.group.fieldSize().documents();
                double association =
                    Math.max(0, Math.log((together + SMOOTHING) / (expected + SMOOTHING)));
                support[i] += association * Math.min(1, second.candidate.probability());
                support[j] += association * Math.min(1, first.candidate.probability());
              }
            });
    IntStream.range(0, probes.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> probes.get(i).group))
        .values()
        .forEach(members -> choose(members, probes, support));
  }

  /** A candidate is probed by its commonest form, and a phrase by none: its terms mislead. */
  private static Stream<Probe> probes(Group group) {
    // Which compounds a coordinator knows depends on the filters, and the hits must not.
    return group.candidates().stream()
        .filter(
            candidate ->
                candidate.origin() != Origin.COMPOUND && candidate.probability() >= MIN_RESERVE)
        .sorted(Comparator.comparingDouble(candidate -> -candidate.probability()))
        .flatMap(
            candidate ->
                candidate.forms().entrySet().stream()
                    .filter(form -> !form.getKey().isPhrase())
                    .max(Comparator.comparingDouble(form -> form.getValue().documents()))
                    .map(
                        form ->
                            new Probe(
                                group,
                                candidate,
                                Term.toString(form.getKey().terms().get(0)),
                                form.getValue().documents()))
                    .stream())
        .limit((int) CONTEXT_CANDIDATES);
  }

  /**
   * Two-fold filtering: a translation that the other words bear out matches from a lower
   * probability on. One that they do not gives way to it, with its compounds, unless it is likelier
   * by far.
   */
  private static void choose(List<Integer> members, List<Probe> probes, double[] support) {
    Map<String, Double> merits = new HashMap<>();
    Set<String> borneOut = new HashSet<>();
    for (int i : members) {
      Candidate candidate = probes.get(i).candidate;
      merits.merge(
          candidate.text(),
          candidate.probability() * (1 + CONTEXT_STRENGTH * support[i]),
          Math::max);
      if (support[i] > 0.0) {
        borneOut.add(candidate.text());
      }
    }
    double best = Collections.max(merits.values());
    if (!borneOut.isEmpty()) {
      probes
          .get(members.get(0))
          .group
          .choose(
              candidate -> {
                Double merit =
                    candidate.taught() || candidate.origin() == Origin.SOURCE
                        ? null
                        : merits.get(candidate.text());
                return merit == null
                    ? candidate.role()
                    : merit < CONTEXT_GIVES_WAY * best
                        ? candidate.unmatched()
                        : candidate.asPart() == null
                                && borneOut.contains(candidate.text())
                                && merit >= CONTEXT_TAKES_BACK * best
                            ? Candidate.Role.MATCHES
                            : candidate.role();
              });
    }
  }
}
