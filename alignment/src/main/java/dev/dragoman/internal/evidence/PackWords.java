package dev.dragoman.internal.evidence;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The words of a pack's translations, for one word of a text at a time. Thread-safe. */
final class PackWords {
  /** What a part of a word counts, beside 1 for the whole. */
  private static final double PART = 0.5;

  private static final int BYTES_AN_ENTRY = 200;
  private static final int BYTES_A_TRANSLATION = 200;

  /**
   * A server compares a few texts in each request, and they share most of their words with the last
   * one's. The values are soft, so the heap takes them back when it needs the room.
   */
  private static final Cache<Key, Entry> RECENT =
      Caffeine.newBuilder()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
          .<Key, Entry>weigher(
              (key, entry) -> BYTES_AN_ENTRY + BYTES_A_TRANSLATION * entry.translations.size())
          .expireAfterAccess(Duration.ofMinutes(10))
          .softValues()
          .executor(Runnable::run)
          .build();

  private final Translator translator;
  private final Object identity;
  private final Map<String, List<Word>> analyzed = new ConcurrentHashMap<>();

  /** A word's translations, and whether the pack has it as a whole. */
  record Entry(boolean known, List<Weighted> translations) {
    static final Entry NONE = new Entry(false, List.of());
  }

  /** The content words of a translation, and what they count together. */
  record Weighted(List<Word> words, double weight) {}

  private record Key(String word, Object translator) {}

  PackWords(Translator translator) {
    this.translator = translator;
    this.identity = translator.identity();
  }

  /** The same as {@link #of}, from memory if it was asked for lately. */
  Entry remembered(Word word) {
    return RECENT.get(new Key(word.text(), identity), unused -> of(word));
  }

  Entry of(Word word) {
    List<TranslatedSpan> spans = translator.translate(word);
    boolean known = !spans.isEmpty() && !spans.get(0).translations().isEmpty();
    List<Weighted> translations = new ArrayList<>();
    for (TranslatedSpan span : spans) {
      double share = span.kind() != TranslatedSpan.Kind.PART ? 1 : known ? PART / 2 : PART;
      for (Translation each : span.translations()) {
        translations.add(
            new Weighted(
                analyzed.computeIfAbsent(
                    each.text(), WordSplitter.of(translator.target())::contentWords),
                share * each.weight()));
      }
    }
    return new Entry(known, translations);
  }
}
