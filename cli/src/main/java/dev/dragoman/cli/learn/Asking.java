package dev.dragoman.cli.learn;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.common.Output;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.formats.output.TableWriter;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.learning.Learner;
import dev.dragoman.internal.learning.Sampler;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.learning.questions.QuestionSheet;
import dev.dragoman.internal.learning.questions.Questions;
import dev.dragoman.internal.learning.questions.Teacher;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.machine.KeptTranslations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts the questions that the options name to a machine, or into a file for a person.
 *
 * @param name what the site is called
 */
record Asking(
    QuestionOptions options,
    Learner learner,
    Site site,
    String name,
    LearnMessages tell,
    Reporter reporter) {

  /** Learns a machine's answers, and returns whether the pack changed. */
  boolean ask(KeptTranslations machine, @Nullable Path report) throws IOException {
    String about = Objects.requireNonNullElse(options.about, "");
    Teacher teacher = new Teacher(machine, about, learner.folder(), reporter);
    Questions questions = new Questions(learner, site);
    if (options.log != null) {
      Questions.QueryAnswers answers =
          questions.askQueries(
              teacher,
              read(options.log),
              options.queryCount(),
              "the queries of " + options.log.getFileName());
      boolean changed = tell.answers(answers.lesson(), learner.answers().teach(answers.lesson()));
      tell.checks(answers);
      return changed;
    }
    boolean changed = false;
    if (options.asksTerms()) {
      Lesson terms =
          questions.askTerms(teacher, wanted(), options.termCount(), "the terms of " + name);
      changed = tell.answers(terms, learner.answers().teach(terms));
    }
    if (options.asksSentences()) {
      changed |=
          tell.sentences(
              learner.learn(site, sample(), machine, about, "a translated sample of " + name),
              report);
    }
    return changed;
  }

  void suggest(Path file) throws IOException {
    if (options.asksSentences()) {
      List<Sampler.Unit> sample = sample();
      Output.write(file, tell.out(), Output.lines(sample.stream().map(Sampler.Unit::text)));
      reporter.status(
          sample.size()
              + " lines. Have them translated line by line, and run: dragoman learn "
              + learner.pair()
              + " --bitext "
              + file
              + ",TRANSLATION. Add --machine if a program translated them.");
      return;
    }
    Questions questions = new Questions(learner, site);
    QuestionSheet sheet =
        options.log != null
            ? questions.querySheet(read(options.log), options.queryCount())
            : questions.termSheet(wanted(), options.termCount());
    if (Output.isStandard(file)) {
      TableWriter.writeTsv(sheet.table(), tell.out());
    } else {
      sheet.write(file);
    }
    reporter.status(
        sheet.rows().size()
            + " questions. Fill in the column 'translations' in "
            + learner.pair().second().displayName()
            + ", with \" | \" between several, and run: dragoman learn "
            + learner.pair()
            + " --answers "
            + file);
  }

  private List<QueryLog.Entry> read(Path log) throws IOException {
    List<QueryLog.Entry> entries = QueryLog.read(log, learner.pair().first(), name, reporter);
    reporter.status(
        "The log has "
            + entries.size()
            + " different queries. Those that were asked under three times, or have an e-mail"
            + " address or a long number, stay here.");
    return entries;
  }

  private List<Sampler.Unit> sample() throws IOException {
    return learner.sample(site, wanted(), options.sampleSize(), options.paragraphs);
  }

  private List<String> wanted() throws IOException {
    if (options.wanted == null) {
      return List.of();
    }
    try (TextFile file = TextFile.open(options.wanted, learner.pair().languages(), reporter)) {
      return file.readAll().lines().toList();
    }
  }
}
