package dev.dragoman.internal.learning;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.lessons.LessonFolder;
import dev.dragoman.internal.lessons.Mixer;
import dev.dragoman.internal.machine.Assignment;
import dev.dragoman.internal.machine.KeptTranslations;
import dev.dragoman.internal.store.LessonWeights;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of learning for one pack, which no other run may touch meanwhile. It learns from
 * sentences, and keeps them only after a trial. Not thread-safe.
 */
public final class Learner implements Closeable {
  private static final int MAX_ROUNDS = 8;

  /**
   * Another round follows while the last one found this many times the sentences of the one before.
   */
  private static final double GROWTH = 1.1;

  private final LanguagePair pair;
  private final LessonFolder folder;
  private final LessonKeeper keeper;
  private final RunPacks packs;
  private final boolean force;
  private final Reporter reporter;
  private final Closeable lock;

  /** Which pack a run changes. */
  public enum Destination {
    LIVE,
    STAGED
  }

  /** Starts a run that changes the live pack. */
  public Learner(
      LanguagePair pair, Path pack, boolean mayUsePublic, boolean force, Reporter reporter)
      throws IOException {
    this(pair, pack, Destination.LIVE, mayUsePublic, force, reporter);
  }

  /**
   * Starts a run.
   *
   * @param mayUsePublic whether a pair without a pack starts from the public sources
   * @param force whether to keep a pack that ranks worse
   */
  public Learner(
      LanguagePair pair,
      Path pack,
      Destination destination,
      boolean mayUsePublic,
      boolean force,
      Reporter reporter)
      throws IOException {
    this.pair = pair;
    this.folder = new LessonFolder(pack);
    this.force = force;
    this.reporter = reporter;
    if (destination == Destination.STAGED && !Files.exists(pack)) {
      throw new BadInputException(
          "There is no " + pack + " yet to compare a staged pack with. Leave out --stage.");
    }
    folder.requireLessons();
    this.lock = folder.lock();
    try {
      folder.requireBase();
      this.packs = new RunPacks(pair, folder, mayUsePublic, reporter);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
    this.keeper = new LessonKeeper(folder, destination == Destination.STAGED, packs, reporter);
  }

  /** Learns from a site's pages in both languages. */
  public Outcome learn(Site first, Site second, String name) throws IOException {
    String digest =
        Lesson.digestOf(
            Stream.of(first, second)
                .flatMap(
                    site ->
                        site.pages().stream()
                            .map(
                                page ->
                                    site.language() + "\n" + page.title() + "\n" + page.text())));
    if (keeper.isKnown(digest)) {
      return Outcome.KNOWN;
    }
    try (Pack current = openCurrent()) {
      SiteMiner miner =
          new SiteMiner(first, second, current == null ? null : current.translator(pair.first()));
      SiteMiner.Found found = round(1, miner, current);
      Mixer.Fitted trained = null;
      for (int round = 2, before = 0;
          round <= MAX_ROUNDS && found.sentences().size() > GROWTH * before;
          round++) {
        before = found.sentences().size();
        trained = packs.train(new Lesson(pair, name, digest, found.sentences()));
        // Nearly every page has its counterpart, so there are no more to find.
        if (current != null
            && GROWTH * found.pages().size()
                > Math.min(first.pages().size(), second.pages().size())) {
          break;
        }
        try (Pack pack = Pack.open(trained.pack())) {
          SiteMiner.Found next = round(round, miner, pack);
          // A lesson can make near twins so alike that none stands out any more.
          found = 2 * next.sentences().size() < before ? found : next;
        }
      }
      if (trained == null || found.sentences().isEmpty()) {
        throw new BadInputException(
            "No pages of "
                + name
                + " were found to translate each other. Give a table of pairs to --bitext. For a"
                + " site in one language, use --service, --translate-with or --suggest.");
      }

      return finish(
          new Lesson(pair, name, digest, found.sentences()),
          current,
          trained,
          new Setting(
              List.of(first, second), found.pages(), found.pages().size(), miner.clueCounts()));
    }
  }

  private SiteMiner.Found round(int number, SiteMiner miner, @Nullable Pack pack)
      throws IOException {
    SiteMiner.Found found =
        miner.mine(
            pack == null ? null : pack.translator(pair.first()),
            packs.work().resolve("round-" + number + ".state"),
            reporter);
    reporter.status(
        String.format(
            Locale.ROOT,
            "Round %d: %,d pairs of pages, %,d of sentences",
            number,
            found.pages().size(),
            found.sentences().size()));
    return found;
  }

  /** The sentences of a site in the pair's first language that are best worth translating. */
  public List<Sampler.Unit> sample(
      Site site, List<String> queries, long characters, boolean paragraphs) throws IOException {
    // Not the current pack: a second run must choose what the first has paid for.
    try (Pack pack = openBase()) {
      Sampler sampler =
          new Sampler(site, pack == null ? null : pack.translator(site.language()), queries);
      List<Sampler.Unit> sample = sampler.choose(site.units(paragraphs), characters);
      if (sample.isEmpty()) {
        throw new BadInputException(
            "No sentence with words fits in " + characters + " characters.");
      }
      return sample;
    }
  }

  public LanguagePair pair() {
    return pair;
  }

  /** Where the lessons and a translator's answers are kept. */
  public Path folder() {
    return folder.path();
  }

  /** The pack without its lessons; null if there is none. */
  public @Nullable Pack openBase() throws IOException {
    packs.findBase();
    return packs.openBase();
  }

  /** The live pack, or what a first lesson starts from; null if there is neither. */
  public @Nullable Pack openCurrent() throws IOException {
    packs.findBase();
    return packs.openCurrent();
  }

  /** Learns from a machine's translations of a sample of the site. */
  public Outcome learn(
      Site site, List<Sampler.Unit> sample, KeptTranslations machine, String about, String name)
      throws IOException {
    Map<String, String> translations =
        machine.translate(
            sample.stream().map(Sampler.Unit::text).toList(),
            pair,
            new Assignment(Assignment.Kind.SENTENCES, about, Map.of()),
            folder.path(),
            reporter);
    return learn(
        sample.stream()
            .map(
                unit ->
                    new Lesson.Pair(
                        unit.text(),
                        translations.getOrDefault(unit.text(), ""),
                        1,
                        unit.page(),
                        ""))
            .toList(),
        true,
        site,
        name);
  }

  /** Learns from sentences that were translated elsewhere. Each stands for a page in the trial. */
  public Outcome learn(List<Lesson.Pair> translated, boolean byMachine, String name)
      throws IOException {
    Site site =
        new Site(
            pair.first(),
            translated.stream()
                .map(each -> new Page(each.firstId(), "", each.first(), Map.of()))
                .toList());
    return learn(translated, byMachine, site, name);
  }

  private Outcome learn(List<Lesson.Pair> translated, boolean byMachine, Site site, String name)
      throws IOException {
    List<Lesson.Pair> pairs = SiteMiner.useful(pair, translated);
    if (pairs.isEmpty()) {
      throw new BadInputException(
          "Nothing can be learned from "
              + name
              + ": its translations are empty, or the same as the originals.");
    }
    Lesson lesson =
        new Lesson(
            pair,
            name,
            Lesson.digestOf(
                pairs.stream()
                    .map(
                        each ->
                            Stream.of(each.first(), each.second()).sorted().toList().toString())),
            pairs,
            byMachine ? Lesson.Kind.MACHINE_SENTENCES : Lesson.Kind.SENTENCES,
            byMachine ? LessonWeights.OF_MACHINES : LessonWeights.USUAL);
    if (keeper.isKnown(lesson.digest())) {
      return Outcome.KNOWN;
    }
    try (Pack current = openCurrent()) {
      List<Trial.Document> sentences =
          SpillingList.view(
              pairs.size(),
              i ->
                  new Trial.Document(
                      new Page(pairs.get(i).firstId(), "", pairs.get(i).first(), Map.of()),
                      new Page("", "", pairs.get(i).second(), Map.of())));
      return finish(
          lesson, current, packs.train(lesson), new Setting(List.of(site), sentences, 0, Map.of()));
    }
  }

  /** What a lesson is tried on and reported with. */
  private record Setting(
      List<Site> sites, List<Trial.Document> documents, int pagePairs, Map<String, Long> clues) {}

  private Outcome finish(
      Lesson lesson, @Nullable Pack current, Mixer.Fitted trained, Setting setting)
      throws IOException {
    Estimate estimate;
    try (Pack pack = Pack.open(trained.pack())) {
      estimate = Trial.run(lesson, setting.documents, current, pack);
    }
    boolean worse = estimate.isLoss() && !force;
    List<Coverage> coverage = List.of();
    if (!worse) {
      keeper.keep(lesson.withWeights(trained.weights()));
      try (Pack learned = Pack.open(keeper.packFile())) {
        coverage = setting.sites.stream().map(site -> Coverage.of(site, current, learned)).toList();
      }
    }
    return new Outcome(
        worse ? Outcome.Verdict.WORSE : Outcome.Verdict.LEARNED,
        setting.pagePairs,
        setting.clues,
        lesson.pairs().size(),
        estimate,
        coverage);
  }

  /** Learns a teacher's answers in this run. */
  public AnswerLearner answers() {
    return new AnswerLearner(pair, keeper);
  }

  /** Makes the staged lessons live, and returns them. */
  public List<Lesson> accept() throws IOException {
    return folder.accept(reporter);
  }

  /** Takes back the last lesson, and returns it. */
  public Lesson undo() throws IOException {
    return keeper.undo();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
