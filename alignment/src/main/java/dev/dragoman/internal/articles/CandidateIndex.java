package dev.dragoman.internal.articles;

import dev.dragoman.alignment.Article;
import dev.dragoman.internal.evidence.Bilingual;
import dev.dragoman.internal.evidence.EncodedText;
import dev.dragoman.internal.evidence.TextIndex;
import dev.dragoman.internal.evidence.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the few target articles that are worth comparing with a source article. Immutable. */
public final class CandidateIndex {
  /**
   * A search reads a posting for every so many targets, since more of them share each word. The
   * upper bound keeps time growing with the collection and not with its square.
   */
  private static final int TARGETS_PER_POSTING = 20;

  private static final int MIN_POSTINGS = 10_000;
  private static final int MAX_POSTINGS = 50_000;
  private static final int POSTINGS_PER_WORD = 100;
  private static final int MAX_CANDIDATES = 5;

  /** Short records have many near twins, and are quickly compared. */
  private static final int MAX_SHORT_CANDIDATES = 20;

  private static final int WORDS_COMPARED = 300;
  private static final double MIN_SHARE_OF_BEST = 0.6;

  private final Bilingual texts;
  private final OptionalInt days;

  /** The targets by group and day, so that those which an article may pair with are one run. */
  private final List<Place> places;

  private final TextIndex index;

  /** A target without a date has the first day of all. */
  private record Place(@Nullable String group, long day, int target) {
    static final Comparator<Place> ORDER =
        Comparator.comparing(Place::group, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparingLong(Place::day)
            .thenComparingInt(Place::target);
  }

  public CandidateIndex(Bilingual texts, List<Article> targets, OptionalInt days) {
    this.texts = texts;
    this.days = days;
    places =
        IntStream.range(0, targets.size())
            .mapToObj(i -> placeOf(targets.get(i), i))
            .sorted(Place.ORDER)
            .toList();
    index =
        new TextIndex(
            TextIndex.Kind.ARTICLES,
            texts.forward().forSearching(texts.targetWords().language(), texts.backward()),
            places.size(),
            i -> {
              EncodedText text = texts.targets().get(places.get(i).target);
              return content(text, text.tokens(), texts.targetWords());
            });
  }

  private static Place placeOf(Article article, int number) {
    return new Place(
        article.group(),
        article.date() == null ? Long.MIN_VALUE : article.date().toEpochDay(),
        number);
  }

  private static TextIndex.Text content(
      EncodedText text, int[][] sentences, Vocabulary vocabulary) {
    IntArrayList content = new IntArrayList();
    for (int[] sentence : sentences) {
      for (int word : sentence) {
        if (vocabulary.word(word).content()) {
          content.add(word);
        }
      }
    }
    return new TextIndex.Text(content.toIntArray(), text.wordCount(0, text.size()));
  }

  private TextIndex.Scope scopeOf(Article article) {
    LocalDate date = article.date();
    long first =
        date != null && days.isPresent() ? date.toEpochDay() - days.getAsInt() : Long.MIN_VALUE;
    long last =
        date != null && days.isPresent() ? date.toEpochDay() + days.getAsInt() : Long.MAX_VALUE;
    // An article without a group may pair with those of every group.
    if (article.group() == null
        && !places.isEmpty()
        && places.get(places.size() - 1).group != null) {
      return new TextIndex.Scope(
          0, places.size(), i -> places.get(i).day >= first && places.get(i).day <= last);
    }
    return new TextIndex.Scope(
        ~Collections.binarySearch(places, new Place(article.group(), first, -1), Place.ORDER),
        ~Collections.binarySearch(
            places, new Place(article.group(), last, Integer.MAX_VALUE), Place.ORDER),
        i -> true);
  }

  /** Has the buffers for one thread's searches. */
  public final class Searcher {
    private final TextIndex.Searcher searcher = index.new Searcher();

    /** The numbers of the targets, for a source and its encoded text. */
    public int[] find(Article article, EncodedText text) {
      TextIndex.Scope scope = scopeOf(article);
      if (scope.to() - scope.from() == 1 && scope.allows().test(scope.from())) {
        return new int[] {places.get(scope.from()).target};
      }
      TextIndex.Text query = content(text, text.words(), texts.sourceWords());
      int words = query.terms().length;
      List<TextIndex.Hit> hits =
          searcher.find(
              query,
              Math.max(
                  MAX_CANDIDATES, Math.min(MAX_SHORT_CANDIDATES, WORDS_COMPARED / (words + 1))),
              Math.max(MIN_POSTINGS, Math.min(MAX_POSTINGS, places.size() / TARGETS_PER_POSTING))
                  + POSTINGS_PER_WORD * words,
              scope);
      return hits.stream()
          .filter(hit -> hit.score() >= MIN_SHARE_OF_BEST * hits.get(0).score())
          .mapToInt(hit -> places.get(hit.text()).target)
          .toArray();
    }
  }
}
