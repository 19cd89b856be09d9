package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.SURE_BESIDE_TAUGHT;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.TAUGHT_QUERY_SHARE;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan.Kind;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.search.BooleanClause.Occur;

/**
 * The translations of a whole query that a request gives, or that a teacher has taught the pack. In
 * its language, such a translation adds to the scores of ours. If several words are required, its
 * hits are the hits, and ours stand in where it has none. Not thread-safe.
 */
final class TaughtQuery {

  /** A translation, as one source word for each of its words. */
  private record Reading(Language language, String text, boolean given, List<SourceWord> words) {}

  /** Renders the plan of the typed words. */
  interface Typed {
    Plan render(SourceWordPlans plans) throws IOException;
  }

  private final List<QuerySyntax.Clause> clauses;
  private final List<SourceWord> typedWords;
  private final Settings settings;
  private final IndexFacts facts;
  private final List<Reading> readings = new ArrayList<>();

  TaughtQuery(
      List<QuerySyntax.Clause> clauses,
      List<SourceWord> typedWords,
      Settings settings,
      IndexFacts facts)
      throws IOException {
    this.clauses = clauses;
    this.typedWords = typedWords;
    this.settings = settings;
    this.facts = facts;
    // With an operator or quotation marks it is another query than the one that was taught.
    String text =
        clauses.stream().allMatch(QuerySyntax.Clause::isPlainText)
            ? QuerySyntax.wordsOf(clauses)
            : "";
    for (Translator translator :
        settings.translators().values().stream()
            .sorted(Comparator.comparing(each -> each.target().code()))
            .toList()) {
      Language language = translator.target();
      String given = settings.text().translations().get(language);
      if (language.equals(settings.from())) {
        continue;
      }
      List<String> translations =
          given != null ? List.of(given) : translator.table().taughtQuery(text);
      for (String translation : translations) {
        read(language, translation, given != null);
      }
    }
  }

  private void read(Language language, String text, boolean given) throws IOException {
    EntryFinder entries =
        EntryFinder.of(settings.text().fields(), settings, facts).stream()
            .filter(each -> language.equals(each.language()))
            .findFirst()
            .orElse(null);
    if (entries == null) {
      return;
    }
    List<SourceWord> words =
        new TaughtWords(
                entries,
                typedWords.stream().map(word -> word.word.key()).collect(Collectors.toSet()))
            .sourceWordsOf(text, new SourceWord.Use(true, false, false, isOpen()));
    SharedCompounds.choose(words);
    TermBudget.enforce(words, settings.maxTerms());
    readings.add(new Reading(language, text, given, words));
  }

  private boolean isOpen() {
    return !settings.text().requiresSeveral();
  }

  /** The typed words' plan, together with the translations'. */
  Plan joinTo(Typed typed, SourceWordPlans plans) throws IOException {
    Map<Language, List<Reading>> byLanguage =
        readings.stream()
            .collect(
                Collectors.groupingBy(Reading::language, LinkedHashMap::new, Collectors.toList()));
    SourceWordPlans theirs = plans.times(field -> TAUGHT_QUERY_SHARE);
    Set<Language> replaced = new HashSet<>();
    List<Plan> taughtHits = new ArrayList<>();
    List<Plan> taughtScores = new ArrayList<>();
    for (Map.Entry<Language, List<Reading>> own : byLanguage.entrySet()) {
      List<Plan> each = new ArrayList<>();
      for (Reading reading : own.getValue()) {
        each.add(
            Objects.requireNonNullElse(
                Clauses.combine(
                    Clauses.of(reading.words, settings.text().defaultOccur(), Set.of()),
                    settings.text().minShouldMatch(),
                    theirs),
                Plan.Fixed.NONE));
      }
      Plan hits = Plan.best(each, 0);
      if (isOpen()) {
        taughtHits.add(withUntranslated(hits));
        continue;
      }
      taughtScores.add(
          Plan.best(
              own.getValue().stream()
                  .map(reading -> theirs.scoreOfTranslations(reading.words))
                  .toList(),
              0));
      if (!hits.equals(Plan.Fixed.NONE) && facts.answer(new IndexQuestion.Finds(hits))) {
        taughtHits.add(
            withUntranslated(hits)
                .without(Plan.sum(typedWords.stream().map(plans::contradicting).toList()))
                .plus(
                    plans
                        .times(
                            field ->
                                own.getKey().equals(field.language()) ? 1 - TAUGHT_QUERY_SHARE : 0)
                        .scoreOfTranslations(typedWords)));
        if (own.getValue().stream().noneMatch(this::confirmsOurs)) {
          replaced.add(own.getKey());
        }
      }
    }
    Plan ours =
        typed.render(
            plans.times(
                field ->
                    replaced.contains(field.language())
                        ? 0
                        : byLanguage.containsKey(field.language()) ? 1 - TAUGHT_QUERY_SHARE : 1));
    taughtHits.add(ours.plus(Plan.sum(taughtScores)));
    return isOpen() ? Plan.sum(taughtHits) : Plan.best(taughtHits, 0);
  }

