package dev.dragoman.solr;

import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.alignment.ArticleMatches;
import dev.dragoman.alignment.ArticlePair;
import dev.dragoman.alignment.SentencePair;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.articles.DistinctiveWords;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.RequestLimits;
import dev.dragoman.internal.solr.query.ClirParams;
import dev.dragoman.internal.solr.query.CollectionFields;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.schema.StoredText;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.searching.SearchingHandler;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;

/**
 * Finds the translations of one document, with their sentences aligned. It needs the {@code clir}
 * query parser, and stored text.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <requestHandler name="/counterparts" class="dev.dragoman.solr.CounterpartsHandler"/>
 * }</pre>
 */
public final class CounterpartsHandler extends SearchingHandler {
  private static final int DEFAULT_ROWS = 10;
  private static final int DEFAULT_CANDIDATES = 5;
  private static final int RIVALS = 2;
  private static final int MAX_CANDIDATES = 100;

  private record Found(double score, NamedList<Object> description) {}

  @Override
  protected void search(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    SolrParams params = request.getParams();
    QueryFields fields = QueryFields.local(request);
    String id = params.get("id");
    String posted = StoredText.posted(request);
    if ((id == null) == (posted == null)) {
      throw new BadInputException("Give either id, or a text.");
    }
    List<SearchField> named = fields.named();
    List<SearchField> searched =
        CollectionFields.inEachLanguage(
            request, named.isEmpty() ? unnamed(request, fields) : named);
    StoredText source =
        posted != null
            ? new StoredText(new ClirParams(null, params).languageOf(posted), posted)
            : inItsLanguage(
                StoredText.byId(request, Objects.requireNonNull(id), fields), searched, fields);
    double threshold = params.getDouble("threshold", ArticleMatcher.DEFAULT_THRESHOLD);
    int rows = bounded(params, "rows", DEFAULT_ROWS, MAX_CANDIDATES);
    List<Found> found = new ArrayList<>();
    List<Article> rivals = null;
    try (PackFolder.Lease lease = PackFolders.of(request.getCore()).lease();
        WorkLimit unused = RequestLimits.apply(request)) {
      for (Map.Entry<Language, List<SearchField>> target :
          targets(
                  request,
                  searched,
                  !named.isEmpty() && fields.languageField().isEmpty(),
                  source.language(),
                  lease)
              .entrySet()) {
        Translator translator = lease.translator(source.language(), target.getKey(), false);
        String words = DistinctiveWords.ownWordsOf(source.head(), translator);
        List<Article> candidates =
            search(
                request,
                words,
                source.language(),
                target.getValue(),
                searched,
                bounded(params, "candidates", DEFAULT_CANDIDATES, MAX_CANDIDATES));
        if (rivals == null && !candidates.isEmpty()) {
          rivals = rivals(request, source, words, fields);
        }
        ArticleMatches matches =
            new ArticleMatcher(new LanguagePair(source.language(), target.getKey()), translator)
                .rank(
                    new Article("", source.head()),
                    candidates,
                    Objects.requireNonNullElse(rivals, List.of()));
        List<ArticlePair> pairs =
            matches.pairs(threshold).stream()
                .filter(pair -> !pair.target().id().equals(id))
                .limit(rows)
                .toList();
        for (ArticlePair pair : pairs) {
          found.add(new Found(pair.score(), describe(pair, target.getKey(), matches)));
        }
      }
    } catch (WorkLimit.Reached late) {
      // What was found in time goes out, and the response says that it is partial.
    }
    found.sort(Comparator.comparingDouble(each -> -each.score));
    response.add("from", source.language().code());
    response.add("counterparts", found.stream().limit(rows).map(Found::description).toList());
  }

  /** The fields that have a language, and with a field of languages those that have several. */
  private static List<SearchField> unnamed(SolrQueryRequest request, QueryFields fields)
      throws IOException {
    List<SearchField> all = new ArrayList<>(CollectionFields.of(request));
    all.addAll(fields.withoutOwnLanguage());
    return all;
  }

  /** The fields to search, by language. Unless they were asked for, only those with a pack. */
  private static Map<Language, List<SearchField>> targets(
      SolrQueryRequest request,
      List<SearchField> searched,
      boolean named,
      Language from,
      PackFolder.Lease packs)
      throws IOException {
    String to = request.getParams().get("to");
    Map<Language, List<SearchField>> targets = new TreeMap<>(Comparator.comparing(Language::code));
    if (to != null && Language.of(to).equals(from)) {
      throw new BadInputException(
          "The document is in " + from + " itself; 'to' must be another language.");
    }
    for (SearchField field : searched) {
      Language language = field.language();
      if (language != null
          && !language.equals(from)
          && (to != null
              ? Language.of(to).equals(language)
              : named || packs.reaches(new LanguagePair(from, language)))) {
        targets.computeIfAbsent(language, unused -> new ArrayList<>()).add(field);
      }
    }
    return targets;
  }

