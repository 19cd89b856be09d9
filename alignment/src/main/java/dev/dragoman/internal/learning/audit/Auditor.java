package dev.dragoman.internal.learning.audit;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Audits a site by its query log, or by its own terms. Not thread-safe. */
public final class Auditor {
  /** A lesson changes a query if it changes the number of hits, or so many first ones. */
  static final int HITS_COMPARED = 10;

  private static final int TIMED_QUERIES = 100;

  /** If Solr refuses so many from the start, the fault is not in the queries. */
  private static final int MAX_REFUSED_AT_START = 10;

  private final SiteSearch site;
  private final PackFolder packs;
  private final Reporter reporter;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Prepares one audit. The pack folder is the local one, from which packs are deployed. */
  public Auditor(SiteSearch site, PackFolder packs, Reporter reporter) {
    this.site = site;
    this.packs = packs;
    this.reporter = reporter;
  }

  /** The commonest query in a pair of languages, and the fields of the second. */
  private record Direction(QueryLog.Entry query, List<String> fields) {}

  /**
   * Judges the commonest queries of a log.
   *
   * @param staged whether to judge with the staged packs, and compare with the live ones
   */
  public Audit ofLog(List<QueryLog.Entry> log, int limit, boolean staged) throws IOException {
    List<QueryLog.Entry> queries = log.subList(0, Math.min(limit, log.size()));
    QueryJudge judge = new QueryJudge(site, staged);
    QueryJudge live = new QueryJudge(site, false);
    List<Finding> findings = new ArrayList<>();
    List<Audit.Change> changes = new ArrayList<>();
    List<QueryLog.Entry> answered = new ArrayList<>();
    Map<LanguagePair, Direction> directions = new LinkedHashMap<>();
    Map<LanguagePair, Long> searches = new LinkedHashMap<>();
    for (QueryLog.Entry query : queries) {
      try {
        Response response = judge.request(query).send();
        Finding finding = judge.judge(query, response);
        if (staged) {
          Response before = live.request(query).send();
          if (before.hits() != response.hits()
              || !before.documents().equals(response.documents())) {
            changes.add(new Audit.Change(live.judge(query, before), finding));
          }
        }
        findings.add(finding);
        answered.add(query);
        warnings.addAll(response.warnings());
        Map<LanguagePair, Direction> own = directionsOf(query, response);
        own.forEach(directions::putIfAbsent);
        own.keySet().forEach(pair -> searches.merge(pair, query.count(), Long::sum));
      } catch (BadInputException e) {
        if (answered.isEmpty()
            && findings.size() + 1 >= Math.min(MAX_REFUSED_AT_START, queries.size())) {
          throw e;
        }
        String reason = String.valueOf(e.getMessage());
        findings.add(
            new Finding(query, Finding.Verdict.REFUSED, 0, "", reason, List.of(), List.of()));
      }
      reporter.progress("Searching", findings.size(), queries.size());
    }
    if (directions.isEmpty()) {
      warnings.add(nothingTranslated());
    }
    checkGlossaries(directions);
    List<QueryLog.Entry> timed = answered.subList(0, Math.min(TIMED_QUERIES, answered.size()));
    Timing timing = Timing.of(site, timed, staged);
    if (timing.clir().isEmpty()) {
      warnings.add("Nothing was timed, since the handler does not answer these with edismax.");
    }
    return new Audit(
        log.stream().mapToLong(QueryLog.Entry::count).sum(),
        findings,
        staged ? changes : null,
        List.of(),
        timing,
        List.copyOf(warnings),
        searches.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(null));
  }

  /** Tries so many of the commonest terms of each language that is not the visitors'. */
  public Audit ofTerms(Language visitors, int limit) throws IOException {
    QueryLog.Entry all = new QueryLog.Entry("*:*", 1);
    SiteSearch.Request search = site.bare(all).with("clir.from", visitors);
    Response response = search.send();
    Map<LanguagePair, Direction> directions = directionsOf(all, response);
    if (directions.isEmpty()) {
      throw new BadInputException(nothingTranslated());
    }
    List<Audit.Term> terms = new ArrayList<>();
    for (Map.Entry<LanguagePair, Direction> direction : directions.entrySet()) {
      LanguagePair pair = direction.getKey();
      try (PackFolder.Lease lease = packs.lease()) {
        UnaryOperator<String> local =
            lease.reaches(pair)
                ? lease.translator(pair.second(), pair.first(), false)::gloss
                : UnaryOperator.identity();
        terms.addAll(
            new UnreachedTerms(search, pair, direction.getValue().fields, local)
                .among(limit, reporter));
      } catch (BadInputException noPack) {
        if (directions.size() == 1) {
          throw noPack;
        }
        warnings.add(String.valueOf(noPack.getMessage()));
      }
    }
    checkGlossaries(directions);
    terms.sort(Comparator.comparingLong(Audit.Term::documents).reversed());
    return new Audit(
        0,
        List.of(),
        null,
        terms,
        Timing.NONE,
        List.copyOf(warnings),
        terms.isEmpty() ? null : new LanguagePair(terms.get(0).language(), visitors));
  }

  private static String nothingTranslated() {
    return "No searched field is in another language than the visitors'. Name their language with"
        + " --from, and the fields with --param qf=FIELDS; 'dragoman doctor' shows each field's"
        + " language.";
  }

  private static Map<LanguagePair, Direction> directionsOf(
      QueryLog.Entry query, Response response) {
    Map<LanguagePair, Direction> directions = new LinkedHashMap<>();
    Language from = response.from().orElse(null);
    if (from != null) {
      response
          .foreignFields()
          .forEach(
              (to, fields) ->
                  directions.put(new LanguagePair(from, to), new Direction(query, fields)));
    }
    return directions;
  }

  private void checkGlossaries(Map<LanguagePair, Direction> directions) throws IOException {
    for (Map.Entry<LanguagePair, Direction> each : directions.entrySet()) {
      Direction direction = each.getValue();
      try {
        warnings.addAll(
            new GlossaryCheck(site.bare(direction.query), each.getKey(), direction.fields)
                .warnings(packs.path(), reporter));
      } catch (BadInputException e) {
        warnings.add("The glossary of " + each.getKey() + " was not checked. " + e.getMessage());
      }
    }
  }
}
