package dev.dragoman.internal.machine;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends lines to a translator in batches, and keeps each answer, so that nothing is paid for twice.
 *
 * @param checked whether a batch must look like a translation to be kept
 */
public record KeptTranslations(LineTranslator translator, boolean checked) {
  private static final int MAX_REFUSED_IN_A_ROW = 5;

  /** The same for sentences without a note on their site. */
  public Map<String, String> translate(
      List<String> lines, LanguagePair pair, Path folder, Reporter reporter) throws IOException {
    return translate(lines, pair, Assignment.SENTENCES, folder, reporter);
  }

  /**
   * Translates the lines that the folder does not have from an earlier run, and keeps them there.
   */
  public Map<String, String> translate(
      List<String> lines, LanguagePair pair, Assignment assignment, Path folder, Reporter reporter)
      throws IOException {
    boolean sentences = assignment.kind() == Assignment.Kind.SENTENCES;
    String identity =
        translator.identity()
            + (sentences ? "" : "\n" + assignment.kind() + "\n" + assignment.about());
    // A command may hold a password, so only its digest is written.
    Path kept =
        Files.createDirectories(
            folder.resolve("translated-" + pair + "-" + Lesson.digestOf(Stream.of(identity))));
    AnswerCheck check =
        sentences
            ? new BatchCheck(pair)
            : new TermCheck(pair, assignment.kind() == Assignment.Kind.QUERIES_AGAIN);
    Answers done = readKept(kept, check, reporter);
    List<String> wanted = lines.stream().filter(line -> !done.byLine.containsKey(line)).toList();
    reporter.status(
        String.format(
            Locale.ROOT,
            "%s will be sent %,d characters in %,d lines%s; %,d lines were translated before.",
            translator.name(),
            wanted.stream().mapToLong(line -> line.codePointCount(0, line.length())).sum(),
            wanted.size(),
            assignment.notes().isEmpty()
                ? ""
                : ", with their context from the site if it takes any",
            lines.size() - wanted.size()));
    int maxLines = translator.limits().lines();
    for (int start = 0, refusedInARow = 0; start < wanted.size(); ) {
      List<String> batch =
          batchOf(wanted.subList(start, Math.min(wanted.size(), start + maxLines)));
      try {
        keep(batch, translator.translate(batch, pair, assignment, kept), pair, check, kept, done);
        maxLines = Math.min(translator.limits().lines(), maxLines + 1);
        refusedInARow = 0;
        start += batch.size();
      } catch (LineTranslator.TooLargeException e) {
        maxLines = Math.max(1, batch.size() / 2);
        if (batch.size() == 1 && ++refusedInARow > MAX_REFUSED_IN_A_ROW) {
          throw new IOException(e.getMessage() + " What it translated before is kept.", e);
        } else if (batch.size() == 1) {
          reporter.warn(
              "A line of " + batch.get(0).length() + " characters is left out. " + e.getMessage());
          start++;
        }
      }
      reporter.progress("Translating", start, wanted.size());
    }
    Map<String, String> sound = new HashMap<>(done.byLine);
    sound.keySet().retainAll(Set.copyOf(lines));
    int answered = sound.size();
    sound
        .entrySet()
        .removeIf(
            line ->
                checked
                    && !check.isSound(new Lesson.Pair(line.getKey(), line.getValue(), 1, "", "")));
    if (sound.size() < answered) {
      reporter.warn((answered - sound.size()) + " lines do not look translated, and are left out.");
    }
    return sound;
  }

  /** The answers so far. A repeated one is looked for among those of the same wording. */
  private static final class Answers {
    final Map<String, String> byLine = new HashMap<>();
    final Map<String, List<Lesson.Pair>> byWording = new HashMap<>();

    void add(Lesson.Pair pair) {
      byLine.put(pair.first(), pair.second());
      byWording
          .computeIfAbsent(BatchCheck.wording(pair.second()), unused -> new ArrayList<>())
          .add(pair);
    }
  }

  private List<String> batchOf(List<String> lines) {
    int end = 1;
    for (int size = lines.get(0).length();
        end < lines.size() && size + lines.get(end).length() <= translator.limits().characters();
        end++) {
      size += lines.get(end).length();
    }
    return lines.subList(0, end);
  }

  private void keep(
      List<String> batch,
      List<String> answers,
      LanguagePair pair,
      AnswerCheck check,
      Path folder,
      Answers done)
      throws IOException {
    List<Lesson.Pair> pairs =
        IntStream.range(0, batch.size())
            .mapToObj(i -> new Lesson.Pair(batch.get(i), answers.get(i), 1, "", ""))
            .toList();
    if (checked) {
      List<Lesson.Pair> all = new ArrayList<>(pairs);
      pairs.stream()
          .map(each -> BatchCheck.wording(each.second()))
          .distinct()
          .forEach(wording -> all.addAll(done.byWording.getOrDefault(wording, List.of())));
      Optional<AnswerCheck.Fault> fault = check.faultOf(pairs, check.repeatedAnswers(all));
      if (fault.isPresent()) {
        forget(BatchCheck.wording(fault.get().line().second()), folder);
        throw refusal(fault.get());
      }
    }
    String digest = Lesson.digestOf(batch.stream());
    new Lesson(pair, "a batch", digest, pairs).write(folder.resolve(digest + ".jsonl"));
    pairs.forEach(done::add);
  }

  private static List<Path> batchesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
  }

  /** Earlier releases kept batches unchecked. A bad one is passed over, and so asked for again. */
  private Answers readKept(Path folder, AnswerCheck check, Reporter reporter) throws IOException {
    Map<Path, List<Lesson.Pair>> batches = new TreeMap<>();
    for (Path file : batchesIn(folder)) {
      batches.put(file, Lesson.read(file).pairs());
    }
    Set<String> messages =
        check.repeatedAnswers(batches.values().stream().flatMap(List::stream).toList());
    Answers done = new Answers();
    for (Map.Entry<Path, List<Lesson.Pair>> batch : batches.entrySet()) {
      if (checked && check.faultOf(batch.getValue(), messages).isPresent()) {
        reporter.status("A batch of an earlier run is no translation, and is asked for again.");
        AtomicFile.replace(batch.getKey(), Path.of(batch.getKey() + ".refused"));
      } else {
        batch.getValue().forEach(done::add);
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

  private IOException refusal(AnswerCheck.Fault fault) {
    return new IOException(
        translator.name()
            + " gave an answer that "
            + fault.reason()
            + ".\n  sent:     "
            + Cells.oneLine(fault.line().first())
            + "\n  received: "
            + Cells.oneLine(fault.line().second())
            + "\n"
            + "What it translated before is kept. Run this again when it is mended; if its"
            + " answers are right, add --no-check.");
  }
}