  /** A clause such as {@code +year:2020} binds the translation's hits too. */
  private Plan withUntranslated(Plan hits) {
    List<Plan.Part> parts = new ArrayList<>(List.of(new Plan.Part(hits, Occur.MUST)));
    for (QuerySyntax.Clause clause : clauses) {
      Occur occur = clause.occur() == null && !isOpen() ? Occur.MUST : clause.occur();
      if (clause.node() instanceof QuerySyntax.Untranslated as
          && occur != null
          && (occur != Occur.SHOULD || !isOpen())) {
        parts.add(new Plan.Part(as.plan(), occur == Occur.MUST_NOT ? occur : Occur.FILTER));
      }
    }
    return parts.size() == 1 || hits.equals(Plan.Fixed.NONE) ? hits : new Plan.Bool(parts, 0);
  }

  /**
   * Whether it is word for word what we would have said, so that our synonyms may be trusted too. A
   * taught one has made our translations its own, and so confirms nothing.
   */
  private boolean confirmsOurs(Reading reading) {
    if (!reading.given) {
      return false;
    }
    Set<Alternative> best = new HashSet<>();
    for (SourceWord word : typedWords) {
      if (word.sureness().getOrDefault(word.word.text(), 0.0) < SURE_BESIDE_TAUGHT) {
        return false;
      }
      word.groups()
          .filter(group -> !group.isPhrase())
          .forEach(
              group ->
                  group.candidates().stream()
                      .filter(
                          each ->
                              each.matches()
                                  && each.origin() == Origin.PACK
                                  && each.probability() > SURE_BESIDE_TAUGHT)
                      .forEach(each -> best.addAll(each.forms().keySet())));
    }
    return reading.words.stream()
        .allMatch(
            word ->
                word.groups()
                    .anyMatch(
                        group ->
                            group.arc().kind() == Kind.WORD
                                && !Collections.disjoint(group.forms(), best)));
  }

  /**
   * Lists each translation as that of the whole text. A taught one may hold a hidden document's
   * words.
   */
  TranslationReport addTo(TranslationReport report) {
    Map<Language, List<TranslationReport.Item>> items = new LinkedHashMap<>();
    for (Reading reading : readings) {
      boolean visible =
          reading.words.stream()
              .allMatch(word -> word.doubtful || word.groups().anyMatch(CandidateGroup::isVisible));
      if (visible || reading.given) {
        items
            .computeIfAbsent(reading.language, unused -> new ArrayList<>())
            .add(new TranslationReport.Item(reading.text, 1, Origin.TAUGHT, visible, 1, visible));
      }
    }
    if (items.isEmpty()) {
      return report;
    }
    List<TranslationReport.Entry> entries = new ArrayList<>(report.entries());
    entries.add(
        new TranslationReport.Entry(
            QuerySyntax.wordsOf(clauses), settings.from(), Kind.QUERY, items));
    return new TranslationReport(
        entries,
        report.untranslated(),
        report.droppedTerms(),
        report.corrected(),
        report.leftOut());
  }
}
