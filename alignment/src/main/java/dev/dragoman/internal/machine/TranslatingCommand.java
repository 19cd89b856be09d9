package dev.dragoman.internal.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The user's own translator: a shell command that reads lines and writes as many.
 *
 * @param blankLines whether an empty line follows each, as Apertium needs to keep them apart
 */
public record TranslatingCommand(String command, boolean blankLines) implements LineTranslator {
  private static final int BATCH_LINES = 200;
  private static final int BATCH_CHARACTERS = 20_000;
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  @Override
  public String name() {
    return "The translating command";
  }

  @Override
  public String identity() {
    return command;
  }

  @Override
  public Limits limits() {
    return new Limits(BATCH_LINES, BATCH_CHARACTERS);
  }

  @Override
  public List<String> translate(
      List<String> batch, LanguagePair pair, Assignment assignment, Path folder)
      throws IOException {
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
              List.of(pair.second()),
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
