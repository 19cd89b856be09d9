package dev.dragoman.internal.learning.questions;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.learning.Learner;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.machine.Assignment;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.internal.terms.SiteTerms;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks about a site's terms or its visitors' queries. What has an answer already is not asked, so a
 * machine never overrules a person's correction.
 *
 * @param learner its pair has first the language of what is asked
 */
public record Questions(Learner learner, Site site) {
  /**
   * A teacher's answers to queries.
   *
   * @param missing the queries of whose answers the site has none
   */
  public record QueryAnswers(Lesson lesson, int askedAgain, List<String> missing) {}

  /** The best terms that have no answer yet, for a person. */
  public QuestionSheet termSheet(List<String> queries, int number) throws IOException {
    Set<String> answered = learner.answers().soFar(Lesson.Kind.TERMS).keySet();
    return new QuestionSheet(
        Lesson.Kind.TERMS,
        List.of("example", "pages"),
        terms(queries, (int) Math.min(Integer.MAX_VALUE, (long) number + answered.size())).stream()
            .filter(term -> !answered.contains(TaughtQueries.normalize(term.form())))
            .limit(number)
            .map(
                term ->
                    new QuestionSheet.Row(
                        term.form(), List.of(term.example(), String.valueOf(term.pages()))))
            .toList());
  }

  /** The answers to those of the best terms that have none yet. */
  public Lesson askTerms(Teacher teacher, List<String> queries, int number, String name)
      throws IOException {
    Set<String> answered = learner.answers().soFar(Lesson.Kind.TERMS).keySet();
    Map<String, String> examples = new LinkedHashMap<>();
    terms(queries, number).forEach(term -> examples.put(term.form(), term.example()));
    examples.keySet().removeIf(term -> answered.contains(TaughtQueries.normalize(term)));
    LanguagePair pair = learner.pair();
    return Lesson.ofAnswers(
        pair, name, Lesson.Kind.TERMS, teacher.ask(pair, Assignment.Kind.TERMS, examples));
  }

  private List<SiteTerms.Term> terms(List<String> queries, int number) throws IOException {
    // Not the current pack: a second run must choose what the first has paid for.
    try (Pack pack = learner.openBase()) {
      List<SiteTerms.Term> terms =
          new TermChooser(site, pack == null ? null : pack.translator(site.language()), queries)
              .choose(number);
      if (terms.isEmpty()) {
        throw new BadInputException("The documents have no words to ask about.");
      }
      return terms;
    }
  }

  /** The queries that may leave the site and have no answer yet, for a person. */
  public QuestionSheet querySheet(List<QueryLog.Entry> log, int number) throws IOException {
    SiteVocabulary vocabulary = new SiteVocabulary(site);
    try (Pack pack = learner.openCurrent()) {
      Translator intoSite = intoSite(pack);
      return new QuestionSheet(
          Lesson.Kind.QUERIES,
          List.of("count", "nearest terms of the site"),
          queries(log, number, vocabulary, intoSite).stream()
              .map(
                  query ->
                      new QuestionSheet.Row(
                          query.text(),
                          List.of(
                              String.valueOf(query.count()),
                              String.join(
                                  ", ", vocabulary.nearest(query.text(), List.of(), intoSite)))))
              .toList());
    }
  }

  /** The answers to those queries, checked against the site's words. */
  public QueryAnswers askQueries(Teacher teacher, List<QueryLog.Entry> log, int number, String name)
      throws IOException {
    LanguagePair pair = learner.pair();
    SiteVocabulary vocabulary = new SiteVocabulary(site);
    Map<String, List<String>> answers;
    Map<String, String> nearest = new LinkedHashMap<>();
    try (Pack pack = learner.openCurrent()) {
      Translator intoSite = intoSite(pack);
      Map<String, String> asked = new LinkedHashMap<>();
      queries(log, number, vocabulary, intoSite).forEach(query -> asked.put(query.text(), ""));
      answers = teacher.ask(pair, Assignment.Kind.QUERIES, asked);
      answers.forEach(
          (query, own) -> {
            if (teacher.machine().translator().followsInstructions()
                && own.stream().noneMatch(vocabulary::has)) {
              nearest.put(query, String.join(", ", vocabulary.nearest(query, own, intoSite)));
            }
          });
    }
    nearest.values().removeIf(String::isEmpty);
    teacher
        .ask(pair, Assignment.Kind.QUERIES_AGAIN, nearest)
        .forEach(
            (query, own) -> {
              if (own.stream().anyMatch(vocabulary::has)) {
                answers.put(query, own);
              }
            });
    List<String> missing =
        answers.entrySet().stream()
            .filter(each -> each.getValue().stream().noneMatch(vocabulary::has))
            .map(Map.Entry::getKey)
            .toList();
    // An answer that finds nothing is kept only where there is no other: the site may get the
    // thing.
    answers.replaceAll(
        (query, own) ->
            own.stream().anyMatch(vocabulary::has)
                ? own.stream().filter(vocabulary::has).toList()
                : own);
    return new QueryAnswers(
        Lesson.ofAnswers(pair, name, Lesson.Kind.QUERIES, answers), nearest.size(), missing);
  }

  private @Nullable Translator intoSite(@Nullable Pack pack) {
    return pack == null ? null : pack.translator(learner.pair().first());
  }

  private List<QueryChooser.Query> queries(
      List<QueryLog.Entry> log,
      int number,
      SiteVocabulary vocabulary,
      @Nullable Translator intoSite)
      throws IOException {
    Set<String> answered = learner.answers().soFar(Lesson.Kind.QUERIES).keySet();
    return new QueryChooser(vocabulary, intoSite)
        .choose(log).stream()
            .filter(query -> !answered.contains(TaughtQueries.normalize(query.text())))
            .limit(number)
            .toList();
  }
}
