package dev.dragoman.internal.learning;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.lessons.LessonFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** The lessons of the pack that a run changes, which is the live one or the staged one. */
record LessonKeeper(LessonFolder folder, boolean staged, RunPacks packs, Reporter reporter) {
  /** Those that the pack has in it, the oldest first. */
  List<Lesson> lessons() throws IOException {
    List<Lesson> lessons = new ArrayList<>();
    List<String> inPack = folder.digestsInPack();
    folder.lessons().stream().filter(each -> inPack.contains(each.digest())).forEach(lessons::add);
    if (staged) {
      lessons.addAll(folder.stagedLessons());
    }
    return lessons;
  }

  boolean isKnown(String digest) throws IOException {
    return folder.digestsInPack().contains(digest)
        || (staged
            && folder.stagedLessons().stream().anyMatch(each -> each.digest().equals(digest)));
  }

  void keep(Lesson lesson) throws IOException {
    if (staged) {
      folder.stage(lesson, reporter);
    } else {
      folder.add(lesson, packs.base(), reporter);
    }
    FileUtils.deleteQuietly(packs.work().toFile());
    packs.refreshBase();
  }

  Path packFile() {
    return staged ? folder.stagedPack() : folder.pack();
  }

  Lesson undo() throws IOException {
    return staged ? folder.unstage(reporter) : folder.undo(reporter);
  }
}
