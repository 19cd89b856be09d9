package dev.dragoman.alignment;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.learning.Learner;
import dev.dragoman.internal.learning.Outcome;
import dev.dragoman.internal.learning.Page;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Teaches a pack file, as {@code dragoman learn} does. Only one run at a time may work on a pack,
 * in any process.
 *
 * <p>An instance may be shared among threads. A run that starts while another works on the same
 * pack is refused with a {@code BadInputException}.
 */
public final class PackLearner {
  private final LanguagePair pair;
  private final Path pack;

  /** A pack that does not exist is made from the first lesson alone. Nothing is downloaded. */
  public PackLearner(LanguagePair pair, Path pack) {
    this.pair = pair;
    this.pack = pack;
  }

  /**
   * Learns from people's translations, and returns whether the pack changed. It does not if it has
   * learned them before, or if it would clearly rank worse.
   *
   * @param name what the pack is to call them
   */
  public boolean learn(List<SentencePair> pairs, String name, Reporter reporter)
      throws IOException {
    try (Learner learner = new Learner(pair, pack, false, false, reporter)) {
      return learner
              .learn(
                  IntStream.range(0, pairs.size())
                      .mapToObj(
                          i ->
                              new Lesson.Pair(
                                  pairs.get(i).source(),
                                  pairs.get(i).target(),
                                  pairs.get(i).probability(),
                                  name + ":" + i,
                                  ""))
                      .toList(),
                  false,
                  name)
              .verdict()
          == Outcome.Verdict.LEARNED;
    }
  }

  /** The same from a site's pages in the two languages, of which it finds the pairs itself. */
  public boolean learn(List<Article> sources, List<Article> targets, String name, Reporter reporter)
      throws IOException {
    try (Learner learner = new Learner(pair, pack, false, false, reporter)) {
      return learner
              .learn(site(pair.first(), sources), site(pair.second(), targets), name)
              .verdict()
          == Outcome.Verdict.LEARNED;
    }
  }

  private static Site site(Language language, List<Article> articles) {
    return new Site(
        language,
        articles.stream()
            .map(article -> new Page(article.id(), "", article.text(), Map.of("id", article.id())))
            .toList());
  }
}
