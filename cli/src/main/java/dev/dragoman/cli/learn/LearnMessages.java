package dev.dragoman.cli.learn;

import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.learning.Outcome;
import dev.dragoman.internal.learning.questions.Questions;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a run did, and what to do next.
 *
 * @param deployment the command that sends the pack to Solr; null if no Solr was named
 */
record LearnMessages(
    LanguagePair pair, Path pack, boolean staged, @Nullable String deployment, PrintWriter out) {
  private static final int LISTED = 8;

  /** Reports on a lesson of sentences, and returns whether the pack changed. */
  boolean sentences(Outcome outcome, @Nullable Path report) throws IOException {
    if (outcome.verdict() == Outcome.Verdict.KNOWN) {
      out.println(pack + " has learned from this text before, and is unchanged.");
      return false;
    }
    LearnReport summary = new LearnReport(pair, outcome);
    summary.print(out);
    if (report != null) {
      Output.write(report, out, summary::write);
    }
    if (outcome.verdict() == Outcome.Verdict.WORSE) {
      out.flush();
      throw new IOException(
          "What was learned ranks worse, so "
              + pack
              + " is unchanged by these sentences. Check that the texts are translations; --force"
              + " keeps it anyway.");
    }
    return true;
  }

  /** Reports on a lesson of answers, of which so many were new, and returns whether any was. */
  boolean answers(Lesson lesson, int fresh) {
    String asked = lesson.kind() == Lesson.Kind.TERMS ? "terms" : "queries";
    if (fresh == 0) {
      out.println("There are no new answers for " + asked + ", so the pack is unchanged.");
    } else {
      line(
          asked + " answered",
          String.format(
              Locale.ROOT, "%,d, of which %,d are new or changed", lesson.answers().size(), fresh));
    }
    return fresh > 0;
  }

  void checks(Questions.QueryAnswers answers) {
    List<String> missing = answers.missing();
    if (answers.askedAgain() > 0) {
      line("asked again", answers.askedAgain() + ", with the site's nearest terms");
    }
    if (!missing.isEmpty()) {
      line(
          "in no document",
          missing.size()
              + ": "
              + String.join(", ", missing.subList(0, Math.min(LISTED, missing.size()))));
    }
  }

  private void line(String name, String value) {
    out.printf(Locale.ROOT, "%-20s%s%n", name, Cells.oneLine(value));
  }

  void changed() {
    out.println();
    if (staged) {
      out.println(
          "Staged; "
              + pack
              + " is unchanged. Try it with clir.staged=true or 'dragoman audit --staged'.");
      out.println("To make it live: dragoman learn " + pair + " --accept");
    } else {
      out.println("Updated " + pack + ". To take it back: dragoman learn " + pair + " --undo");
    }
    if (deployment != null) {
      out.println("To put it to use: " + deployment);
    }
  }
}
