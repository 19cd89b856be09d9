package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_CANDIDATES;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_GIVES_WAY;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_MIN_SHARE_OF_LIKELIEST;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_SHARE_OF_HITS;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_SMOOTHING;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_STRENGTH;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.CONTEXT_TAKES_BACK;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_RESERVE;

import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;

/**
 * Chooses the translations that occur with the other words' translations in the searched index:
 * beside "river", "bank" is Ufer. It reads the postings of the rarer terms only.
 */
final class ContextSelection {

  /** The most postings read for one field of one query. */
  private static final int MAX_POSTINGS = 20_000;

  /** A candidate's commonest term, and how the other words' terms bear it out. */
  private static final class Probe {
    final CandidateGroup group;
    final Candidate candidate;
    final String term;
    final double docFreq;

    /** The sum of its associations with them. That favours rare terms. */
    double association;

    /** The right hits that it brings with them beyond chance. That favours common ones. */
    double hits;

    Probe(CandidateGroup group, Candidate candidate, String term, double docFreq) {
      this.group = group;
      this.candidate = candidate;
      this.term = term;
      this.docFreq = docFreq;
    }

    void meet(Probe other, long together) {
      double expected = docFreq * other.docFreq / group.fieldSize().documents();
      if (together > expected && !group.equals(other.group) && !term.equals(other.term)) {
        double weight = other.candidate.probability();
        association +=
            weight * Math.log((together + CONTEXT_SMOOTHING) / (expected + CONTEXT_SMOOTHING));
        hits += weight * candidate.probability() * (together - expected);
      }
    }

    double merit() {
      return candidate.probability() * (1 + CONTEXT_STRENGTH * association);
    }
  }

  private ContextSelection() {}

  static void choose(List<SourceWord> sourceWords, SearchField field, IndexFacts facts)
      throws IOException {
    List<Probe> probes =
        sourceWords.stream()
            .flatMap(SourceWord::groups)
            .filter(
                group ->
                    group.field().equals(field)
                        && (group.arc().kind() == TranslatedSpan.Kind.WORD
                            || group.arc().kind() == TranslatedSpan.Kind.PART))
            .distinct()
            .flatMap(ContextSelection::probes)
            .sorted(Comparator.comparingDouble(probe -> probe.docFreq))
            .limit(IndexQuestion.Together.MAX_TERMS)
            .toList();
    int drivers = 0;
    for (double postings = 0;
        drivers < probes.size() && postings + probes.get(drivers).docFreq <= MAX_POSTINGS;
        drivers++) {
      postings += probes.get(drivers).docFreq;
    }
    if (drivers == 0 || probes.stream().map(probe -> probe.group).distinct().count() < 2) {
      return;
    }
    facts
        .answer(
            new IndexQuestion.Together(
                field.name(), drivers, probes.stream().map(probe -> probe.term).toList()))
        .forEach(
            (pair, together) -> {
              probes.get(pair.first()).meet(probes.get(pair.second()), together);
              probes.get(pair.second()).meet(probes.get(pair.first()), together);
            });
    probes.stream()
        .collect(Collectors.groupingBy(probe -> probe.group))
        .forEach(ContextSelection::choose);
  }

  /** A candidate is probed by its commonest form, and a phrase by none: its terms mislead. */
  private static Stream<Probe> probes(CandidateGroup group) {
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
        .limit(CONTEXT_CANDIDATES);
  }

  /**
   * Two-fold filtering: a translation that the other words bear out matches from a lower
   * probability on. One that falls behind by both measures gives way, with its compounds.
   */
  private static void choose(CandidateGroup group, List<Probe> all) {
    double least =
        CONTEXT_MIN_SHARE_OF_LIKELIEST
            * all.stream()
                .filter(probe -> probe.hits > 0)
                .mapToDouble(probe -> probe.candidate.probability())
                .max()
                .orElse(0);
    // Beside a likely translation that is borne out, a stray one meets the other words by chance.
    List<Probe> probes =
        all.stream()
            .filter(probe -> probe.candidate.matches() || probe.candidate.probability() >= least)
            .toList();

    double hits = probes.stream().mapToDouble(probe -> probe.hits).max().orElse(0);
    if (hits == 0) {
      return;
    }
    Probe best = Collections.max(probes, Comparator.comparingDouble(Probe::merit));
    double merit = best.merit();
    Map<String, Probe> byText =
        probes.stream()
            .collect(
                Collectors.toMap(
                    probe -> probe.candidate.text(),
                    probe -> probe,
                    BinaryOperator.maxBy(Comparator.comparingDouble(Probe::merit))));
    group.choose(
        candidate -> {
          Probe probe = byText.get(candidate.text());
          // What is made with the best translation, as Ecksofa with Sofa, has the same sense.
          if (probe == null
              || (probe.term.contains(best.term) && candidate.matches())
              || candidate.taught()
              || candidate.origin() == Origin.SOURCE) {
            return candidate.role();
          } else if (probe.merit() < CONTEXT_GIVES_WAY * merit
              && probe.hits < CONTEXT_SHARE_OF_HITS * hits) {
            return candidate.unmatched();
          }
          return candidate.asPart() == null
                  && probe.hits > 0
                  && probe.merit() >= CONTEXT_TAKES_BACK * merit
              ? Candidate.Role.MATCHES
              : candidate.role();
        });
  }
}
