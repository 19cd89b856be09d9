package dev.dragoman.alignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.articles.ArticleFeatures;
import dev.dragoman.internal.articles.CandidateIndex;
import dev.dragoman.internal.articles.Comparison;
import dev.dragoman.internal.articles.Journal;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Finds which articles of two collections translate each other: a search proposes a few for each,
 * and their words, their aligned sentences and their rivals decide. Immutable and thread-safe.
 */
public final class ArticleMatcher {
  /** The score from which a pair can be taken for a translation. */
  public static final double DEFAULT_THRESHOLD = 0.25;

  /** A candidate with lower log-odds is far below the threshold, whatever its rivals. */
  private static final double MIN_CONTESTED = -3;

  private final LanguagePair pair;
  private final @Nullable Translator translator;
  private final OptionalInt days;
  private final @Nullable Path state;

  /** The translator leads from the pair's first language; without one, spelling has to do. */
  public ArticleMatcher(LanguagePair pair, @Nullable Translator translator) {
    this(pair, translator, OptionalInt.empty(), null);
  }

  private ArticleMatcher(
      LanguagePair pair, @Nullable Translator translator, OptionalInt days, @Nullable Path state) {
    this.pair = pair;
    this.translator = translator;
    this.days = days;
    this.state = state;
  }

  /** A matcher that pairs a dated article only with those at most so many days from it. */
  public ArticleMatcher withinDays(int window) {
    if (window < 0) {
      throw new BadInputException("A window of days must be 0 or more, not " + window + ".");
    }
    return new ArticleMatcher(pair, translator, OptionalInt.of(window), state);
  }

  /** A matcher that notes its progress in a file, and resumes from it. The caller deletes it. */
  public ArticleMatcher resumingFrom(Path file) {
    return new ArticleMatcher(pair, translator, days, file);
  }

  /**
   * Pairs the articles one to one, on all cores. Pairs below the threshold are among the result.
   */
  public ArticleMatches match(List<Article> sources, List<Article> targets, Reporter reporter)
      throws IOException {
    Job job = new Job(sources, targets, reporter);
    return job.matches(compare(job, 0, 1, reporter), oneToOne()).withoutCopies();
  }

  /** Does one worker's part of {@link #match}. Each must be given all the articles. */
  public List<ArticleComparison> compare(
      List<Article> sources, List<Article> targets, int worker, int workers, Reporter reporter)
      throws IOException {
    Job job = new Job(sources, targets, reporter);
    return compare(job, worker, workers, reporter).stream()
        .sorted(Comparator.comparingInt(Comparison::source))
        .map(
            each ->
                new ArticleComparison(
                    job.sources.get(each.source()).id(),
                    job.targets.get(each.target()).id(),
                    each.logOdds(),
                    each.averageSimilarity()))
        .toList();
  }

  /** Finishes {@link #match} from all workers' comparisons. */
  public ArticleMatches assign(
      List<Article> sources,
      List<Article> targets,
      List<ArticleComparison> comparisons,
      Reporter reporter)
      throws IOException {
    Job job = new Job(sources, targets, reporter);
    return job.matches(numbered(job.sources, job.targets, comparisons), oneToOne()).withoutCopies();
  }

  /** The same without the texts: the pairs, the best first, of articles that have only ids. */
  public static List<ArticlePair> assign(List<ArticleComparison> comparisons) {
    List<Article> sources =
        byId(
            comparisons.stream()
                .map(ArticleComparison::source)
                .distinct()
                .map(id -> new Article(id, ""))
                .toList());
    List<Article> targets =
        byId(
            comparisons.stream()
                .map(ArticleComparison::target)
                .distinct()
                .map(id -> new Article(id, ""))
                .toList());
    return Comparison.rank(numbered(sources, targets, comparisons), oneToOne()).stream()
        .map(scored -> ArticleMatches.pairOf(scored, sources, targets))
        .toList();
  }

  /** In this order, the result does not depend on the order of the input. */
  private static List<Article> byId(List<Article> articles) {
    return SpillingList.sorted(
        articles instanceof RandomAccess ? articles : List.copyOf(articles), Article::id);
  }

  private static List<Comparison> numbered(
      List<Article> sources, List<Article> targets, List<ArticleComparison> comparisons) {
    List<String> sourceIds = sources.stream().map(Article::id).toList();
    List<String> targetIds = targets.stream().map(Article::id).toList();
    return comparisons.stream()
        .map(
            each ->
                new Comparison(
                    Collections.binarySearch(sourceIds, each.source()),
                    Collections.binarySearch(targetIds, each.target()),
                    each.logOdds(),
                    each.averageSimilarity()))
        .filter(each -> each.source() >= 0 && each.target() >= 0)
        .toList();
  }

