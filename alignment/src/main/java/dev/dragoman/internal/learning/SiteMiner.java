package dev.dragoman.internal.learning;

import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MIN_LEARNED_BEAD;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MIN_PAGE_SCORE;
import static dev.dragoman.internal.tuning.alignment.AlignmentTuning.MIN_RECORD_SCORE;

import dev.dragoman.alignment.Article;
import dev.dragoman.alignment.ArticleMatcher;
import dev.dragoman.alignment.ArticleMatches;
import dev.dragoman.alignment.ArticlePair;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.articles.ArticleCodec;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the pages of a site that translate each other, and their sentences. */
final class SiteMiner {

  /** A sentence with this share of its words unchanged on the other side was left untranslated. */
  private static final double UNTRANSLATED = 0.8;

  /** A site's words are learned long before this many pairs, and training holds them all. */
  private static final int MAX_SENTENCES = 300_000;

  private static final int MAX_RECORD_CHARACTERS = 400;
  private static final int PAGES_A_BATCH = 5_000;

  private final Site first;
  private final Site second;
  private final LanguagePair languages;
  private final List<PairingClues.Clue> clues;

  /**
   * What one round found.
   *
   * @param pages the pairs of pages that are sure
   */
  record Found(List<Trial.Document> pages, List<Lesson.Pair> sentences) {}

  SiteMiner(Site first, Site second, @Nullable Translator translator) {
    this.first = first;
    this.second = second;
    this.languages = new LanguagePair(first.language(), second.language());
    this.clues = PairingClues.find(first, second, translator);
  }

  /** How many pairs each kind of key gave. */
  Map<String, Long> clueCounts() {
    return clues.stream()
        .collect(
            Collectors.groupingBy(PairingClues.Clue::kind, TreeMap::new, Collectors.counting()));
  }

  /** Notes its progress in the file, and resumes from it. */
  Found mine(@Nullable Translator translator, Path state, Reporter reporter) throws IOException {
    ArticleMatches matches =
        new ArticleMatcher(languages, translator)
            .resumingFrom(state)
            .match(
                articles(first, PairingClues.Clue::first),
                articles(second, PairingClues.Clue::second),
                reporter);
    List<ArticlePair> pairs = matches.pairs(0);
    Map<String, String> pages = new TreeMap<>();
    Map<List<String>, Lesson.Pair> sentences = new LinkedHashMap<>();
    for (int from = 0; from < pairs.size(); from += PAGES_A_BATCH) {
      List<ArticlePair> batch =
          pairs.subList(from, Math.min(pairs.size(), from + PAGES_A_BATCH)).stream()
              .filter(pair -> pair.score() >= minScore(pair) || hasClue(pair))
              .toList();
      boolean full = sentences.size() == MAX_SENTENCES;
      List<List<Lesson.Pair>> aligned = full ? List.of() : align(matches, batch);
      for (int i = 0; i < batch.size(); i++) {
        ArticlePair pair = batch.get(i);
        if ((full || !aligned.get(i).isEmpty())
            && (pair.score() >= ArticleMatcher.DEFAULT_THRESHOLD || hasClue(pair))) {
          pages.put(pair.source().id(), pair.target().id());
        }
      }
      aligned.forEach(each -> keep(each, sentences));

      reporter.progress("Aligning sentences", from, pairs.size());
    }
    for (PairingClues.Clue clue : clues) {
      Page one = first.pages().get(clue.first());
      Page other = second.pages().get(clue.second());
      // They translate each other even if the pack knows none of their words.
      Lesson.Pair titles =
          new Lesson.Pair(
              one.title().strip(), other.title().strip(), MIN_LEARNED_BEAD, one.id(), other.id());
      keep(List.of(titles), sentences);
      if (one.text().isEmpty() && other.text().isEmpty() && isTranslated(languages, titles)) {
        pages.put(one.id(), other.id());
      }
    }
    if (translator == null) {
      clues.forEach(clue -> keep(inStep(clue), sentences));
    }
    return new Found(documents(pages), List.copyOf(sentences.values()));
  }

  private List<Trial.Document> documents(Map<String, String> secondByFirst) {
    List<Map.Entry<String, String>> ids = List.copyOf(secondByFirst.entrySet());
    return SpillingList.view(
        ids.size(),
        i ->
            new Trial.Document(
                first.ownText(ids.get(i).getKey()), second.ownText(ids.get(i).getValue())));
  }

  private static List<List<Lesson.Pair>> align(ArticleMatches matches, List<ArticlePair> pairs)
      throws IOException {
    List<List<Lesson.Pair>> aligned = new ArrayList<>(Collections.nCopies(pairs.size(), List.of()));
    Parallel.forEach(
        pairs.size(),
        () ->
            i -> {
              ArticlePair pair = pairs.get(i);
              aligned.set(
                  i,
                  matches.sentences(pair, MIN_LEARNED_BEAD).stream()
                      .map(
                          each ->
                              new Lesson.Pair(
                                  each.source(),
                                  each.target(),
                                  each.probability(),
                                  pair.source().id(),
                                  pair.target().id()))
                      .toList());
            });
    return aligned;
  }

  private void keep(List<Lesson.Pair> found, Map<List<String>, Lesson.Pair> kept) {
    for (Lesson.Pair pair : found) {
      if (kept.size() < MAX_SENTENCES && isTranslated(languages, pair)) {
        kept.putIfAbsent(
            Stream.of(pair.first(), pair.second())
                .map(side -> side.replaceFirst("\\.$", ""))
                .toList(),
            pair);
      }
    }
  }

  /**
   * A long page may be partly parallel. A short record that fits in part is another one of its
   * kind.
   */
  private static double minScore(ArticlePair pair) {
    return Math.max(pair.source().text().length(), pair.target().text().length())
            <= MAX_RECORD_CHARACTERS
        ? MIN_RECORD_SCORE
        : MIN_PAGE_SCORE;
  }

  private static boolean hasClue(ArticlePair pair) {
    return !Objects.toString(pair.source().group(), "").isEmpty();
  }

  /** A page without a clue is in the group of all such pages. */
  private List<Article> articles(Site site, ToIntFunction<PairingClues.Clue> side) {
    int[] groups = new int[site.pages().size()];
    clues.forEach(clue -> groups[side.applyAsInt(clue)] = clue.first() + 1);
    List<Article> articles = new SpillingList<>(new ArticleCodec());
    for (int i = 0; i < groups.length; i++) {
      Page page = site.pages().get(i);
      String text = site.text(page);
      if (!text.isEmpty()) {
        articles.add(
            new Article(
                page.id(),
                text,
                null,
                clues.isEmpty() ? null : groups[i] == 0 ? "" : String.valueOf(groups[i])));
      }
    }
    return articles;
  }

  /** With no pack and two scripts, words are no evidence yet. Paragraphs in step make a start. */
  private List<Lesson.Pair> inStep(PairingClues.Clue clue) {
    Page one = first.pages().get(clue.first());
    Page other = second.pages().get(clue.second());
    List<String> left = first.paragraphs(one);
    List<String> right = second.paragraphs(other);
    return IntStream.range(0, left.size() == right.size() ? left.size() : 0)
        .mapToObj(
            i -> new Lesson.Pair(left.get(i), right.get(i), MIN_LEARNED_BEAD, one.id(), other.id()))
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
