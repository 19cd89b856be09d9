package dev.dragoman.internal.lessons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The numbered files of a folder's live lessons, or of its staged ones. */
record LessonFiles(Path folder, String prefix) {
  private static final Pattern LESSON = Pattern.compile("(?:lesson|staged)-(\\d{1,6})\\.jsonl");

  static LessonFiles live(Path folder) {
    return new LessonFiles(folder, "lesson-");
  }

  static LessonFiles staged(Path folder) {
    return new LessonFiles(folder, "staged-");
  }

  /** The oldest first. */
  List<Path> list() throws IOException {
    try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return all.filter(
              file -> numberOf(file) > 0 && String.valueOf(file.getFileName()).startsWith(prefix))
          .sorted(Comparator.comparingInt(LessonFiles::numberOf))
          .toList();
    }
  }

  List<Lesson> read() throws IOException {
    List<Lesson> lessons = new ArrayList<>();
    for (Path file : list()) {
      lessons.add(Lesson.read(file));
    }
    return lessons;
  }

  /** The file for one more lesson. */
  Path next() throws IOException {
    int last = list().stream().mapToInt(LessonFiles::numberOf).max().orElse(0);
    return folder.resolve(prefix + (last + 1) + ".jsonl");
  }

  private static int numberOf(Path file) {
    Matcher name = LESSON.matcher(String.valueOf(file.getFileName()));
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }
}
