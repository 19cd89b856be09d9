package dev.dragoman.internal.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The user's own translator: a shell command that reads lines and writes as many.
 *
 * @param blankLines whether an empty line follows each, as Apertium needs to keep them apart
 * @param checked whether a batch must look like a translation to be kept
 */
public record TranslatingCommand(String command, boolean blankLines, boolean checked) {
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
    BatchCheck check = new BatchCheck(pair);
    Map<String, String> done = readKept(kept, check, reporter);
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
      List<Lesson.Pair> all = new ArrayList<>(pairs);
      done.forEach((line, answer) -> all.add(new Lesson.Pair(line, answer, 1, "", "")));
      Optional<BatchCheck.Fault> fault =
          checked ? check.faultOf(pairs, BatchCheck.repeatedAnswers(all)) : Optional.empty();
      if (fault.isPresent()) {
        forget(BatchCheck.wording(fault.get().line().second()), kept);
        throw refusal(fault.get());
      }
      String digest = Lesson.digestOf(batch.stream());
      new Lesson(pair, "a batch", digest, pairs).write(kept.resolve(digest + ".jsonl"));
      pairs.forEach(each -> done.put(each.first(), each.second()));
      reporter.progress("Translating", end, wanted.size());
    }
    int answered = done.size();
    done.entrySet()
        .removeIf(
            line ->
                checked
                    && !check.isSound(new Lesson.Pair(line.getKey(), line.getValue(), 1, "", "")));
    if (done.size() < answered) {
      reporter.warn((answered - done.size()) + " lines do not look translated, and are left out.");
    }
    return done;
  }

  private static List<Path> batchesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
  }

  /** Earlier releases kept batches unchecked. A bad one is passed over, and so asked for again. */
  private Map<String, String> readKept(Path folder, BatchCheck check, Reporter reporter)
      throws IOException {
    Map<Path, List<Lesson.Pair>> batches = new TreeMap<>();
    for (Path file : batchesIn(folder)) {
      batches.put(file, Lesson.read(file).pairs());
    }
    Set<String> messages =
        BatchCheck.repeatedAnswers(batches.values().stream().flatMap(List::stream).toList());
    Map<String, String> done = new HashMap<>();
    for (Map.Entry<Path, List<Lesson.Pair>> batch : batches.entrySet()) {
      if (checked && check.faultOf(batch.getValue(), messages).isPresent()) {
        reporter.status("A batch of an earlier run is no translation, and is asked for again.");
        AtomicFile.replace(batch.getKey(), Path.of(batch.getKey() + ".refused"));
      } else {
        batch.getValue().forEach(line -> done.put(line.first(), line.second()));
      }
    }
    return done;
  }

  /** A quota may have run out in the last lines of the batch before, too few to be noticed then. */
  private static void forget(String wording, Path folder) throws IOException {
    for (Path file : batchesIn(folder)) {
      Lesson batch = Lesson.read(file);
      List<Lesson.Pair> rest =
          batch.pairs().stream()
              .filter(line -> !BatchCheck.wording(line.second()).equals(wording))
              .toList();
      if (rest.size() < batch.pairs().size()) {
        new Lesson(batch.languages(), batch.name(), batch.digest(), rest).write(file);
      }
    }
  }

  private static IOException refusal(BatchCheck.Fault fault) {
    return new IOException(
        "The translating command's answer "
            + fault.reason()
            + ".\n  sent:     "
            + Cells.oneLine(fault.line().first())
            + "\n  received: "
            + Cells.oneLine(fault.line().second())
            + "\n"
            + "What it translated before is kept. Mend the command and run this again; if its"
            + " answers are right, add --no-check.");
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
    } catch (IOException e) {
      throw Scratch.naming(folder, e);
    }
  }

  private static void end(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private static int await(Process process) throws IOException {
    // On SIGTERM, Java runs its hooks but no finally block.
    Thread hook = new Thread(() -> end(process));
    try {
      Runtime.getRuntime().addShutdownHook(hook);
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
      end(process);
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running already.
      }
    }
  }
}