  /** The languages of the fields that have another in each collection. */
  private static Set<Language> languagesOfShared(List<SearchField> fields) {
    return fields.stream().collect(Collectors.groupingBy(SearchField::name)).values().stream()
        .filter(same -> same.size() > 1)
        .flatMap(List::stream)
        .map(SearchField::language)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /**
   * A document does not say which collection it is from, so where those differ, its text decides.
   */
  private static StoredText inItsLanguage(
      StoredText text, List<SearchField> fields, QueryFields schema) {
    Set<Language> several = languagesOfShared(fields);
    return !several.contains(text.language()) || schema.languageField().isPresent()
        ? text
        : new StoredText(
            LanguageDetector.detect(text.text(), several).orElse(text.language()), text.text());
  }

  /** The documents in the source's own language that are most like it, but for its copies. */
  private static List<Article> rivals(
      SolrQueryRequest request, StoredText source, String words, QueryFields fields)
      throws IOException {
    List<SearchField> all = CollectionFields.inEachLanguage(request, unnamed(request, fields));
    List<SearchField> own =
        all.stream().filter(field -> source.language().equals(field.language())).toList();
    return own.isEmpty()
        ? List.of()
        : search(request, words, source.language(), own, all, RIVALS + 1).stream()
            .filter(rival -> !isCopy(rival.text(), source.head()))
            .limit(RIVALS)
            .toList();
  }

  /** A print version has another title, and a text that was posted may have none. */
  private static boolean isCopy(String one, String other) {
    return bodyOf(one).equals(bodyOf(other))
        || bodyOf(one).equals(lettersOf(other))
        || lettersOf(one).equals(lettersOf(other));
  }

  private static String bodyOf(String text) {
    return lettersOf(text.substring(text.indexOf('\n') + 1));
  }

  private static String lettersOf(String text) {
    return text.replaceAll("\\s+", "");
  }

  /** The best documents for some words, in fields of one language. */
  private static List<Article> search(
      SolrQueryRequest request,
      String words,
      Language from,
      List<SearchField> searched,
      List<SearchField> all,
      int count)
      throws IOException {
    String idField = InnerSearch.idField(request);
    InnerSearch search =
        new InnerSearch(
                request,
                "{!clir syntax=false mm=0 q.op=OR pf='' pf2='' pf3='' from="
                    + from
                    + " report=false qf=$article.qf _to=$article.to v=$article}")
            .set("article", words)
            .set(
                "article.qf",
                searched.stream().map(SearchField::name).collect(Collectors.joining(" ")));
    // Only that language's translations can find candidates, and others would crowd them out.
    search.set("article.to", String.valueOf(searched.get(0).language()));

    List<Article> candidates = new ArrayList<>();
    for (SolrDocument hit : search.run("*", count).documents()) {
      StoredText.of(hit, QueryFields.local(request))
          .filter(
              text ->
                  (languagesOfShared(all).isEmpty()
                          && QueryFields.local(request).languageField().isEmpty())
                      || inItsLanguage(text, all, QueryFields.local(request))
                          .language()
                          .equals(searched.get(0).language()))
          .ifPresent(
              text ->
                  candidates.add(new Article(hit.getFieldValue(idField).toString(), text.head())));
    }
    return candidates;
  }

  private static NamedList<Object> describe(
      ArticlePair pair, Language language, ArticleMatches matches) throws IOException {
    NamedList<Object> counterpart = new SimpleOrderedMap<>();
    counterpart.add("id", pair.target().id());
    counterpart.add("lang", language.code());
    counterpart.add("score", (float) pair.score());
    counterpart.add("avsim", (float) pair.averageSimilarity());
    counterpart.add(
        "sentences",
        matches.sentences(pair, 0).stream().map(CounterpartsHandler::describe).toList());
    return counterpart;
  }

  private static NamedList<Object> describe(SentencePair pair) {
    NamedList<Object> sentence = new SimpleOrderedMap<>();
    sentence.add("source", pair.source());
    sentence.add("target", pair.target());
    sentence.add("score", (float) pair.score());
    sentence.add("probability", (float) pair.probability());
    return sentence;
  }

  @Override
  public String getDescription() {
    return "Finds the translations of a document";
  }
}
