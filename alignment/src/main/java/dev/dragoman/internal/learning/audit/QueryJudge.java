package dev.dragoman.internal.learning.audit;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.DOUBT_OF_IMPROBABLE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.DOUBT_OF_SCATTERED;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.DOUBT_OF_WEIGHT;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MAX_DOUBT;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MAX_KEYWORDS;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.TRUST_IN_PARTS;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.TRUST_IN_SEVERAL_WORDS;

import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.internal.learning.audit.Finding.Verdict;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a query's hits can be trusted, without knowing the right ones. It goes by how
 * probable the translations that bring the hits are, and by whether the words stand together there.
 */
public final class QueryJudge {
  private static final int FIRST_HITS = 3;
  private static final int TRANSLATIONS_NAMED = 3;
  private static final int LIKELY_TERMS = 6;
  private static final int NEAR_HITS = 20;

  private final SiteSearch site;
  private final boolean staged;

  /** Judges with the live packs, or with the staged ones. */
  public QueryJudge(SiteSearch site, boolean staged) {
    this.site = site;
    this.staged = staged;
  }

  private record Doubt(Verdict verdict, WordEvidence blamed, String reason) {}

  SiteSearch.Request request(QueryLog.Entry query) {
    return site.bare(query).with("clir.staged", staged).with("rows", Auditor.HITS_COMPARED);
  }

  public Finding judge(QueryLog.Entry query) throws IOException {
    return judge(query, request(query).send());
  }

  /** Judges a query by the response to its {@link #request}. */
  Finding judge(QueryLog.Entry query, Response response) throws IOException {
    List<String> first = response.titles().stream().limit(FIRST_HITS).toList();
    long hits = response.hits();
    if (response.foreignFields().isEmpty()) {
      return new Finding(query, Verdict.OWN_LANGUAGE, hits, "", "", first, List.of());
    }
    List<Response.Span> spans = response.spans();
    boolean taught =
        spans.stream()
            .filter(span -> span.kind().equals("query"))
            .flatMap(Response.Span::translations)
            .anyMatch(Response.Translation::searched);
    if (taught && hits > 0) {
      return new Finding(query, Verdict.SURE, hits, "", "", first, List.of());
    }
    List<WordEvidence> words = WordEvidence.of(spans);
    if (words.isEmpty()) {
      String reason = "No word of it is translated.";
      return new Finding(query, Verdict.UNTRANSLATED, hits, "", reason, first, List.of());
    }
    SiteSearch.Request counting = request(query).with("rows", 0).with("clir.report", false);
    Doubt doubt = doubt(words, response, counting.requiringAllWords(), query.text());
    if (doubt == null) {
      return new Finding(query, Verdict.SURE, hits, "", "", first, List.of());
    }
    return new Finding(
        query,
        doubt.verdict,
        hits,
        doubt.blamed.word().source(),
        doubt.reason,
        first,
        likelyTerms(query, response, doubt.blamed, words));
  }

  private static @Nullable Doubt doubt(
      List<WordEvidence> words, Response response, SiteSearch.Request allWords, String text)
      throws IOException {
    WordEvidence weakest =
        Collections.min(words, Comparator.comparingDouble(WordEvidence::probability));
    long hits = response.hits();
    long complete = words.size() == 1 || hits == 0 ? hits : allWords.send().hits();
    // Hits in the visitor's own language must not hide that the others are out of reach.
    if (weakest.matching().isEmpty() && (complete == 0 || response.searchesOwnLanguage())) {
      return new Doubt(
          Verdict.UNTRANSLATED, weakest, "No document has a translation of this word.");
    }
    boolean keywords = words.size() <= MAX_KEYWORDS;
    if (hits == 0 || (complete == 0 && keywords)) {
      return new Doubt(
          Verdict.UNSURE, weakest, "No document has all the words. " + readAs(weakest));
    }
    // The others are found as typed, as a code in a string field is.
    List<WordEvidence> translated = words.stream().filter(w -> !w.matching().isEmpty()).toList();
    if (translated.isEmpty()) {
      return null;
    }
    weakest = Collections.min(translated, Comparator.comparingDouble(WordEvidence::probability));
    // A sentence outlives one poor word, and its words need not stand together.
    double probability =
        keywords
            ? weakest.probability()
            : translated.stream().mapToDouble(WordEvidence::probability).average().orElseThrow();
    double weight = translated.stream().mapToDouble(WordEvidence::weight).min().orElseThrow();
    double doubt = DOUBT_OF_IMPROBABLE * (1 - probability) + DOUBT_OF_WEIGHT * weight;
    if (words.stream().anyMatch(WordEvidence::isCompound)) {
      doubt -= TRUST_IN_PARTS;
    }
    String reason = readAs(weakest);
    if (keywords && words.size() > 1) {
      long together =
          allWords
              .with("q", '"' + Topics.asWords(text) + '"')
              .with("clir.syntax", true)
              .send()
              .hits();
      double scattered = Math.max(0, 1 - (double) together / complete);
      doubt += DOUBT_OF_SCATTERED * scattered - TRUST_IN_SEVERAL_WORDS;
      reason += scattered > 0.5 ? " In most hits the words stand apart." : "";
    }
    return doubt > MAX_DOUBT ? new Doubt(Verdict.UNSURE, weakest, reason) : null;
  }

  private static String readAs(WordEvidence word) {
    return word.matching().stream()
        .limit(TRANSLATIONS_NAMED)
        .map(each -> each.text() + " (" + Math.round(100 * each.probability()) + "%)")
        .collect(Collectors.joining(", ", "This word is read as ", "."));
  }

  /**
   * The word's other translations that the index holds, then the title words of the nearest hits.
   */
  private List<String> likelyTerms(
      QueryLog.Entry query, Response response, WordEvidence blamed, List<WordEvidence> words)
      throws IOException {
    WordSplitter splitter = WordSplitter.of(response.foreignFields().keySet().iterator().next());
    Set<String> taken = new HashSet<>();
    words.stream()
        .flatMap(word -> word.matching().stream())
        .flatMap(each -> splitter.contentWords(each.text()).stream())
        .forEach(word -> taken.add(word.key()));
    Response near =
        request(query)
            .with("mm", 1)
            .with("q.op", "OR")
            .with("clir.match", "loose")
            .with("sort", "score desc")
            .with("rows", NEAR_HITS)
            .send();
    TermCounts counts = new TermCounts(splitter);
    near.titles().forEach(counts::add);
    return Stream.concat(
            blamed
                .word()
                .translations()
                .filter(each -> each.searched() && !each.matches())
                .map(Response.Translation::text)
                .limit(TRANSLATIONS_NAMED),
            counts.commonest().stream()
                .filter(term -> !taken.contains(term.key()))
                .map(TermCounts.Term::text))
        .distinct()
        .limit(LIKELY_TERMS)
        .toList();
  }
}
