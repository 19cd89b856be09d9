package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.store.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Makes queries as people type them, of one to three words, out of titles and sentences. */
final class TrialQueries {
  private static final int MAX_WORDS = 3;

  /**
   * A text of at most so many words is a title, a name or a heading. Half of the queries come from
   * those.
   */
  private static final int MAX_TITLE_WORDS = 6;

  private static final int DRAWS_A_QUERY = 5;

  /** More queries from one sentence repeat its words, so they cost time and prove nothing new. */
  private static final int MAX_QUERIES_A_PAIR = 2;

  private TrialQueries() {}

  /** Different queries from the first sides of the pairs; the same ones each time. */
  static List<String> draw(List<Lesson.Pair> pairs, Language language, int most) {
    int count = (int) Math.min(most, (long) MAX_QUERIES_A_PAIR * pairs.size());
    Random random = new Random(0);
    List<Lesson.Pair> shuffled = new ArrayList<>(pairs);
    Collections.shuffle(shuffled, random);
    List<List<Lesson.Pair>> kinds = List.of(new ArrayList<>(), new ArrayList<>());
    shuffled.stream()
        .limit((long) DRAWS_A_QUERY * count)
        .forEach(
            pair ->
                kinds
                    .get(
                        WordSplitter.of(language).split(pair.first()).size() <= MAX_TITLE_WORDS
                            ? 0
                            : 1)
                    .add(pair));
    Map<String, String> queries = new LinkedHashMap<>();
    for (int draw = 0; draw < DRAWS_A_QUERY * count && queries.size() < count; draw++) {
      List<Lesson.Pair> kind = kinds.get(draw % 2);
      if (!kind.isEmpty()) {
        Lesson.Pair pair = kind.get(draw / 2 % kind.size());
        Phrase query = window(pair.first(), language, random);
        // What stands unchanged in the translation is a name or code, which needs no pack.
        if (query != null
            && !pair.second()
                .toLowerCase(Locale.ROOT)
                .contains(query.form().toLowerCase(Locale.ROOT))) {
          queries.putIfAbsent(query.key(), query.form());
        }
      }
    }
    return List.copyOf(queries.values());
  }

  private static @Nullable Phrase window(String text, Language language, Random random) {
    List<Word> words =
        WordSplitter.of(language).contentWords(text).stream()
            .filter(word -> Character.isLetter(word.text().codePointAt(0)))
            .toList();
    if (words.isEmpty()) {
      return null;
    }
    int length = Math.min(words.size(), 1 + random.nextInt(MAX_WORDS));
    int start = random.nextInt(words.size() - length + 1);
    int end = start + 1;
    while (end < start + length && !Phrase.isBroken(text, words.get(end - 1), words.get(end))) {
      end++;
    }
    return Phrase.of(text, words.subList(start, end));
  }
}
