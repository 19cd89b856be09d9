package dev.dragoman.internal.terms;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.WordLists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The runs of words on one side of a parallel text that may be terms, with how they stand in their
 * sentences.
 */
final class TermCandidates {
  private static final int MAX_WORDS = 4;

  /** A term may have one such word inside, as in "point de montage". */
  private static final Set<String> JOINERS =
      Set.of("of", "de", "du", "des", "del", "di", "da", "do", "à", "の");

  final Language language;
  final List<Candidate> all = new ArrayList<>();
  private final Map<String, Candidate> byKey = new HashMap<>();
  private final Set<String> openers;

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
    this.openers = Set.copyOf(WordLists.words("noun-openers-" + language + ".txt"));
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
    return !openers.isEmpty();
  }

  private void add(String text, List<Word> words) {
    Map<Candidate, String> found = new LinkedHashMap<>();
    for (int start = 0; start < words.size(); start++) {
      String key = "";
      for (int end = start, count = 0;
          end < words.size() && count < MAX_WORDS && (end == start || isJoined(text, words, end));
          end++) {
        Word word = words.get(end);
        if (!isTermWord(text, word)) {
          if (end > start && words.get(end - 1).content() && JOINERS.contains(word.text())) {
            continue;
          }
          break;
        }
        key = ++count == 1 ? word.key() : Phrase.joinKeys(key, word.key());
        int length = count;
        Candidate candidate = byKey.computeIfAbsent(key, own -> new Candidate(own, length));
        boolean beginsRun =
            start == 0 || !isJoined(text, words, start) || !words.get(start - 1).content();
        boolean endsRun =
            end + 1 == words.size()
                || !isJoined(text, words, end + 1)
                || !words.get(end + 1).content();
        candidate.occurrences++;
        candidate.whole += beginsRun && endsRun ? 1 : 0;
        candidate.asNoun += isNoun(words, start, end, endsRun) ? 1 : 0;
        if (found.putIfAbsent(candidate, text.substring(words.get(start).start(), word.end()))
            == null) {
          candidate.sentences.add(bySentence.size());
        }
      }
    }
    bySentence.add(found);
  }

  private boolean isNoun(List<Word> words, int start, int end, boolean endsRun) {
    if (language.capitalizesNouns()) {
      // An adjective may stand before the noun, but no verb and no other noun.
      return end > 0
          && Character.isUpperCase(words.get(end).text().charAt(0))
          && (start == end || words.get(start).text().matches("\\p{Lu}.*|.*e[nmrs]?"));
    }
    return endsRun
        && start > 0
        && openers.contains(words.get(start - 1).text().toLowerCase(Locale.ROOT));
  }

  private static boolean isJoined(String text, List<Word> words, int next) {
    return text.substring(words.get(next - 1).end(), words.get(next).start()).matches("[ -]?")
        && !Phrase.isBroken(text, words.get(next - 1), words.get(next));
  }

  /** A part of a path, an address or an identifier is none. */
  private static boolean isTermWord(String text, Word word) {
    return word.content()
        && word.text().matches("[\\p{L}\\p{M}'’ー]+")
        && (word.start() == 0 || "/\\_@=$.".indexOf(text.charAt(word.start() - 1)) < 0)
        && (word.end() == text.length() || "/\\_@=(".indexOf(text.charAt(word.end())) < 0);
  }
}
