package dev.dragoman.internal.solr.streams;

import dev.dragoman.alignment.Article;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.Dates;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.schema.StoredText;
import dev.dragoman.internal.solr.searching.InnerSearch;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Date;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/** Reads a collection's articles through its search handler, a page at a time. */
public final class CollectionArticles {
  private static final int PAGE = 100;
  private static final int PAGE_OF_IDS = 2000;
  private static final int CANDIDATES = 10;
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");

  private final SolrQueryRequest request;
  private final QueryFields fields;
  private final String id;
  private final Rules rules;

  /**
   * Which articles there are, and which may pair.
   *
   * @param days how far apart their dates may be, or null for any distance
   * @param same a field in which they must agree
   */
  public record Rules(
      @Nullable String filter, @Nullable Integer days, String dateField, @Nullable String same) {}

  /** An article, and the filters that its translation must pass. */
  record Found(Article article, List<String> filters) {}

  public CollectionArticles(SolrQueryRequest request, Rules rules) {
    this.request = request;
    this.fields = QueryFields.local(request);
    this.id = InnerSearch.idField(request);
    this.rules = rules;
  }

  /** A job may take hours, so the time limit that /select has for searchers is lifted. */
  private InnerSearch.Result run(InnerSearch search, Language language, String fields, int rows)
      throws IOException {
    search.set(CommonParams.TIME_ALLOWED, "-1").filter("lang:" + language);
    InnerSearch.Result found =
        (rules.filter == null ? search : search.filter(rules.filter)).run(fields, rows);
    if (found.partial() && !request.getParams().getBool(ShardParams.SHARDS_TOLERANT, false)) {
      throw new IOException(
          "/select returned only a part of the articles (partialResults). Raise the limits among"
              + " its invariants, such as timeAllowed.");
    }
    return found;
  }

  /** One worker's articles in the order of their ids: every so manyth of all. */
  Share share(Language language, int worker, int workers) {
    return new Share(language, worker, workers);
  }

  /** A cursor over a worker's articles. */
  final class Share {
    private final Language language;
    private final int workers;
    private final Deque<String> ids = new ArrayDeque<>();
    private final Deque<Found> articles = new ArrayDeque<>();
    private @Nullable String cursor = CursorMarkParams.CURSOR_MARK_START;
    private int untilOwn;

    private Share(Language language, int worker, int workers) {
      this.language = language;
      this.workers = workers;
      this.untilOwn = worker;
    }

    /** Null after the last. */
    @Nullable Found next() throws IOException {
      while (articles.isEmpty() && (cursor != null || !ids.isEmpty())) {
        if (ids.isEmpty()) {
          readIds();
        } else {
          List<String> page = Stream.generate(ids::poll).limit(Math.min(PAGE, ids.size())).toList();
          articles.addAll(
              read(InnerSearch.byIds(request, page).set("sort", id + " asc"), language, PAGE));
        }
      }
      return articles.poll();
    }

    private void readIds() throws IOException {
      InnerSearch.Result page =
          run(
              new InnerSearch(request, "*:*")
                  .set("sort", id + " asc")
                  .set("cursorMark", Objects.requireNonNull(cursor)),
              language,
              id,
              PAGE_OF_IDS);
      for (SolrDocument document : page.documents()) {
        if (untilOwn-- == 0) {
          ids.add(document.getFieldValue(id).toString());
          untilOwn = workers - 1;
        }
      }
      cursor = page.documents().size() < PAGE_OF_IDS ? null : page.response().getNextCursorMark();
    }
  }

  /** The articles that the index ranks highest for some weighted words. */
  List<Found> candidates(Found source, Map<String, Double> words, String field, Language language)
      throws IOException {
    if (words.isEmpty()) {
      return List.of();
    }
    String query =
        words.entrySet().stream()
            .map(
                word ->
                    String.format(
                        Locale.ROOT,
                        "%s:\"%s\"^%.4f",
                        ClientUtils.escapeQueryChars(field),
                        ClientUtils.escapeQueryChars(word.getKey()),
                        word.getValue()))
            .collect(Collectors.joining(" "));
    // One pass, and each shard's own statistics: the aligner decides among the candidates.
    InnerSearch search =
        new InnerSearch(request, "{!lucene q.op=OR}" + query)
            .set("distrib.singlePass", "true")
            .set("distrib.statsCache", "false");
    source.filters.forEach(search::filter);
    return read(search, language, CANDIDATES);
  }

  private List<Found> read(InnerSearch search, Language language, int rows) throws IOException {
    List<Found> found = new ArrayList<>();
    for (SolrDocument document : run(search, language, "*", rows).documents()) {
      String date = rules.days == null ? null : value(document, rules.dateField);
      String group = rules.same == null ? null : value(document, rules.same);
      LocalDate day = date == null ? null : Dates.parse(date);
      List<String> filters = new ArrayList<>();
      if (group != null) {
        filters.add("{!field cache=false f=" + rules.same + "}" + group);
      }
      // Dates in this form sort alike as dates and as strings. The matcher checks all others.
      if (rules.days != null && day != null && ISO_DATE.matcher(date).matches()) {
        filters.add(
            "{!lucene cache=false}%s:[\"%sT00:00:00Z\" TO \"%sT00:00:00Z\"]"
                .formatted(
                    rules.dateField,
                    day.minusDays(rules.days + 2L),
                    day.plusDays(rules.days + 2L)));
      }
      StoredText.of(document, fields)
          .filter(text -> !text.text().isBlank())
          .ifPresent(
              text ->
                  found.add(
                      new Found(
                          new Article(
                              document.getFieldValue(id).toString(),
                              text.text().strip(),
                              day,
                              group),
                          filters)));
    }
    return found;
  }

  private String value(SolrDocument document, String field) {
    Object value = document.getFirstValue(field);
    if (value == null) {
      throw new BadInputException(
          "The document '" + document.getFieldValue(id) + "' has no '" + field + "' field.");
    }
    return value instanceof Date date ? date.toInstant().toString() : value.toString().strip();
  }
}
