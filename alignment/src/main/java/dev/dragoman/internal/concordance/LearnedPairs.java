package dev.dragoman.internal.concordance;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.gloss.Templates;
import dev.dragoman.internal.io.FileStamp;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.lessons.LessonFolder;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sentence pairs that {@code learn} mined for a pack, indexed from one language. Immutable. */
public final class LearnedPairs {
  /** From this probability on, a pair may stand for a translation. */
  public static final double SURE = 0.8;

  /** They take several times their size on disk. */
  private static final long MAX_FILE_BYTES = Runtime.getRuntime().maxMemory() / 40;

  private static final LearnedPairs NONE = new LearnedPairs(List.of(), Language.ENGLISH);
  private static final Cache<List<Object>, LearnedPairs> KEPT =
      Caffeine.newBuilder()
          .softValues()
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();

  private final List<Lesson.Pair> pairs;
  private final Language language;
  private final Map<String, List<Lesson.Pair>> bySentence;
  private final Templates<Lesson.Pair> templates;
  private @Nullable Map<String, IntArrayList> byKey;

  private LearnedPairs(List<Lesson.Pair> pairs, Language language) {
    this.pairs = pairs;
    this.language = language;
    bySentence = pairs.stream().collect(Collectors.groupingBy(Lesson.Pair::first));
    templates = new Templates<>(pairs, Lesson.Pair::first);
  }

  /**
   * Those of the pack's first lessons that fit into the heap, with the pair's first language first.
   */
  public static LearnedPairs of(PackFolder packs, LanguagePair pair) throws IOException {
    List<Object> key = new ArrayList<>(List.of(pair));
    List<Path> files = new ArrayList<>();
    long bytes = 0;
    for (Path file : new LessonFolder(packs.fileOf(pair)).files()) {
      FileStamp stamp = FileStamp.of(file);
      bytes += stamp.size();
      if (bytes <= MAX_FILE_BYTES) {
        key.add(List.of(file, stamp));
        files.add(file);
      }
    }
    LearnedPairs learned = files.isEmpty() ? NONE : KEPT.getIfPresent(key);
    if (learned == null) {
      List<Lesson.Pair> pairs = new ArrayList<>();
      for (Path file : files) {
        Lesson lesson = Lesson.read(file);
        pairs.addAll(lesson.kind().isAnswers() ? List.of() : lesson.pairsIn(pair));
      }
      learned = new LearnedPairs(pairs, pair.first());
      KEPT.put(key, learned);
    }
    return learned;
  }

  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  public List<Lesson.Pair> ofSentence(String sentence) {
    return bySentence.getOrDefault(sentence, List.of());
  }

  /** A sentence's translation, and the stored pair that it was made from. */
  public record Adapted(Lesson.Pair template, String translation) {}

  /** Translates by the closest sure pair that differs only in a name, a number or a term. */
  public Optional<Adapted> adapt(String sentence, Translator translator) {
    return templates.closest(sentence).stream()
        .filter(each -> each.probability() >= SURE)
        .flatMap(
            each ->
                Templates.adapt(sentence, each.first(), each.second(), translator)
                    .map(text -> new Adapted(each, text))
                    .stream())
        .findFirst();
  }

  /** The pairs with at least half of the keys, those with most first. */
  public List<Lesson.Pair> withKeys(List<String> keys) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    keys.forEach(
        key ->
            byKey()
                .getOrDefault(key, new IntArrayList())
                .forEach(number -> counts.addTo(number, 1)));
    return counts
        .keySet()
        .intStream()
        .filter(number -> 2 * counts.get(number) >= keys.size())
        .sorted()
        .boxed()
        .sorted(Comparator.comparingInt(number -> -counts.get(number.intValue())))
        .map(pairs::get)
        .toList();
  }

  private synchronized Map<String, IntArrayList> byKey() {
    if (byKey == null) {
      Map<String, IntArrayList> index = new HashMap<>();
      for (int i = 0; i < pairs.size(); i++) {
        for (String key :
            WordSplitter.of(language).contentWords(pairs.get(i).first()).stream()
                .map(Word::key)
                .distinct()
                .toList()) {
          index.computeIfAbsent(key, unused -> new IntArrayList(2)).add(i);
        }
      }
      byKey = index;
    }
    return byKey;
  }
}
