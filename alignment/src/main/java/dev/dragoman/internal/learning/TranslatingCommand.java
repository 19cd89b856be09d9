package dev.dragoman.internal.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The user's own translator: a shell command that reads lines and writes as many.
 *
 * @param blankLines whether an empty line follows each, as Apertium needs to keep them apart
 */
public record TranslatingCommand(String command, boolean blankLines) {
  private static final int BATCH_LINES = 200;
  private static final int BATCH_CHARACTERS = 20_000;
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  /**
   * Translates the lines that the folder does not have from an earlier run, and keeps them there.
   */
  public Map<String, String> translate(
      List<String> lines, LanguagePair pair, Path folder, Reporter reporter) throws IOException {
    // The command may hold a password, so only its digest is written.
    Path kept =
        Files.createDirectories(
            folder.resolve("translated-" + pair + "-" + Lesson.digestOf(Stream.of(command))));
    Map<String, String> done = new HashMap<>();
    try (Stream<Path> batches = Files.list(kept)) {
      for (Path batch :
          batches.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList()) {
        Lesson.read(batch).pairs().forEach(each -> done.put(each.first(), each.second()));
      }
    }
    List<String> wanted = lines.stream().filter(line -> !done.containsKey(line)).toList();
    reporter.status(
        String.format(
            Locale.ROOT,
            "Translating %,d lines of %,d characters; %,d were translated before.",
            wanted.size(),
            wanted.stream().mapToLong(String::length).sum(),
            lines.size() - wanted.size()));
    for (int start = 0, end; start < wanted.size(); start = end) {
      end = start;
      for (int size = 0;
          end < Math.min(wanted.size(), start + BATCH_LINES) && size < BATCH_CHARACTERS;
          end++) {
        size += wanted.get(end).length();
      }
      List<String> batch = wanted.subList(start, end);
      List<String> answers = run(batch, pair.second(), kept);
      List<Lesson.Pair> pairs =
          IntStream.range(0, batch.size())
              .mapToObj(i -> new Lesson.Pair(batch.get(i), answers.get(i), 1, "", ""))
              .toList();
      String digest = Lesson.digestOf(batch.stream());
      new Lesson(pair, "a batch", digest, pairs).write(kept.resolve(digest + ".jsonl"));
      pairs.forEach(each -> done.put(each.first(), each.second()));
      reporter.progress("Translating", end, wanted.size());
    }
    return done;
  }

  private List<String> run(List<String> batch, Language into, Path folder) throws IOException {
    try (Scratch scratch = Scratch.beside(folder.resolve("batch"))) {
      String end = blankLines ? "\n\n" : "\n";
      Path in =
          Files.write(
              scratch.path().resolve("in"), (String.join(end, batch) + "\n").getBytes(UTF_8));
      Path out = scratch.path().resolve("out");
      Path errors = scratch.path().resolve("errors");
      int status =
          await(
              new ProcessBuilder("sh", "-c", command)
                  .redirectInput(in.toFile())
                  .redirectOutput(out.toFile())
                  .redirectError(errors.toFile())
                  .start());
      if (status != 0) {
        throw new IOException(
            "The translating command failed with status "
                + status
                + new String(Files.readAllBytes(errors), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .reduce((earlier, last) -> last)
                    .map(last -> " (" + Cells.oneLine(last) + ")")
                    .orElse("")
                + ". What it translated before is kept.");
      }
      List<String> answers;
      try (TextFile text =
          TextFile.open(
              Path.of("the translating command's output"),
              Files.newInputStream(out),
              List.of(into),
              Reporter.SILENT)) {
        answers =
            new ArrayList<>(
                text.readAll()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !blankLines || !line.isEmpty())
                    .toList());
      }
      while (answers.size() > batch.size() && answers.get(answers.size() - 1).isEmpty()) {
        answers.remove(answers.size() - 1);
      }
      if (answers.size() != batch.size()) {
        throw new BadInputException(
            "The translating command was given "
                + batch.size()
                + " lines and wrote "
                + answers.size()
                + ". It must write one for each"
                + (blankLines ? "" : "; if it joins lines, add --blank-lines")
                + ". What it translated before is kept.");
      }
      return answers;
    }
  }

  private static int await(Process process) throws IOException {
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new IOException(
            "The translating command did not finish a batch in "
                + PATIENCE.toMinutes()
                + " minutes.");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while translating.");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
