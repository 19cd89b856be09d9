package dev.dragoman.internal.learning;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.LEAST_LEARNED_BEAD;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.LEAST_PAGE_SCORE;

import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.alignment.ArticleMatches;
import dev.dragoman.alignment.ArticlePair;
import dev.dragoman.alignment.SentencePair;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the pages of a site that translate each other, and their sentences. */
final class Miner {

  /** A sentence with this share of its words unchanged on the other side was left untranslated. */
  private static final double UNTRANSLATED = 0.8;

  private final Site first;
  private final Site second;
  private final LanguagePair languages;
  private final List<Clues.Clue> clues;

  /**
   * What one round found.
   *
   * @param pages the ids of the second language's pages by those of the first, where the pair is
   *     sure
   */
  record Found(Map<String, String> pages, List<Lesson.Pair> sentences) {}

  Miner(Site first, Site second) {
    this.first = first;
    this.second = second;
    this.languages = new LanguagePair(first.language(), second.language());
    this.clues = Clues.find(first, second);
  }

  /** How many pairs each kind of key gave. */
  Map<String, Long> clueCounts() {
    return clues.stream()
        .collect(Collectors.groupingBy(Clues.Clue::kind, TreeMap::new, Collectors.counting()));
  }

  /** Notes its progress in the file, and resumes from it. */
  Found mine(@Nullable Translator translator, Path state, Reporter reporter) throws IOException {
    Map<String, String> firstGroups = new HashMap<>();
    Map<String, String> secondGroups = new HashMap<>();
    for (Clues.Clue clue : clues) {
      firstGroups.put(clue.first().id(), clue.first().id());
      secondGroups.put(clue.second().id(), clue.first().id());
    }
    ArticleMatches matches =
        new ArticleMatcher(languages, translator)
            .resumingFrom(state)
            .match(articles(first, firstGroups), articles(second, secondGroups), reporter);
    List<ArticlePair> pairs =
        matches.pairs(0).stream()
            .filter(
                pair ->
                    pair.score() >= LEAST_PAGE_SCORE || firstGroups.containsKey(pair.source().id()))
            .toList();
    List<List<SentencePair>> aligned =
        new ArrayList<>(Collections.nCopies(pairs.size(), List.of()));
    Parallel.forEach(
        pairs.size(),
        () ->
            i -> {
              aligned.set(i, matches.sentences(pairs.get(i), LEAST_LEARNED_BEAD));
              reporter.progress("Aligning sentences", i, pairs.size());
            });
    Map<String, String> pages = new TreeMap<>();
    List<Lesson.Pair> sentences = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      ArticlePair pair = pairs.get(i);
      if (!aligned.get(i).isEmpty()
          && (pair.score() >= ArticleMatcher.DEFAULT_THRESHOLD
              || firstGroups.containsKey(pair.source().id()))) {
        pages.put(pair.source().id(), pair.target().id());
      }
      aligned
          .get(i)
          .forEach(
              each ->
                  sentences.add(
                      new Lesson.Pair(
                          each.source(),
                          each.target(),
                          each.probability(),
                          pair.source().id(),
                          pair.target().id())));
    }
    if (translator == null) {
      clues.forEach(clue -> sentences.addAll(inStep(clue)));
    }
    return new Found(pages, useful(languages, sentences));
  }

  /** A page without a clue is in the group of all such pages. */
  private static List<Article> articles(Site site, Map<String, String> groups) {
    return site.pages().stream()
        .map(
            page ->
                new Article(
                    page.id(),
                    site.text(page),
                    null,
                    groups.isEmpty() ? null : groups.getOrDefault(page.id(), "")))
        .filter(article -> !article.text().isEmpty())
        .toList();
  }

  /** With no pack and two scripts, words are no evidence yet. Paragraphs in step make a start. */
  private List<Lesson.Pair> inStep(Clues.Clue clue) {
    List<String> left = first.paragraphs(clue.first());
    List<String> right = second.paragraphs(clue.second());
    return IntStream.range(0, left.size() == right.size() ? left.size() : 0)
        .mapToObj(
            i ->
                new Lesson.Pair(
                    left.get(i),
                    right.get(i),
                    LEAST_LEARNED_BEAD,
                    clue.first().id(),
                    clue.second().id()))
        .toList();
  }

  /** The pairs that are translated, each once. */
  static List<Lesson.Pair> useful(LanguagePair languages, List<Lesson.Pair> pairs) {
    Set<List<String>> seen = new HashSet<>();
    return pairs.stream()
        .filter(
            pair -> seen.add(List.of(pair.first(), pair.second())) && isTranslated(languages, pair))
        .toList();
  }

  private static boolean isTranslated(LanguagePair languages, Lesson.Pair pair) {
    String other = pair.second().toLowerCase(Locale.ROOT);
    List<Word> words =
        WordSplitter.of(languages.first()).split(pair.first()).stream()
            .filter(word -> Character.isLetter(word.text().charAt(0)))
            .toList();
    Set<String> others = new HashSet<>(List.of(other.split("[^\\p{L}\\p{N}]+")));
    return !other.isBlank()
        && !pair.first().equalsIgnoreCase(other)
        && words.stream()
                .filter(word -> others.contains(word.text().toLowerCase(Locale.ROOT)))
                .count()
            < UNTRANSLATED * words.size();
  }
}
