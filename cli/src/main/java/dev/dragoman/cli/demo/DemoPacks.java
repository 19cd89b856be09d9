package dev.dragoman.cli.demo;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.lessons.LessonFolder;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.PackFile;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The demo's own packs, which get better while it serves: from dictionaries, then from the site,
 * then from all public sources. Solr takes up each when it is whole.
 *
 * @param users the user's folder, whose packs are copied, and which gets those that it lacks
 */
record DemoPacks(PackFolder own, PackFolder users, Reporter reporter) {
  private static final List<LanguagePair> PAIRS =
      HelpPages.FOREIGN.stream()
          .map(language -> new LanguagePair(Language.ENGLISH, language))
          .toList();

  /** Copies what the user has, and sees to it that there is one pack to start with. */
  void start() throws IOException {
    for (LanguagePair pair : PAIRS) {
      Optional<Path> base =
          own.has(pair) || !users.has(pair)
              ? Optional.empty()
              : new LessonFolder(users.fileOf(pair)).base();
      if (base.isPresent() && new LessonFolder(base.get()).digestsInPack().isEmpty()) {
        AtomicFile.write(own.fileOf(pair), out -> Files.copy(base.get(), out));
      }
    }
    if (PAIRS.stream().noneMatch(own::has)) {
      reporter.status("Building the " + PAIRS.get(0) + " pack");
      buildQuickly(PAIRS.get(0));
    }
  }

  private void buildQuickly(LanguagePair pair) throws IOException {
    new PackBuilder(pair, message -> reporter.warn(message))
        .addPublicDictionaries(1)
        .build(own.fileOf(pair));
  }

  void improve(HelpPages pages) throws IOException {
    for (LanguagePair pair : PAIRS.stream().filter(each -> !own.has(each)).toList()) {
      buildQuickly(pair);
      reporter.status("The " + pair.second().displayName() + " pages can now be searched.");
    }
    for (LanguagePair pair : PAIRS) {
      if (new LessonFolder(own.fileOf(pair)).files().isEmpty()) {
        pages.teach(pair, own.fileOf(pair), Reporter.SILENT);
        reporter.status(
            "The " + pair + " pack has been through the pages that are in both languages.");
      }
    }
    for (LanguagePair pair : PAIRS) {
      LessonFolder folder = new LessonFolder(own.fileOf(pair));
      if (isQuick(folder.base().orElseThrow())) {
        new PackBuilder(pair, message -> reporter.warn(message))
            .addPublicSources(1)
            .build(own.fileOf(pair));
        reporter.status("The " + pair + " pack now has all its public sources.");
      }
      if (!users.has(pair)) {
        AtomicFile.write(users.fileOf(pair), out -> Files.copy(folder.base().orElseThrow(), out));
      }
    }
  }

  private static boolean isQuick(Path pack) throws IOException {
    try (PackFile file = PackFile.open(pack)) {
      return file.notes().recipe().stream()
          .map(Ingredient::option)
          .toList()
          .equals(List.of(Ingredient.PUBLIC_DICTIONARIES));
    }
  }
}
