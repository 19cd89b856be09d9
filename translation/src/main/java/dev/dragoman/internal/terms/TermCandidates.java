package dev.dragoman.internal.terms;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.tagging.Tagger;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The runs of words on one side of a parallel text that may be terms, with how they stand in their
 * sentences.
 */
final class TermCandidates {
  final Language language;
  final List<Candidate> all = new ArrayList<>();
  private final Map<String, Candidate> byKey = new HashMap<>();
  private final Chunker chunker;

  /** For each sentence, its candidates and how it writes them. */
  final List<Map<Candidate, String>> bySentence = new ArrayList<>();

  /** One sequence of keys. It is equal only to itself. */
  static final class Candidate {
    final String key;
    final int words;
    final IntArrayList sentences = new IntArrayList(1);
    int occurrences;

    /**
     * How often it stands where a noun phrase does, and how often it is not part of a longer run.
     */
    int asNoun;

    int whole;

    Candidate(String key, int words) {
      this.key = key;
      this.words = words;
    }
  }

  TermCandidates(Language language, @Nullable Tagger tagger, List<String> texts, int minCount) {
    this.language = language;
    this.chunker = new Chunker(language, false);
    WordSplitter splitter = WordSplitter.of(language).withTagger(tagger);
    texts.forEach(text -> add(text, splitter.split(text)));
    byKey.values().stream()
        .filter(each -> each.sentences.size() >= minCount)
        .sorted(Comparator.comparing(each -> each.key))
        .forEach(all::add);
    bySentence.forEach(found -> found.keySet().removeIf(each -> each.sentences.size() < minCount));
    byKey.values().removeIf(each -> each.sentences.size() < minCount);
  }

  @Nullable Candidate of(String key) {
    return byKey.get(key);
  }

  /** Whether anything tells its nouns from its other words. */
  boolean knowsNouns() {
    return chunker.knowsNouns();
  }

  private void add(String text, List<Word> words) {
    Map<Candidate, String> found = new LinkedHashMap<>();
    for (Chunker.Chunk chunk : chunker.chunks(text, words)) {
      Candidate candidate =
          byKey.computeIfAbsent(chunk.key(), key -> new Candidate(key, chunk.keys().size()));
      candidate.occurrences++;
      candidate.whole += chunk.whole() ? 1 : 0;
      candidate.asNoun += chunk.noun() ? 1 : 0;
      if (found.putIfAbsent(candidate, text.substring(chunk.start(), chunk.end())) == null) {
        candidate.sentences.add(bySentence.size());
      }
    }
    bySentence.add(found);
  }
}
