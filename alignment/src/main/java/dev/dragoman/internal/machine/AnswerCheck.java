package dev.dragoman.internal.machine;

import dev.dragoman.internal.lessons.Lesson;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a translator's answers from its error messages, which some print in their place. */
interface AnswerCheck {
  /** A line that is no translation, and why. */
  record Fault(Lesson.Pair line, String reason) {}

  /** The {@link BatchCheck#wording}s that answer too many lines to be their translation. */
  Set<String> repeatedAnswers(List<Lesson.Pair> lines);

  /** A line that shows why the batch must not be kept; empty if it may be. */
  Optional<Fault> faultOf(List<Lesson.Pair> batch, Set<String> repeated);

  /** Whether a line of a kept batch is fit to learn from. */
  boolean isSound(Lesson.Pair line);
}