  private List<Comparison> compare(Job job, int worker, int workers, Reporter reporter)
      throws IOException {
    List<Article> sources = job.sources;
    Map<Integer, List<Comparison>> compared = new ConcurrentHashMap<>();
    CandidateIndex index = new CandidateIndex(job.texts, job.targets, days);
    try (Journal journal = state == null ? null : new Journal(state, job.fingerprint())) {
      if (journal != null && !journal.done().isEmpty()) {
        compared.putAll(journal.done());
        reporter.status(
            "Resuming: "
                + compared.size()
                + " of "
                + sources.size()
                + " articles were done before.");
      }
      Parallel.forEach(
          sources.size(),
          () -> {
            CandidateIndex.Searcher searcher = index.new Searcher();
            ArticleFeatures features = new ArticleFeatures(job.texts);
            return source -> {
              if (source % workers == worker && !compared.containsKey(source)) {
                EncodedText text = job.texts.sources().get(source);
                List<Comparison> comparisons =
                    features.ofBest(source, text, searcher.find(sources.get(source), text)).stream()
                        .map(Comparison::of)
                        .toList();
                compared.put(source, comparisons);
                if (journal != null) {
                  journal.add(source, comparisons);
                }
                reporter.progress("Comparing articles", compared.size(), sources.size());
              }
            };
          });
    }
    return compared.values().stream().flatMap(List::stream).toList();
  }

  private static Predicate<Comparison> oneToOne() {
    BitSet sourcesTaken = new BitSet();
    BitSet targetsTaken = new BitSet();
    return comparison -> {
      boolean free =
          !sourcesTaken.get(comparison.source()) && !targetsTaken.get(comparison.target());
      if (free) {
        sourcesTaken.set(comparison.source());
        targetsTaken.set(comparison.target());
      }
      return free;
    };
  }

  /** Scores every one of an article's candidates, which the caller has retrieved. */
  public ArticleMatches rank(Article source, List<Article> candidates) throws IOException {
    return rank(source, candidates, List.of());
  }

  /**
   * The same, with similar articles in the source's language, of which the best candidate may be
   * the translation instead. Their ids differ from the source's.
   */
  public ArticleMatches rank(Article source, List<Article> candidates, List<Article> rivals)
      throws IOException {
    Job job =
        new Job(
            Stream.concat(Stream.of(source), rivals.stream()).toList(),
            candidates,
            Reporter.SILENT);
    int own = job.sources.indexOf(source);
    ArticleFeatures features = new ArticleFeatures(job.texts);
    List<Comparison> all = new ArrayList<>();
    for (int target = 0; target < candidates.size(); target++) {
      all.add(Comparison.of(features.of(own, target)));
    }
    for (Comparison likely : all.stream().filter(each -> each.logOdds() > MIN_CONTESTED).toList()) {
      for (int rival = 0; rival < job.sources.size(); rival++) {
        if (rival != own) {
          all.add(Comparison.of(features.of(rival, likely.target())));
        }
      }
    }
    return job.matches(all, comparison -> comparison.source() == own).withoutCopies();
  }

  /** Two collections, cut into sentences and encoded. */
  private final class Job {
    private final List<Article> sources;
    private final List<Article> targets;

    private final Bilingual texts;

    Job(List<Article> sources, List<Article> targets, Reporter reporter) throws IOException {
      this.sources = byId(sources);
      this.targets = byId(targets);

      texts = Bilingual.ofArticles(pair, translator, this.sources, this.targets, reporter);
    }

    /** Covers all that a comparison depends on; the tables stand for the pack. */
    long fingerprint() {
      CRC32 crc = new CRC32();
      Stream.of(List.of(days), sources, List.of(pair), targets)
          .flatMap(List::stream)
          .forEach(part -> crc.update(part.toString().getBytes(UTF_8)));
      return crc.getValue() << 32
          | Integer.toUnsignedLong(
              Arrays.deepHashCode(
                  new Object[] {texts.forward().weights, texts.backward().weights}));
    }

    ArticleMatches matches(List<Comparison> comparisons, Predicate<Comparison> wanted) {
      return new ArticleMatches(
          texts, sources, targets, Comparison.rank(comparisons, wanted), List.of());
    }
  }
}
