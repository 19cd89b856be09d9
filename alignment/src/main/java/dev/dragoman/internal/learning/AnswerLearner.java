package dev.dragoman.internal.learning;

import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Learns a teacher's answers for terms and queries, within the run of a {@link Learner}. */
public final class AnswerLearner {
  private final LanguagePair pair;
  private final LessonKeeper keeper;

  AnswerLearner(LanguagePair pair, LessonKeeper keeper) {
    this.pair = pair;
    this.keeper = keeper;
  }

  /**
   * Learns a teacher's answers, and returns how many of them were new. There is no trial: a teacher
   * is believed, and an audit of the staged pack shows what changes.
   */
  public int teach(Lesson lesson) throws IOException {
    Map<String, List<String>> known = soFar(lesson.kind());
    Map<String, List<String>> answers = lesson.answers();
    answers
        .entrySet()
        .removeIf(
            each -> each.getValue().equals(known.get(TaughtQueries.normalize(each.getKey()))));
    if (!answers.isEmpty()) {
      Lesson fresh = Lesson.ofAnswers(pair, lesson.name(), lesson.kind(), answers);
      // Answers that were replaced may be given again, and are then another lesson.
      String digest =
          Lesson.digestOf(
              Stream.concat(Stream.of(fresh), keeper.lessons().stream())
                  .map(Lesson::digest)
                  .map(own -> fresh.digest() + own));
      keeper.packs().findBase();
      keeper.keep(
          new Lesson(pair, fresh.name(), digest, fresh.pairs(), fresh.kind(), fresh.weights()));
    }
    return answers.size();
  }

  /** The last answers to the terms or queries of the pair's first language, by normalized text. */
  public Map<String, List<String>> soFar(Lesson.Kind kind) throws IOException {
    Map<String, List<String>> known = new HashMap<>();
    for (Lesson lesson : keeper.lessons()) {
      if (lesson.kind() == kind && lesson.languages().equals(pair)) {
        lesson.answers().forEach((asked, own) -> known.put(TaughtQueries.normalize(asked), own));
      }
    }
    return known;
  }
}
