package dev.dragoman.internal.solr.streams;

import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleComparison;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.articles.DistinctiveWords;
import dev.dragoman.internal.solr.query.CollectionFields;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.io.Tuple;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/**
 * Compares one worker's share of a collection's articles with their candidates, in batches of a
 * fixed size, so that its heap does not grow with the collection. Not thread-safe.
 */
public final class ArticleWorker implements ComputedStream.Batches {
  /** The chance that another shard has a word which this one lacks. */
  private static final double UNSEEN = 0.1;

  private final SolrQueryRequest request;
  private final CollectionArticles articles;
  private final LanguagePair pair;
  private final PackFolder.Lease lease;
  private final Translator translator;
  private final ArticleMatcher matcher;
  private final Place place;
  private final CollectionArticles.Share share;
  private @Nullable DistinctiveWords words;
  private String field = "";
  private boolean done;

  /** Which of how many workers it is, and how many characters it may hold at once. */
  public record Place(int worker, int workers, int characters) {}

  /** It closes the request when it is closed. */
  public ArticleWorker(
      SolrQueryRequest request,
      LanguagePair pair,
      CollectionArticles.Rules rules,
      Place place,
      PackFolder.Lease lease)
      throws IOException {
    this.request = request;
    this.articles = new CollectionArticles(request, rules);
    this.pair = pair;
    this.place = place;
    this.lease = lease;
    this.translator = lease.translator(pair.first(), pair.second(), false);
    ArticleMatcher any = new ArticleMatcher(pair, translator);
    this.matcher = rules.days() == null ? any : any.withinDays(rules.days());
    this.share = articles.share(pair.first(), place.worker, place.workers);
  }

  @Override
  public @Nullable List<Tuple> next() throws IOException {
    if (done) {
      return null;
    }
    if (words == null) {
      // A collection that fits into one batch needs no index, and is matched exactly as files are.
      List<Article> sources = all(pair.first());
      List<Article> targets = sources == null ? null : all(pair.second());
      if (sources != null && targets != null) {
        done = true;
        return tuples(
            matcher.compare(sources, targets, place.worker, place.workers, Reporter.SILENT));
      }
      field = largestField();
      words = new DistinctiveWords(translator, this::rarity);
    }
    return nextBatch(words);
  }

  private @Nullable List<Article> all(Language language) throws IOException {
    CollectionArticles.Share whole = articles.share(language, 0, 1);
    List<Article> all = new ArrayList<>();
    long characters = 0;
    for (CollectionArticles.Found next;
        2 * characters <= place.characters && (next = whole.next()) != null; ) {
      all.add(next.article());
      characters += next.article().text().length();
    }
    return 2 * characters <= place.characters ? all : null;
  }

  private List<Tuple> nextBatch(DistinctiveWords telling) throws IOException {
    List<Article> sources = new ArrayList<>();
    Map<String, Article> targets = new HashMap<>();
    for (long characters = 0; characters < place.characters && !done; ) {
      CollectionArticles.Found source = share.next();
      done = source == null;
      if (source != null) {
        sources.add(source.article());
        characters += source.article().text().length();
        for (CollectionArticles.Found target :
            articles.candidates(
                source, telling.of(source.article().text()), field, pair.second())) {
          characters +=
              targets.put(target.article().id(), target.article()) == null
                  ? target.article().text().length()
                  : 0;
        }
      }
    }
    return tuples(matcher.compare(sources, List.copyOf(targets.values()), 0, 1, Reporter.SILENT));
  }

  /**
   * The target language's field with the most text here. A shard may have none of that language.
   */
  private String largestField() throws IOException {
    String largest = null;
    IndexReader reader = request.getSearcher().getIndexReader();
    for (SearchField each : CollectionFields.of(request)) {
      if (pair.second().equals(each.language())
          && (largest == null
              || reader.getSumTotalTermFreq(each.name()) > reader.getSumTotalTermFreq(largest))) {
        largest = each.name();
      }
    }
    if (largest == null) {
      throw new BadInputException("The collection has no indexed text in " + pair.second() + ".");
    }
    return largest;
  }

  /** This core is a sample of the collection, so a word that it lacks is rare, or nowhere. */
  private double rarity(String word) {
    try (TokenStream terms = request.getSchema().getQueryAnalyzer().tokenStream(field, word)) {
      IndexReader reader = request.getSearcher().getIndexReader();
      TermToBytesRefAttribute term = terms.getAttribute(TermToBytesRefAttribute.class);
      double rarity = 0;
      terms.reset();
      while (terms.incrementToken()) {
        int documents = reader.docFreq(new Term(field, term.getBytesRef()));
        rarity =
            Math.max(
                rarity,
                Math.log(1 + (reader.getDocCount(field) + 1.0) / Math.max(1, documents))
                    * (documents == 0 ? UNSEEN : 1));
      }
      terms.end();
      return rarity;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Tuple> tuples(List<ArticleComparison> comparisons) {
    return comparisons.stream()
        .map(
            each ->
                new Tuple(
                    Map.of(
                        "source",
                        each.source(),
                        "target",
                        each.target(),
                        "logOdds",
                        each.logOdds(),
                        "avsim",
                        each.averageSimilarity())))
        .toList();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(lease, request::close);
  }
}
