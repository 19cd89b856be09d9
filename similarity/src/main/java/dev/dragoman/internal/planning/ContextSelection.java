package dev.dragoman.internal.planning;

import dev.dragoman.internal.candidates.Candidate;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;

/**
 * Shifts weight to the translations that occur with the other words' translations in the searched
 * index: beside "river", "bank" is Ufer. It reads the postings of the rarer terms only.
 */
final class ContextSelection {
  private static final int CANDIDATES_A_WORD = 6;

  /** The most postings read for one field of one query. */
  private static final int MOST_POSTINGS = 20_000;

  private static final double STRENGTH = 1;

  /** Added to observed and expected documents, so that one chance meeting moves little. */
  private static final double SMOOTHING = 0.5;

  private record Probe(Group group, Candidate candidate, String term, double docFreq) {}

  private ContextSelection() {}

  static void apply(List<Concept> concepts, SearchField field, IndexFacts facts)
      throws IOException {
    List<Probe> probes =
        concepts.stream()
            .flatMap(Concept::groups)
            .filter(
                group ->
                    group.field().equals(field) && group.span().kind() == TranslatedSpan.Kind.WORD)
            .distinct()
            .flatMap(ContextSelection::probes)
            .sorted(Comparator.comparingDouble(Probe::docFreq))
            .limit(Question.Together.MOST_TERMS)
            .toList();
    int drivers = 0;
    for (double postings = 0;
        drivers < probes.size() && postings + probes.get(drivers).docFreq <= MOST_POSTINGS;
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
                support[i] += association * Math.min(1, second.candidate.weight);
                support[j] += association * Math.min(1, first.candidate.weight);
              }
            });
    IntStream.range(0, probes.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> probes.get(i).group))
        .values()
        .forEach(members -> reweigh(members, probes, support));
  }

  /** A candidate is probed by its commonest form, and a phrase by none: its terms mislead. */
  private static Stream<Probe> probes(Group group) {
    return group.candidates().stream()
        .sorted(Comparator.comparingDouble(candidate -> -candidate.weight))
        .flatMap(
            candidate ->
                candidate.forms.entrySet().stream()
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
        .limit(CANDIDATES_A_WORD);
  }

  /** The word's probed candidates keep their total weight. */
  private static void reweigh(List<Integer> members, List<Probe> probes, double[] support) {
    double before = members.stream().mapToDouble(i -> probes.get(i).candidate.weight).sum();
    double after =
        members.stream()
            .mapToDouble(i -> probes.get(i).candidate.weight * (1 + STRENGTH * support[i]))
            .sum();
    members.forEach(
        i -> probes.get(i).candidate.weight *= (1 + STRENGTH * support[i]) * before / after);
  }
}
