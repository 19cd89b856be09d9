package dev.dragoman.internal.learning.audit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.tuning.alignment.AlignmentTuning;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the site's common terms that visitors cannot ask for. Each term is translated into their
 * language, and is reached if a search for the result finds the documents that hold it.
 */
final class UnreachedTerms {
  private static final int PAGES = 10;
  private static final int PAGE_SIZE = 200;

  /** Solr pays for each document that it skips. */
  private static final int MAX_START = 50_000;

  private static final int WAYS_BACK = 3;

  private final SiteSearch.Request search;
  private final LanguagePair pair;
  private final List<String> fields;
  private final UnaryOperator<String> localTranslator;

  /**
   * Looks at the fields of one language.
   *
   * @param pair first the visitors' language
   * @param localTranslator another way into the visitors' language, since Solr does not show a
   *     taught word that no document holds
   */
  UnreachedTerms(
      SiteSearch.Request search,
      LanguagePair pair,
      List<String> fields,
      UnaryOperator<String> localTranslator) {
    this.search = search.with("qf", String.join(" ", fields));
    this.pair = pair;
    this.fields = fields;
    this.localTranslator = localTranslator;
  }

  /** Those of the commonest terms that are not reached, the commonest first. */
  List<Audit.Term> among(int commonest, Reporter reporter) throws IOException {
    List<TermCounts.Term> terms =
        sample().commonest().stream()
            .filter(term -> Scripts.writes(pair.second(), term.text()))
            .limit(commonest)
            .toList();
    if (terms.isEmpty()) {
      reporter.warn(
          "No stored text was found for " + String.join(", ", fields) + ", so no term was tried.");
    }
    List<Audit.Term> unreached = new ArrayList<>();
    int done = 0;
    for (TermCounts.Term term : terms) {
      SiteSearch.Request holding =
          search
              .with("dragoman.term", Topics.asWords(term.text()))
              .with("dragoman.fields", String.join(" ", fields))
              .filteredBy("{!edismax qf=$dragoman.fields mm=100% v=$dragoman.term cache=false}");
      long documents = holding.with("q", "*:*").send().hits();
      if (documents > 0 && !isReached(term.text(), holding, documents)) {
        unreached.add(new Audit.Term(pair.second(), term.text(), documents, term.example()));
      }
      reporter.progress("Trying " + pair.second().displayName() + " terms", ++done, terms.size());
    }
    return unreached;
  }

  /** Stored text is read through the search handler, so that its filters hide what they should. */
  private TermCounts sample() throws IOException {
    SiteSearch.Request all =
        search
            .with("q", "*:*")
            .filteredBy(
                fields.stream().map(name -> name + ":*").collect(Collectors.joining(" OR ")));
    long end = Math.min(MAX_START, all.send().hits());
    TermCounts counts = new TermCounts(WordSplitter.of(pair.second()));
    for (long start = 0; start < end; start += Math.max(PAGE_SIZE, end / PAGES)) {
      for (JsonNode document :
          all.with("start", start).with("rows", PAGE_SIZE).send().documents()) {
        String text =
            fields.stream()
                .map(name -> Response.textOf(document.path(name)))
                .collect(Collectors.joining(" "));
        counts.add(text.isBlank() ? Response.titleOf(document) : text);
      }
    }
    return counts;
  }

  private boolean isReached(String term, SiteSearch.Request holding, long documents)
      throws IOException {
    for (String words : waysBack(term)) {
      // Such a word may be in some of these documents for another reason, but hardly in all.
      if (holding.forAllWordsOf(words).send().hits() >= AlignmentTuning.REACHED * documents) {
        return true;
      }
    }
    return false;
  }

  /** Solr translates the term as if the fields were in the visitors' language. */
  private List<String> waysBack(String term) throws IOException {
    SiteSearch.Request back =
        search.forAllWordsOf(term).with("clir.from", pair.second()).with("clir.spelling", false);
    for (String field : fields) {
      back = back.with("f." + field + ".clir.lang", pair.first());
    }
    List<Response.Span> spans = back.send().spans();
    List<String> ways = new ArrayList<>();
    String local = localTranslator.apply(term);
    if (!local.equalsIgnoreCase(term)) {
      ways.add(local);
    }
    spans.stream()
        .filter(span -> !span.kind().equals("part"))
        .forEach(span -> likeliest(span).limit(WAYS_BACK).forEach(ways::add));
    ways.add(
        spans.stream()
            .filter(span -> span.kind().equals("part"))
            .flatMap(span -> likeliest(span).limit(1))
            .collect(Collectors.joining(" ")));
    return ways.stream().filter(words -> !words.isBlank()).distinct().toList();
  }

  private static Stream<String> likeliest(Response.Span span) {
    return span.translations()
        .filter(each -> !each.origin().equals("source"))
        .sorted(Comparator.comparingDouble(Response.Translation::weight).reversed())
        .map(Response.Translation::text);
  }
}
