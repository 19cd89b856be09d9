package dev.dragoman.internal.learning.audit;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.learning.questions.QuestionSheet;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of an audit. An audit of a log has findings; one without has terms. */
public final class Audit {
  final long searchesInLog;
  final List<Finding> findings;
  final @Nullable List<Change> changes;
  final List<Term> terms;
  final Timing timing;
  final List<String> warnings;

  /** First the language of what is to be taught: the queries, or the terms. */
  final @Nullable LanguagePair pair;

  /** A query whose hits differ between the live packs and the staged ones. */
  record Change(Finding live, Finding staged) {}

  /** A term of the site that no word of the visitors' language reaches. */
  record Term(Language language, String text, long documents, String example) {}

  Audit(
      long searchesInLog,
      List<Finding> findings,
      @Nullable List<Change> changes,
      List<Term> terms,
      Timing timing,
      List<String> warnings,
      @Nullable LanguagePair pair) {
    this.searchesInLog = searchesInLog;
    this.findings = findings;
    this.changes = changes;
    this.terms = terms;
    this.timing = timing;
    this.warnings = warnings;
    this.pair = pair;
  }

  List<Finding> failing() {
    return findings.stream().filter(Finding::isFailing).toList();
  }

  /** How often the queries of a kind were asked. */
  long searches(Predicate<Finding> kind) {
    return findings.stream().filter(kind).mapToLong(finding -> finding.query().count()).sum();
  }

  /** Their share of the audited searches. */
  double share(Predicate<Finding> kind) {
    return (double) searches(kind) / searches(finding -> true);
  }

  /** The three degrees of translation, and any other verdict that was given. */
  List<Finding.Verdict> verdicts() {
    return Stream.of(Finding.Verdict.values())
        .filter(
            verdict ->
                verdict.compareTo(Finding.Verdict.UNTRANSLATED) <= 0
                    || searches(finding -> finding.verdict() == verdict) > 0)
        .toList();
  }

  /** The failing queries, or the unreached terms of one language, for a person to translate. */
  public QuestionSheet questions() {
    if (findings.isEmpty()) {
      return new QuestionSheet(
          Lesson.Kind.TERMS,
          List.of("documents", "example"),
          terms.stream()
              .filter(term -> pair != null && term.language.equals(pair.first()))
              .map(
                  term ->
                      new QuestionSheet.Row(term.text, List.of("" + term.documents, term.example)))
              .toList());
    }
    return new QuestionSheet(
        Lesson.Kind.QUERIES,
        List.of("count", "hits", "word to blame", "why", "first hits", "likely terms"),
        failing().stream()
            .filter(finding -> finding.verdict() != Finding.Verdict.REFUSED)
            .map(
                finding ->
                    new QuestionSheet.Row(
                        finding.query().text(),
                        List.of(
                            Long.toString(finding.query().count()),
                            Long.toString(finding.hits()),
                            finding.blamed(),
                            finding.reason(),
                            String.join(" | ", finding.firstHits()),
                            String.join(" | ", finding.likelyTerms()))))
            .toList());
  }
}
